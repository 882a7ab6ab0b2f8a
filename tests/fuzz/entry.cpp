// libFuzzer's entry point. The executable's name, fuzz_TARGET, says what is fuzzed.
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "exercise.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view name = program_invocation_short_name;
  const std::string fault =
      langrun::exercise(name.substr(name.find('_') + 1), std::string(data, data + size));
  if (fault.empty()) return 0;
  std::fputs((fault + '\n').c_str(), stderr);
  std::abort();
}
