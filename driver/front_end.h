// What `tokens`, `tree` and `check` need. A built-in language has it, and so has a grammar alone.
#pragma once

#include <functional>
#include <memory>

#include "parsing/grammar.h"
#include "session.h"

namespace langrun {

struct FrontEnd {
  std::string name;
  const Syntax& syntax;
  Kind start;
  std::function<void(Job&)> check;
  std::span<const DiagnosticKind> diagnostics{};
};

class FrontEnds {
 public:
  // Loads the grammar, if the options name one.
  explicit FrontEnds(Session& session);
  [[nodiscard]] FrontEnd for_file(const std::string& path) const;

 private:
  const Session& session_;
  std::unique_ptr<Grammar> grammar_;
  std::unique_ptr<Syntax> syntax_;
  Kind start_ = first_rule;
};

}  // namespace langrun
