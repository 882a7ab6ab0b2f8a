#include "routines.h"

#include <algorithm>

namespace langrun::plm {

Routines::Routines(const Program& program, const Source& source)
    : program_(program), source_(source), variants_(program.functions.size()) {}

void Routines::add(NameId function) {
  const Id for_positive = prune(function, false);
  const bool is_constant = for_positive == zero || routines_[for_positive].degree == 0;
  variants_[function] = {is_constant ? for_positive : prune(function, true), for_positive};
}

Routines::Id Routines::prune(NameId function, bool argument_is_zero) {
  operands_.clear();
  for (const Step& step : program_.body(function)) {
    switch (step.op) {
      case Op::Number: number(step); break;
      case Op::Call: call(step); break;
      case Op::Add:
      case Op::Multiply: combine(step); break;
      case Op::Parameter:
        operands_.push_back({draft_.size(), 1, argument_is_zero});
        if (!argument_is_zero) draft_.push_back(step);
    }
  }
  return operands_.back().is_zero ? zero : split_off(operands_.back());
}

void Routines::number(const Step& step) {
  constexpr std::size_t short_literal = 18;
  const std::string_view digits = source_.text(step.span);
  const Operand operand = operands_.emplace_back(
      Operand{draft_.size(), 0, digits.find_first_not_of('0') == std::string_view::npos});
  if (operand.is_zero) return;
  draft_.push_back(step);
  // As a constant, a long literal is converted only once.
  if (digits.size() > short_literal) draft_.push_back({Op::Call, split_off(operand), step.span});
}

void Routines::call(const Step& step) {
  Operand& operand = operands_.back();
  const Id callee = operand.is_zero ? variants_[step.operand].for_zero : variants_[step.operand].for_positive;
  operand.is_zero = callee == zero;
  const bool uses_argument = !operand.is_zero && routines_[callee].degree > 0;
  if (!uses_argument) draft_.resize(operand.begin);
  if (operand.is_zero) return;
  draft_.push_back({Op::Call, callee, step.span});
  if (!uses_argument) {
    operand.degree = 0;
  } else if (operand.degree > 0) {
    operand.degree *= routines_[callee].degree;
  } else {
    // A call on a constant is a constant, whatever the callee's degree.
    draft_.push_back({Op::Call, split_off(operand), step.span});
  }
}

void Routines::combine(const Step& step) {
  const std::span parts = std::span(operands_).last(step.operand);
  Operand result{parts.front().begin, 0, false};
  std::uint32_t kept = 0;
  for (const Operand& part : parts) {
    if (part.is_zero) continue;
    ++kept;
    result.degree = step.op == Op::Add ? std::max(result.degree, part.degree) : result.degree + part.degree;
  }
  result.is_zero = step.op == Op::Add ? kept == 0 : kept < step.operand;
  if (result.is_zero) {
    draft_.resize(result.begin);
  } else if (kept > 1) {
    draft_.push_back({step.op, kept, step.span});
  }
  operands_.resize(operands_.size() - step.operand);
  operands_.push_back(result);
}

// Moves the last operand's steps into a routine of their own.
Routines::Id Routines::split_off(const Operand& operand) {
  const auto begin = static_cast<std::uint32_t>(steps_.size());
  for (const Step& step : std::span(draft_).subspan(operand.begin)) {
    if (step.op == Op::Call) ++routines_[step.operand].call_sites;
    steps_.push_back(step);
  }
  draft_.resize(operand.begin);
  routines_.push_back({begin, static_cast<std::uint32_t>(steps_.size()), operand.degree});
  return static_cast<Id>(routines_.size() - 1);
}

}  // namespace langrun::plm
