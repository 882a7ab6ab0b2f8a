// Runs a grammar's lexer over UTF-8 bytes, and queues tokens for the parser's lookahead.
#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "parsing/grammar.h"

namespace langrun {

class Scanner {
 public:
  Scanner(const Grammar& grammar, std::string_view text) : table_(grammar.table()), text_(text) {}

  // A character that starts no token comes as a token too, so that errors are met in file order.
  void next(Node& token);

 private:
  struct Match {
    std::uint32_t state;
    std::size_t end;
  };
  Match longest_match();
  Match long_or_unusual_match();
  enum class Outcome : std::uint8_t { Token, Skip, More };
  Outcome run_commands(std::uint32_t state, Kind& kind);

  LexerTable& table_;
  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t mode_ = 0;
  std::vector<std::size_t> outer_modes_;
  std::unordered_set<std::uint64_t> dead_ends_;
};

// The parser's view of the tokens. A token is dropped once consumed.
class TokenQueue {
 public:
  TokenQueue(const Grammar& grammar, std::string_view text) : scanner_(grammar, text) {
    scanner_.next(current_);
  }

  [[nodiscard]] const Node& current() const { return current_; }
  // The current token is 0 ahead.
  Node peek(std::size_t ahead);
  [[nodiscard]] std::size_t peeked() const { return ahead_.size() - taken_; }
  void advance() {
    if (ahead_.empty()) [[likely]]
      return scanner_.next(current_);
    take_peeked();
  }

 private:
  void take_peeked();

  Scanner scanner_;
  Node current_;
  std::vector<Node> ahead_;
  std::size_t taken_ = 0;
};

}  // namespace langrun
