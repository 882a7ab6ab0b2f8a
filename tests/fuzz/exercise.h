// Puts arbitrary bytes through the decoder or a language, and checks what must hold for any input.
#pragma once

#include <string>
#include <string_view>

namespace langrun {

// `target` is "decoder" or a language's name. Returns what went wrong, or nothing.
std::string exercise(std::string_view target, const std::string& bytes);

}  // namespace langrun
