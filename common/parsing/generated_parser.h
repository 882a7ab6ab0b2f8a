// The base class of every generated parser. Only generated code includes this.
#pragma once

#include <exception>

#include "parsing/lookahead.h"

namespace langrun {

// Generated code keeps making every decision. What it calls on the way, to match tokens, build contexts and
// handle errors, costs the stock runtime several allocations and dynamic_casts a token. This class declares
// the same names, so the generated code finds these inline versions first, and they feed the Harness.
// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static)
class GeneratedParser : public antlr4::Parser {
 public:
  explicit GeneratedParser(antlr4::TokenStream* input)
      : Parser(input), harness_(dynamic_cast<Lookahead&>(*input).harness) {}

  [[nodiscard]] std::size_t getState() const final { return harness_->state; }
  bool precpred(antlr4::RuleContext* /*context*/, int precedence) final {
    return precedence >= _precedenceStack.back();
  }

  // `_input` and `_errHandler` both point back here.
  [[nodiscard]] std::size_t LA(int /*one*/) const { return Lookahead::type_of(harness_->tokens.current()); }
  antlr4::Token* LT(int /*distance*/) { return nullptr; }
  void sync(Parser* /*self*/) { harness_->before_decision(); }
  void reportMatch(Parser* /*self*/) {}
  antlr4::Token* recoverInline(Parser* /*self*/) { throw antlr4::InputMismatchException(this); }
  void reportError(Parser* /*self*/, const antlr4::RecognitionException& /*error*/);
  void recover(Parser* /*self*/, const std::exception_ptr& error);
  std::size_t adaptivePredict(GeneratedParser* /*self*/, std::size_t decision,
                              antlr4::ParserRuleContext* /*context*/);

 protected:
  // The harness builds the tree, so nothing reads a context, and one of each type will do.
  struct Contexts {
    template <class Context, class... Arguments>
    Context* createInstance(Arguments... arguments) {
      static Context scratch(arguments...);
      return &scratch;
    }
  };

  // Leaves a rule that ends normally. The listener runs then, and may throw.
  template <class Action>
  struct OnReturn {
    Action action;
    ~OnReturn() noexcept(false) {
      if (std::uncaught_exceptions() == 0) action();
    }
  };
  template <class Action>
  static OnReturn<Action> finally(Action action) {
    return {action};
  }

  template <class Simulator>
  GeneratedParser* getInterpreter() {
    return this;
  }
  void setState(std::size_t state) { harness_->state = state; }
  void enterRule(antlr4::ParserRuleContext* /*context*/, std::size_t /*state*/, std::size_t rule) final {
    harness_->enter(rule);
  }
  void exitRule() { harness_->leave(); }
  void enterOuterAlt(antlr4::ParserRuleContext* /*context*/, std::size_t /*alternative*/) final {}
  antlr4::Token* consume() final {
    harness_->consume();
    return nullptr;
  }
  antlr4::Token* match(std::size_t type) final { return LA(1) == type ? consume() : mismatch(type); }
  antlr4::Token* matchWildcard() final {
    return LA(1) != 0 && LA(1) != EOF ? consume() : recoverInline(this);
  }

  using Parser::enterRecursionRule;
  void enterRecursionRule(antlr4::ParserRuleContext* context, std::size_t /*state*/, std::size_t rule,
                          int precedence) final;
  void pushNewRecursionContext(antlr4::ParserRuleContext* /*context*/, std::size_t /*state*/,
                               std::size_t /*rule*/) final;
  void unrollRecursionContexts(antlr4::ParserRuleContext* /*parent*/) final;

  Contexts _tracker;
  GeneratedParser* const _input = this;
  GeneratedParser* const _errHandler = this;

 private:
  antlr4::Token* mismatch(std::size_t type);

  Harness* harness_;
  bool reported_ = false;  // the exception on its way out to an item has had its diagnostic
  std::vector<std::size_t> recursion_rules_;
};
// NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

template <class Lexer, class Parser>
class GeneratedGrammar final : public Grammar {
 public:
  using Start = void (*)(Parser&, std::size_t rule);
  explicit GeneratedGrammar(Start start) : start_(start) {}

  [[nodiscard]] antlr4::Lexer& lexer() const override { return lexer_; }
  [[nodiscard]] const antlr4::atn::ATN& parser_network() const override { return idle_parser_.getATN(); }
  [[nodiscard]] const std::vector<std::string>& rule_names() const override {
    return idle_parser_.getRuleNames();
  }
  void run_parser(Harness& harness, std::size_t start_rule) const override {
    Lookahead lookahead(&harness);
    Parser parser(&lookahead);
    start_(parser, start_rule);
  }

 private:
  Start start_;
  mutable Lexer lexer_{nullptr};
  Lookahead no_tokens_{nullptr};
  Parser idle_parser_{&no_tokens_};
};

}  // namespace langrun
