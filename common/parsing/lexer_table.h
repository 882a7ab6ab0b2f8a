// ANTLR's lexer automaton, copied into a flat table as its states are first reached.
#pragma once

#include <antlr4-runtime.h>

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace langrun {

// The runtime takes a lock and searches a hash map for each character. Here a character is one array access.
class LexerTable : private antlr4::atn::LexerATNSimulator {
 public:
  using State = std::uint32_t;
  static constexpr State dead = 1;

  struct Acceptance {
    std::uint16_t token = 0;  // 0 in a state that ends no token
    bool skipped = false;
    antlr4::atn::LexerActionExecutor* commands = nullptr;  // `-> mode(M)` and the like; null for a plain skip
  };

  explicit LexerTable(antlr4::Lexer& lexer);

  State start(std::size_t mode) { return starts_[mode] != unknown ? starts_[mode] : add_start(mode); }
  State after_ascii(State state, unsigned char c) {
    const State known = ascii_[state * ascii_size + c];
    return known != unknown ? known : add_ascii_edge(state, c);
  }
  // `symbol` is any code point, or ANTLR's EOF.
  State after_other(State state, std::size_t symbol);
  [[nodiscard]] const Acceptance& acceptance(State state) const { return acceptances_[state]; }

 private:
  static constexpr State unknown = 0;
  static constexpr std::size_t ascii_size = 128;

  State add_start(std::size_t mode);
  State add_ascii_edge(State state, unsigned char c);
  State follow(State state, std::size_t symbol);
  State number(antlr4::dfa::DFAState* state);
  // A predicate is code in the grammar, which nothing here runs.
  bool evaluatePredicate(antlr4::CharStream* /*input*/, std::size_t /*rule*/, std::size_t /*predicate*/,
                         bool /*speculative*/) override {
    return true;
  }

  antlr4::ANTLRInputStream no_input_;
  std::vector<State> starts_;
  std::vector<State> ascii_;
  std::unordered_map<std::uint64_t, State> others_;
  std::vector<Acceptance> acceptances_;
  std::vector<antlr4::dfa::DFAState*> originals_;
  std::unordered_map<antlr4::dfa::DFAState*, State> numbers_;
};

}  // namespace langrun
