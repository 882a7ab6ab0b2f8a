// The files that make up a user's grammar. ANTLR parses them; this only looks for the names that link them.
#pragma once

#include <string>
#include <vector>

#include "run/budget.h"
#include "source/source.h"

namespace langrun {

struct GrammarFile {
  enum class Role : unsigned char { Lexer, Parser, Combined, Imported };
  Source source;
  std::string name{};
  Role role = Role::Combined;
  std::vector<std::string> needs{};  // the grammars that it imports or takes its tokens from
  std::vector<Span> code{};          // its actions and predicates
};

// Those named, the other half of a split grammar, and all that they import.
std::vector<GrammarFile> gather_grammar_files(const std::vector<std::string>& paths, const Limits& limits);

}  // namespace langrun
