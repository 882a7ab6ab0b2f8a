#include "evaluate.h"

namespace langrun::tvl {

Truth Variables::evaluate(const Statement& statement) {
  stack_.clear();
  for (const Step& step : program_.expression(statement)) {
    switch (step.op) {
      case Step::Op::Constant: stack_.push_back(step.constant); break;
      case Step::Op::Variable: stack_.push_back(values_[step.use.variable]); break;
      case Step::Op::Not: stack_.back() = opposite(stack_.back()); break;
      case Step::Op::And:
      case Step::Op::Or: {
        const Truth right = stack_.back();
        stack_.pop_back();
        stack_.back() = step.op == Step::Op::And ? both(stack_.back(), right) : either(stack_.back(), right);
      }
    }
  }
  return stack_.back();
}

}  // namespace langrun::tvl
