// Explains a character that starts no token, and knows the ones that only look like ASCII.
#pragma once

#include "diagnostics/diagnostic.h"

namespace langrun {

Diagnostic explain_character(const Source& source, Span span);

}  // namespace langrun
