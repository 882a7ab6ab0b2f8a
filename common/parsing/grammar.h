// What langrun reads from a grammar without touching ANTLR's types.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "parsing/syntax.h"

namespace antlr4 {
class Lexer;
namespace atn {
class ATN;
}
}  // namespace antlr4

namespace langrun {

class Harness;
class LexerTable;

// A lexer and a parser, either generated at build time or interpreted.
class Grammar {
 public:
  Grammar();
  virtual ~Grammar();
  Grammar(const Grammar&) = delete;
  Grammar& operator=(const Grammar&) = delete;

  [[nodiscard]] virtual antlr4::Lexer& lexer() const = 0;
  [[nodiscard]] virtual const antlr4::atn::ATN& parser_network() const = 0;
  [[nodiscard]] virtual const std::vector<std::string>& rule_names() const = 0;
  virtual void run_parser(Harness& harness, std::size_t start_rule) const = 0;

  [[nodiscard]] Kind last_token() const;
  // The one way to write a token, such as `;`, or empty.
  [[nodiscard]] std::string spelling(Kind token) const;
  // A rule's name, or a token's name or else its quoted spelling.
  [[nodiscard]] std::string name(Kind kind) const;
  // Whether a token is a word with one spelling, letter case aside.
  [[nodiscard]] bool is_keyword(Kind token) const;
  // The token with this spelling or name.
  [[nodiscard]] Kind token(std::string_view spelling_or_name) const;
  // The tokens that some rule of the parser mentions.
  [[nodiscard]] std::vector<Kind> parser_tokens() const;
  [[nodiscard]] LexerTable& table() const;

 private:
  // Caches, filled on first use like ANTLR's own.
  mutable std::unique_ptr<LexerTable> table_;
  mutable std::vector<std::string> spellings_;
};

// The error, if this token is a stray character or was never closed.
std::optional<Diagnostic> explain_token(const Grammar& grammar, const Source& source, const Node& token);

}  // namespace langrun
