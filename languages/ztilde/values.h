// Values from literals, from lines of input, and from values of another type.
#pragma once

#include <optional>

#include "run/job.h"
#include "types.h"

namespace langrun::ztilde {

inline bool is_scalar_literal(Head head) { return head < Head::Variable; }
// Of a scalar head, without its steps.
Value literal_value(const Expression& literal, const Source& source, Budget& budget);

// Fails if the value does not fit. `null` fits any type.
Value convert(const Value& value, TypeId to, const Types& types, Budget& budget);
[[noreturn]] void fail_value(const Value& found, const std::string& wanted);

// read.cpp
Value read_value(TypeId type, const Types& types, Job& job);

}  // namespace langrun::ztilde
