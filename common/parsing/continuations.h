// All the ways in which a parse could go on, found by walking ANTLR's transition network with the real stack.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "parsing/grammar.h"

namespace langrun {

// ANTLR's own prediction looks ahead without the stack, so it can give up at another token than the first
// that no program has. This walk is exact. It is slow, and runs only once there is an error.
class Continuations {
 public:
  // `callers` are the states that invoked the open rules, outermost first.
  Continuations(const Grammar& grammar, std::size_t state, std::span<const std::uint32_t> callers);

  // Moves past `token`, or returns false and stays if it cannot come next.
  bool advance(Kind token);
  // The tokens that can come next. A rule that has a phrase stands in for the tokens that start it.
  [[nodiscard]] std::vector<Kind> expected(std::span<const Phrase> phrases = {}) const;

 private:
  using Place = std::pair<std::size_t, std::size_t>;  // a state, and an index into `stacks_`
  struct Closure {
    std::vector<Place> before_token;
    std::vector<Kind> named;
  };
  Closure close(std::span<const Phrase> phrases) const;
  std::size_t push(std::size_t stack, std::size_t return_state) const;

  const Grammar& grammar_;
  std::vector<Place> places_;
  // Stacks share their tails: each is a return state on top of another stack. Index 0 is the empty one.
  mutable std::vector<Place> stacks_{{0, 0}};
  mutable std::map<Place, std::size_t> stack_numbers_;
};

std::size_t count_states(const Grammar& grammar);
std::size_t rule_of_state(const Grammar& grammar, std::size_t state);
// The rules that can be invoked next from `state` within its own rule, in the grammar's order.
std::vector<Kind> rules_invoked_next(const Grammar& grammar, std::size_t state);

}  // namespace langrun
