// Finds the name that a misspelt one was meant to be.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "diagnostics/diagnostic.h"

namespace langrun {

class Suggester {
 public:
  explicit Suggester(std::string_view misspelt);
  // Returns whether this candidate is the best so far. It must outlive the Suggester.
  bool consider(std::string_view candidate);
  [[nodiscard]] std::optional<std::string_view> best() const { return best_; }
  // Adds "did you mean" and its fix at the diagnostic's span, if some candidate was near.
  void offer(Diagnostic& diagnostic) const;

 private:
  std::string_view misspelt_;
  std::size_t too_far_;
  std::optional<std::string_view> best_;
};

}  // namespace langrun
