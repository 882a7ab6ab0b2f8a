#include "parsing/continuations.h"

#include <antlr4-runtime.h>

#include <algorithm>
#include <set>

namespace langrun {
namespace {

namespace atn = antlr4::atn;

// An ambiguous grammar can multiply the stacks without end; past this many the walk keeps the first.
constexpr std::size_t most_places = 2000;

bool matches(const atn::Transition& edge, Kind token, const Grammar& grammar) {
  return edge.matches(token == end_of_file ? antlr4::Token::EOF : token, 1, grammar.last_token());
}

bool is_stop(atn::ATNState* state) { return state->getStateType() == atn::ATNState::RULE_STOP; }

}  // namespace

Continuations::Continuations(const Grammar& grammar, std::size_t state,
                             std::span<const std::uint32_t> callers)
    : grammar_(grammar) {
  std::size_t stack = 0;
  for (const std::uint32_t caller : callers) {
    const auto& call =
        dynamic_cast<atn::RuleTransition&>(*grammar.parser_network().states[caller]->transitions[0]);
    stack = push(stack, call.followState->stateNumber);
  }
  places_.emplace_back(state, stack);
}

std::size_t Continuations::push(std::size_t stack, std::size_t return_state) const {
  const auto [entry, is_new] = stack_numbers_.try_emplace({return_state, stack}, stacks_.size());
  if (is_new) stacks_.push_back(entry->first);
  return entry->second;
}

Continuations::Closure Continuations::close(std::span<const Phrase> phrases) const {
  Closure closure;
  std::set<Place> seen;
  std::vector<Place> open(places_.rbegin(), places_.rend());
  while (!open.empty() && closure.before_token.size() < most_places) {
    const auto [number, stack] = open.back();
    open.pop_back();
    if (!seen.emplace(number, stack).second) continue;
    atn::ATNState* state = grammar_.parser_network().states[number];
    if (is_stop(state)) {
      if (stack == 0) closure.named.push_back(end_of_file);
      if (stack != 0) open.push_back(stacks_[stack]);
      continue;
    }
    if (!state->epsilonOnlyTransitions) closure.before_token.emplace_back(number, stack);
    for (auto edge = state->transitions.rbegin(); edge != state->transitions.rend(); ++edge) {
      if (const auto* call = dynamic_cast<const atn::RuleTransition*>(*edge)) {
        const auto rule = static_cast<Kind>(first_rule + call->ruleIndex);
        if (std::ranges::count(phrases, rule, &Phrase::kind) > 0) {
          closure.named.push_back(rule);
        } else {
          open.emplace_back(call->target->stateNumber, push(stack, call->followState->stateNumber));
        }
      } else if ((*edge)->isEpsilon()) {
        open.emplace_back((*edge)->target->stateNumber, stack);
      }
    }
  }
  return closure;
}

bool Continuations::advance(Kind token) {
  const Closure closure = close({});
  std::vector<Place> after;
  for (const auto& [number, stack] : closure.before_token) {
    for (const atn::Transition* edge : grammar_.parser_network().states[number]->transitions) {
      if (matches(*edge, token, grammar_)) after.emplace_back(edge->target->stateNumber, stack);
    }
  }
  if (after.empty()) return token == end_of_file && !closure.named.empty();
  places_ = std::move(after);
  return true;
}

std::vector<Kind> Continuations::expected(std::span<const Phrase> phrases) const {
  const Closure closure = close(phrases);
  std::vector<Kind> kinds;
  const auto add = [&](Kind kind) {
    if (std::ranges::count(kinds, kind) == 0) kinds.push_back(kind);
  };
  std::ranges::for_each(closure.named, add);
  for (const auto& [number, stack] : closure.before_token) {
    for (const atn::Transition* edge : grammar_.parser_network().states[number]->transitions) {
      for (Kind token = 1; token <= grammar_.last_token(); ++token) {
        if (matches(*edge, token, grammar_)) add(token);
      }
      if (matches(*edge, end_of_file, grammar_)) add(end_of_file);
    }
  }
  return kinds;
}

std::size_t count_states(const Grammar& grammar) { return grammar.parser_network().states.size(); }

std::size_t rule_of_state(const Grammar& grammar, std::size_t state) {
  return grammar.parser_network().states[state]->ruleIndex;
}

std::vector<Kind> rules_invoked_next(const Grammar& grammar, std::size_t state) {
  std::vector<Kind> rules;
  std::vector<atn::ATNState*> reached{grammar.parser_network().states[state]};
  for (std::size_t at = 0; at < reached.size(); ++at) {
    if (is_stop(reached[at])) continue;
    for (const atn::Transition* edge : reached[at]->transitions) {
      if (edge->getSerializationType() == atn::Transition::RULE) {
        rules.push_back(static_cast<Kind>(first_rule + edge->target->ruleIndex));
      } else if (edge->isEpsilon() && std::ranges::count(reached, edge->target) == 0) {
        reached.push_back(edge->target);
      }
    }
  }
  return rules;
}

}  // namespace langrun
