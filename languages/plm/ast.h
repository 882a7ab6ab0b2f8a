// A PLM program: each function's body as postfix steps in one flat array.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "run/names.h"

namespace langrun::plm {

// What the course lets a solution assume.
inline constexpr std::size_t course_lines = 50;
inline constexpr std::size_t course_columns = 100;

enum class Op : std::uint8_t { Number, Parameter, Call, Add, Multiply };

struct Step {
  Op op;
  std::uint32_t operand;  // the function that is called, or how many terms or factors there are
  Span span;              // a number's digits are read from here, and only if its value is needed
};

struct Function {
  Span parameter{};
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

struct Program {
  static constexpr NameId main = 0;

  [[nodiscard]] std::span<const Step> body(NameId id) const {
    return std::span(steps).subspan(functions[id].begin, functions[id].end - functions[id].begin);
  }

  Names names;
  std::vector<Function> functions;  // by name
  std::vector<Step> steps;
  std::deque<std::string> repaired_names;  // of broken definitions, in the letter case that their callers use
};

}  // namespace langrun::plm
