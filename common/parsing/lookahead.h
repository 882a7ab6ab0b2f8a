// Shows the harness's tokens to ANTLR's prediction, which wants a TokenStream.
#pragma once

#include <antlr4-runtime.h>

#include "parsing/harness.h"

namespace langrun {

// Prediction reads ahead and seeks back. Only the harness consumes, so the current token always has index 0.
class Lookahead final : public antlr4::TokenStream {
 public:
  explicit Lookahead(Harness* parse) : harness(parse) {}

  static std::size_t type_of(const Node& token) {
    return token.kind == end_of_file ? antlr4::Token::EOF : token.kind;
  }

  std::size_t LA(ssize_t distance) override {
    return distance < 1 ? 0 : type_of(harness->tokens.peek(ahead_ + static_cast<std::size_t>(distance) - 1));
  }
  // ANTLR only ever asks such a token for its type.
  antlr4::Token* LT(ssize_t distance) override {
    token_.setType(LA(distance));
    return &token_;
  }
  void consume() override { ++ahead_; }
  std::size_t index() override { return ahead_; }
  void seek(std::size_t index) override { ahead_ = index; }
  ssize_t mark() override { return 0; }
  void release(ssize_t /*marker*/) override {}
  std::size_t size() override { return harness->tokens.peeked() + 1; }
  [[nodiscard]] antlr4::Token* get(std::size_t /*index*/) const override { return &token_; }
  [[nodiscard]] antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  [[nodiscard]] std::string getSourceName() const override { return ""; }
  std::string getText() override { return ""; }
  std::string getText(const antlr4::misc::Interval& /*interval*/) override { return ""; }
  std::string getText(antlr4::RuleContext* /*context*/) override { return ""; }
  std::string getText(antlr4::Token* /*start*/, antlr4::Token* /*stop*/) override { return ""; }

  Harness* harness;

 private:
  std::size_t ahead_ = 0;
  mutable antlr4::CommonToken token_{std::size_t{0}};
};

}  // namespace langrun
