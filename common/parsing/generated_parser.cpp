#include "parsing/generated_parser.h"

#include <utility>

namespace langrun {

antlr4::Token* GeneratedParser::mismatch(std::size_t type) {
  if (harness_->report_missing(type == EOF ? end_of_file : static_cast<Kind>(type))) return nullptr;
  reported_ = true;
  throw antlr4::InputMismatchException(this);
}

void GeneratedParser::reportError(Parser* /*self*/, const antlr4::RecognitionException& /*error*/) {
  if (!std::exchange(reported_, true)) harness_->report_error();
}

void GeneratedParser::recover(Parser* /*self*/, const std::exception_ptr& error) {
  if (harness_->recover()) {
    reported_ = false;
    return;
  }
  if (!recursion_rules_.empty() && recursion_rules_.back() > harness_->depth()) {
    recursion_rules_.pop_back();
    _precedenceStack.pop_back();
  }
  std::rethrow_exception(error);
}

std::size_t GeneratedParser::adaptivePredict(GeneratedParser* /*self*/, std::size_t decision,
                                             antlr4::ParserRuleContext* /*context*/) {
  auto* simulator = static_cast<antlr4::atn::ParserATNSimulator*>(_interpreter);
  simulator->setPredictionMode(antlr4::atn::PredictionMode::SLL);
  while (true) {
    try {
      return simulator->adaptivePredict(Parser::_input, decision, &antlr4::ParserRuleContext::EMPTY);
    } catch (const antlr4::NoViableAltException&) {
      if (!harness_->recover_in_list()) throw;
    }
  }
}

void GeneratedParser::enterRecursionRule(antlr4::ParserRuleContext* context, std::size_t /*state*/,
                                         std::size_t rule, int precedence) {
  harness_->enter(rule);
  _precedenceStack.push_back(precedence);
  recursion_rules_.push_back(harness_->depth());
  _ctx = context;  // generated code writes to it
}

// The tree gets a level deeper each time, and a language walks it recursively.
void GeneratedParser::pushNewRecursionContext(antlr4::ParserRuleContext* /*context*/, std::size_t /*state*/,
                                              std::size_t /*rule*/) {
  if (harness_->wrap_left_operand() > Limits::max_nesting) harness_->fail_nesting();
}

void GeneratedParser::unrollRecursionContexts(antlr4::ParserRuleContext* /*parent*/) {
  _precedenceStack.pop_back();
  recursion_rules_.pop_back();
  harness_->leave();
}

}  // namespace langrun
