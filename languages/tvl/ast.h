// A TVL program: statements in order, with their expressions as postfix steps.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "run/names.h"
#include "value/kleene.h"

namespace langrun::tvl {

struct Use {
  NameId variable = 0;
  Span span{};
};

struct Step {
  enum class Op : std::uint8_t { Constant, Variable, Not, And, Or };
  Op op;
  Truth constant = Truth::Unknown;
  Use use{};
};

// An initialisation is an assignment that comes first.
struct Statement {
  enum class Form : std::uint8_t { Assign, Input, Output };
  Form form;
  Span span;
  Use target{};
  std::string_view message{};
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

struct Program {
  [[nodiscard]] std::span<const Step> expression(const Statement& statement) const {
    return std::span(steps).subspan(statement.begin, statement.end - statement.begin);
  }

  Names names;
  bool knows_declarations = false;
  std::vector<Statement> statements;
  std::vector<Step> steps;
};

}  // namespace langrun::tvl
