#include "language/course_mode.h"

namespace langrun {

Answer read_loosely(const Transcript& transcript) {
  if (transcript.exit_code != 0 || !transcript.err.empty() || transcript.matches_error_pattern)
    return {Answer::Verdict::Rejected};
  std::string output(transcript.out);
  std::erase_if(output, is_space);
  return {Answer::Verdict::Accepted, output};
}

std::string error_line(const Diagnostic& error, const Source& source) {
  return std::to_string(error.span ? source.line_of(*error.span) : 0);
}

}  // namespace langrun
