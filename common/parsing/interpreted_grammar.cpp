#include "parsing/interpreted_grammar.h"

#include <antlr4-runtime.h>
// This one needs the header above, which does not include it.
#include <misc/InterpreterDataReader.h>

#include "parsing/lookahead.h"

namespace langrun {
namespace {

using antlr4::ParserRuleContext;
using antlr4::misc::InterpreterData;

// With no knowledge of where an item ends, the first error is the only one that is sure to be real.
class StopAtError : public antlr4::DefaultErrorStrategy {
 public:
  explicit StopAtError(Harness& harness) : harness_(harness) {}
  void sync(antlr4::Parser* /*parser*/) override { harness_.before_decision(); }
  antlr4::Token* recoverInline(antlr4::Parser* /*parser*/) override { stop(); }
  void reportError(antlr4::Parser* /*parser*/, const antlr4::RecognitionException& /*error*/) override {
    stop();
  }

  [[noreturn]] void stop() {
    harness_.report_error();
    throw Stop();
  }

 private:
  Harness& harness_;
};

class InterpretedParser : public antlr4::ParserInterpreter {
 public:
  InterpretedParser(const InterpreterData& data, Lookahead& lookahead)
      : ParserInterpreter("", data.vocabulary, data.ruleNames, data.atn, &lookahead),
        harness_(*lookahead.harness) {
    removeErrorListeners();
    setBuildParseTree(false);
    setErrorHandler(errors_);
  }

  void parse_all(std::size_t start_rule) {
    parse(start_rule);
    // The interpreter returns from the start rule without leaving it, and does not mind what follows.
    harness_.state = _atn.ruleToStopState[start_rule]->stateNumber;
    if (harness_.tokens.current().kind != end_of_file) errors_->stop();
    harness_.leave();
  }

 private:
  void enterRule(ParserRuleContext* context, std::size_t state, std::size_t rule) override {
    harness_.enter(rule);
    ParserInterpreter::enterRule(context, state, rule);
  }
  using Parser::enterRecursionRule;
  void enterRecursionRule(ParserRuleContext* context, std::size_t state, std::size_t rule,
                          int precedence) override {
    harness_.enter(rule);
    ParserInterpreter::enterRecursionRule(context, state, rule, precedence);
  }
  void pushNewRecursionContext(ParserRuleContext* context, std::size_t state, std::size_t rule) override {
    harness_.wrap_left_operand();
    ParserInterpreter::pushNewRecursionContext(context, state, rule);
  }
  void visitState(antlr4::atn::ATNState* state) override {
    harness_.state = state->stateNumber;
    ParserInterpreter::visitState(state);
  }
  void visitRuleStopState(antlr4::atn::ATNState* state) override {
    harness_.leave();
    ParserInterpreter::visitRuleStopState(state);
  }
  antlr4::Token* consume() override {
    harness_.consume();
    return getCurrentToken();
  }
  antlr4::Token* match(std::size_t type) override {
    if (_input->LA(1) == type) return consume();
    harness_.report_missing(type == EOF ? end_of_file : static_cast<Kind>(type));
    throw Stop();
  }
  antlr4::Token* matchWildcard() override {
    if (_input->LA(1) == stray_character || _input->LA(1) == EOF) errors_->stop();
    return consume();
  }

  Harness& harness_;
  std::shared_ptr<StopAtError> errors_ = std::make_shared<StopAtError>(harness_);
};

class InterpretedGrammar final : public Grammar {
 public:
  InterpretedGrammar(const std::string& lexer_file, const std::string& parser_file)
      : lexer_data_(antlr4::misc::InterpreterDataReader::parseFile(lexer_file)),
        parser_data_(antlr4::misc::InterpreterDataReader::parseFile(parser_file)),
        lexer_("", lexer_data_.vocabulary, lexer_data_.ruleNames, lexer_data_.channels, lexer_data_.modes,
               lexer_data_.atn, nullptr) {}

  [[nodiscard]] antlr4::Lexer& lexer() const override { return lexer_; }
  [[nodiscard]] const antlr4::atn::ATN& parser_network() const override { return parser_data_.atn; }
  [[nodiscard]] const std::vector<std::string>& rule_names() const override { return parser_data_.ruleNames; }
  void run_parser(Harness& harness, std::size_t start_rule) const override {
    Lookahead lookahead(&harness);
    InterpretedParser(parser_data_, lookahead).parse_all(start_rule);
  }

 private:
  InterpreterData lexer_data_;
  InterpreterData parser_data_;
  mutable antlr4::LexerInterpreter lexer_;
};

}  // namespace

std::unique_ptr<Grammar> load_grammar(const std::string& lexer_data, const std::string& parser_data) {
  try {
    return std::make_unique<InterpretedGrammar>(lexer_data, parser_data);
  } catch (const antlr4::RuntimeException&) {
    throw UsageError(
        "the ANTLR tool wrote tables that langrun's runtime cannot read; use a tool from 4.7.2 to 4.9");
  }
}

}  // namespace langrun
