// Prints a diagnostic for people: the line, a caret with a label, the cause and the fix.
#pragma once

#include <string>
#include <string_view>

#include "diagnostics/diagnostic.h"

namespace langrun {

std::string_view severity_name(Severity severity);
std::string render(const Diagnostic& diagnostic, const Source& source, bool color);

}  // namespace langrun
