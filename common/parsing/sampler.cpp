#include "parsing/sampler.h"

#include <antlr4-runtime.h>

#include <algorithm>
#include <utility>

namespace langrun {
namespace {

namespace atn = antlr4::atn;

constexpr std::size_t unreachable = 1U << 30U;

bool ends_rule(const atn::ATNState* state) {
  return dynamic_cast<const atn::RuleStopState*>(state) != nullptr;
}

std::size_t distance_by(const atn::Transition* edge, const std::vector<std::size_t>& distances) {
  const auto* call = dynamic_cast<const atn::RuleTransition*>(edge);
  return 1 + distances[edge->target->stateNumber] +
         (call != nullptr ? distances[call->followState->stateNumber] : 0);
}

std::vector<std::size_t> distances_to_end(const atn::ATN& network) {
  std::vector<std::size_t> distances(network.states.size(), unreachable);
  for (bool changed = true; std::exchange(changed, false);) {
    for (const atn::ATNState* state : network.states) {
      if (state == nullptr) continue;
      std::size_t best = ends_rule(state) ? 0 : unreachable;
      for (const atn::Transition* edge : state->transitions)
        best = std::min(best, distance_by(edge, distances));
      changed |= std::exchange(distances[state->stateNumber], best) != best;
    }
  }
  return distances;
}

// Makes `choices` choices at random, and then takes the shortest way out. Symbols are from `first` to `last`.
std::vector<std::size_t> walk(const atn::ATNState* state, const std::vector<std::size_t>& distances,
                              Random& random, std::size_t choices, std::size_t first, std::size_t last) {
  std::vector<std::size_t> symbols;
  std::vector<const atn::ATNState*> returns;
  while (distances[state->stateNumber] < unreachable) {
    if (ends_rule(state)) {
      if (returns.empty()) break;
      state = returns.back();
      returns.pop_back();
      continue;
    }
    const atn::Transition* edge =
        std::ranges::min(state->transitions, {}, [&](auto* each) { return distance_by(each, distances); });
    // Leaning to the short way keeps one deep expression from using up every choice.
    if (state->transitions.size() > 1 && choices > 0) {
      --choices;
      if (random.below(returns.size() + 6) < 6) edge = random.pick(state->transitions);
    }
    if (const auto* call = dynamic_cast<const atn::RuleTransition*>(edge))
      returns.push_back(call->followState);
    std::vector<std::size_t> matching;
    for (std::size_t symbol = first; symbol <= last && !edge->isEpsilon(); ++symbol) {
      if (edge->matches(symbol, first, last)) matching.push_back(symbol);
    }
    if (!matching.empty()) symbols.push_back(random.pick(matching));
    state = edge->target;
  }
  return symbols;
}

}  // namespace

Sampler::Sampler(const Grammar& grammar)
    : grammar_(grammar),
      parser_distances_(distances_to_end(grammar.parser_network())),
      lexer_distances_(distances_to_end(grammar.lexer().getATN())) {}

std::string Sampler::token_text(Kind token, Random& random) const {
  std::string text = grammar_.spelling(token);
  const atn::ATN& network = grammar_.lexer().getATN();
  const auto rule = static_cast<std::size_t>(std::ranges::find(network.ruleToTokenType, token) -
                                             network.ruleToTokenType.begin());
  if (!text.empty() || rule == network.ruleToTokenType.size()) return text;
  for (const std::size_t symbol : walk(network.ruleToStartState[rule], lexer_distances_, random, 5, ' ', '~'))
    text += static_cast<char>(symbol);
  return text;
}

std::string Sampler::sentence(Random& random, std::string_view separator) const {
  const std::size_t choices = 20 + random.below(300);
  std::string text;
  for (const std::size_t token : walk(grammar_.parser_network().ruleToStartState[0], parser_distances_,
                                      random, choices, 1, grammar_.last_token())) {
    if (!text.empty()) text += text.back() == ';' && separator == " " ? "\n" : separator;
    text += token_text(static_cast<Kind>(token), random);
  }
  return text.ends_with('\n') ? text : text + '\n';
}

}  // namespace langrun
