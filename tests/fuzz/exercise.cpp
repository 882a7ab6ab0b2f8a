#include "exercise.h"

#include <algorithm>

#include "diagnostics/render.h"
#include "language.h"
#include "report/report.h"
#include "source/decoder.h"

namespace langrun {
namespace {

bool is_utf8(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(first_code_point(text).size)) {
    if (!first_code_point(text).valid) return false;
  }
  return true;
}

std::string exercise_decoder(const std::string& bytes) {
  const Source source("fuzz", bytes);
  if (!is_utf8(source.text()) || source.text().find('\r') != std::string_view::npos)
    return "the text is not clean UTF-8";
  if (source.file_offset(static_cast<std::uint32_t>(source.text().size())) > bytes.size())
    return "an offset is past the file";
  Decoder whole(bytes);
  Decoder piecewise(bytes);
  std::string at_once;
  std::string in_pieces;
  whole.decode(bytes, true, at_once);
  for (std::size_t used = 0, end = 1; end <= bytes.size(); ++end) {
    used +=
        piecewise.decode(std::string_view(bytes).substr(used, end - used), end == bytes.size(), in_pieces);
  }
  return at_once == in_pieces ? "" : "decoding depends on where the pieces end";
}

struct Outcome {
  ExitCode exit;
  std::string output;
  bool is_printable;
};

// A time limit needs a thread, which is slow under ASan, so only a program that may loop gets one.
Outcome attempt(const Source& source, const std::function<void(Job&)>& work, bool may_loop,
                bool traced = false) {
  Budget budget({.max_digits = 300,
                 .max_call_depth = 100,
                 .max_memory = 1U << 18U,
                 .max_work = 2,
                 .timeout = may_loop ? 0.02 : 0});
  Input in("1\nT\n[1, 2]\nword\n");
  Output out;
  Output err;
  Trace trace(source, out, err, 10);
  Job job{source, budget, in, out, err, traced ? &trace : nullptr};
  job.guard([&] { work(job); });
  const bool is_printable = std::ranges::all_of(job.diagnostics.all(), [&](const Diagnostic& each) {
    const std::string text = render(each, source, false);
    return is_utf8(text) && text.find('\x1b') == std::string::npos;
  });
  return {job.diagnostics.exit_code(), out.text(), is_printable};
}

std::string exercise_language(const Language& language, const std::string& bytes) {
  const Source source("fuzz", bytes, bytes.size() % 8 == 0);
  const Outcome checked = attempt(source, language.check, false);
  const Outcome ran = attempt(source, language.run, checked.exit == ExitCode::Accepted);
  if (!checked.is_printable || !ran.is_printable) return "a diagnostic has raw bytes in it";
  if (checked.exit == ExitCode::Rejected && ran.exit == ExitCode::Accepted)
    return "check rejects a program that runs";
  if (checked.exit != ExitCode::Accepted || ran.exit == ExitCode::Limit) return "";
  if (language.analyze != nullptr) attempt(source, language.analyze, true);
  // A language may compile a traced program differently.
  const Outcome traced = attempt(source, language.run, true, true);
  return traced.exit == ExitCode::Limit || (traced.exit == ran.exit && traced.output == ran.output)
             ? ""
             : "tracing changes the run";
}

}  // namespace

std::string exercise(std::string_view target, const std::string& bytes) {
  try {
    if (target == "decoder") return exercise_decoder(bytes);
    const Languages languages = registered_languages();
    const auto language = std::ranges::find(languages, target, &Language::name);
    return language == languages.end() ? "there is no such target" : exercise_language(**language, bytes);
  } catch (const UsageError&) {
    return "";  // refused as a binary file
  }
}

}  // namespace langrun
