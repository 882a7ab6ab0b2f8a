// What a language adds to its grammar so that `generate` and `hunt` write programs worth running.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.h"

namespace langrun {

// SplitMix64. The standard distributions differ between libraries, and a seed must not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::size_t below(std::size_t bound) {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return (bits ^ bits >> 31U) % bound;
  }
  bool one_in(std::size_t chances) { return below(chances) == 0; }
  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }
  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
  }

 private:
  std::uint64_t state_;
};

// In a pattern, `$name` stands for one of that name's patterns. The first of them must lead to an end.
using Patterns = std::map<std::string_view, std::vector<std::string>>;
std::string expand(const Patterns& patterns, std::string_view pattern, Random& random);

// Whether some run of digits is past 2^31-1, or starts with a needless zero.
bool has_unusual_number(std::string_view text);

struct TestProgram {
  std::string text;
  std::string input{};
};

// Makes a valid program invalid by replacing one occurrence of a text.
struct Fault {
  std::string_view from;
  std::string_view to;
};

struct Generator {
  // Writes a program that is likely to be accepted. langrun runs it to find out.
  TestProgram (*write)(Random&, bool hard) = nullptr;
  std::vector<Fault> faults{};
  // Whether the course lets a solution ignore this program, or its handout leaves the answer open.
  // `error` is null for an accepted program.
  bool (*is_hard)(const Source&, const Diagnostic* error, std::string_view output) = nullptr;
  // Between the tokens of a program drawn from the grammar.
  std::string_view separator = " ";
};

}  // namespace langrun
