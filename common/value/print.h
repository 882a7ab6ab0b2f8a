// How values are written.
#pragma once

#include <string>

#include "io/streams.h"
#include "value/value.h"

namespace langrun {

// `7/2`, `2.0`, `T`, `[1, 2]`, `{1: 'a'}`, `point{x: 1}`. A character or a string is quoted only inside
// another value.
void print(const Value& value, Output& out, const Budget& budget);
// For a message or a trace: text is quoted and escaped, and a long value is cut short.
std::string brief(const Value& value);

}  // namespace langrun
