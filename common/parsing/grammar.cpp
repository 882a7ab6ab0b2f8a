#include "parsing/grammar.h"

#include <algorithm>
#include <set>

#include "parsing/lexer_table.h"

namespace langrun {
namespace {

namespace atn = antlr4::atn;

std::string unquoted(std::string_view literal) {
  std::string text;
  for (std::size_t at = 1; at + 1 < literal.size(); ++at) {
    const bool is_escape = literal[at] == '\\';
    const char c = literal[is_escape ? ++at : at];
    const std::size_t named = is_escape ? std::string_view("nrt").find(c) : std::string_view::npos;
    text += named == std::string_view::npos ? c : "\n\r\t"[named];
  }
  return text;
}

// Reads `IF : I F ;` or `IF : [iI][fF] ;` as "IF": this ANTLR has no other way to ignore letter case.
std::string word_in_any_case(const atn::ATNState* state) {
  std::string word;
  std::vector<const atn::ATNState*> returns;
  for (std::size_t steps = 0; steps < 1000; ++steps) {
    if (dynamic_cast<const atn::RuleStopState*>(state) != nullptr) {
      if (returns.empty()) return word;
      state = returns.back();
      returns.pop_back();
    }
    if (state->transitions.size() != 1) break;
    const atn::Transition* edge = state->transitions[0];
    if (const auto* call = dynamic_cast<const atn::RuleTransition*>(edge))
      returns.push_back(call->followState);
    if (!edge->isEpsilon()) {
      const antlr4::misc::IntervalSet letters = edge->label();
      if (letters.size() != 2 || letters.getMaxElement() - letters.getMinElement() != 'a' - 'A') break;
      word += static_cast<char>(letters.getMinElement());
    }
    state = edge->target;
  }
  return "";
}

}  // namespace

Grammar::Grammar() = default;
Grammar::~Grammar() = default;

Kind Grammar::last_token() const { return static_cast<Kind>(lexer().getATN().maxTokenType); }

std::string Grammar::spelling(Kind token) const {
  if (spellings_.empty()) {
    const atn::ATN& network = lexer().getATN();
    for (Kind each = 0; each <= last_token(); ++each) {
      spellings_.push_back(unquoted(lexer().getVocabulary().getLiteralName(each)));
    }
    for (std::size_t rule = 0; rule < network.ruleToTokenType.size(); ++rule) {
      const std::size_t type = network.ruleToTokenType[rule];
      if (type > 0 && type < spellings_.size() && spellings_[type].empty()) {
        spellings_[type] = word_in_any_case(network.ruleToStartState[rule]);
      }
    }
  }
  return token < spellings_.size() ? spellings_[token] : "";
}

std::string Grammar::name(Kind kind) const {
  if (kind >= first_rule) return rule_names()[kind - first_rule];
  if (kind == end_of_file) return "EOF";
  if (kind == stray_character) return "INVALID";
  const std::string symbol = lexer().getVocabulary().getSymbolicName(kind);
  return symbol.empty() ? lexer().getVocabulary().getLiteralName(kind) : symbol;
}

bool Grammar::is_keyword(Kind token) const {
  const std::string word = spelling(token);
  return !word.empty() && std::ranges::all_of(word, is_letter);
}

Kind Grammar::token(std::string_view spelling_or_name) const {
  for (Kind each = 1; each <= last_token(); ++each) {
    if (spelling(each) == spelling_or_name) return each;
  }
  for (Kind each = 1; each <= last_token(); ++each) {
    if (name(each) == spelling_or_name) return each;
  }
  throw UsageError(fmt::format("the grammar has no token `{}`", escaped(spelling_or_name)));
}

std::vector<Kind> Grammar::parser_tokens() const {
  std::set<Kind> tokens;
  for (const atn::ATNState* state : parser_network().states) {
    if (state == nullptr) continue;
    for (const atn::Transition* edge : state->transitions) {
      for (const ssize_t type : edge->label().toList()) {
        if (type > 0) tokens.insert(static_cast<Kind>(type));
      }
    }
  }
  return {tokens.begin(), tokens.end()};
}

LexerTable& Grammar::table() const {
  if (!table_) table_ = std::make_unique<LexerTable>(lexer());
  return *table_;
}

}  // namespace langrun
