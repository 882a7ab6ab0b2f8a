// One PLSL statement as postfix steps. A program is never held whole: each statement runs as soon as it is
// parsed.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "run/names.h"

namespace langrun::plsl {

// Unknown is the type of what has had an error already.
enum class Type : std::uint8_t { Integer, Real, String, Unknown };

enum class Op : std::uint8_t {
  Literal,  // of the type in `operand`, read from the span
  Load,     // the variable `operand`
  Sign,     // prefix + or -
  Arithmetic,
  Store,
  Write,  // `operand` values
  Test,   // compares, and if that is false goes on at step `operand`
  Jump,
};

struct Step {
  Op op;
  char sign;
  std::uint32_t operand;
  Span span;
};

using Statement = std::span<const Step>;

struct Declarations {
  Names names{Names::Case::Ignored};
  std::vector<Type> types;  // by name
};

}  // namespace langrun::plsl
