// A table of the names in one scope: each gets a dense index, and an unknown one gets a suggestion.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.h"

namespace langrun {

using NameId = std::uint32_t;

class Names {
 public:
  enum class Case : std::uint8_t { Matters, Ignored };
  explicit Names(Case letter_case = Case::Matters)
      : fold_(letter_case == Case::Ignored ? 0x20 : 0), slots_(16) {}

  // The index of `name`, which is added, undeclared, if it is new. The text must outlive the table.
  NameId intern(std::string_view name);
  // The same, and the name counts as used.
  NameId use(std::string_view name) {
    const NameId id = intern(name);
    entries_[id].used = true;
    return id;
  }
  // If the name is declared already, reports `twice`, keeps the first declaration and gives nothing.
  std::optional<NameId> declare(std::string_view name, Span where, const DiagnosticKind& twice,
                                Diagnostics& diagnostics);
  // Declares it unless it is declared already.
  NameId define(std::string_view name, Span where);
  void report_unused(const DiagnosticKind& unused, Diagnostics& diagnostics) const;

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] std::string_view text(NameId id) const { return entries_[id].text; }
  [[nodiscard]] const std::optional<Span>& declaration(NameId id) const { return entries_[id].declaration; }

  // Adds "did you mean" and its fix, if a declared name is near the one at the diagnostic's span.
  Diagnostic suggest(Diagnostic diagnostic, const Source& source, std::string_view verb = "declared") const;

 private:
  struct Entry {
    std::string_view text;
    std::optional<Span> declaration;
    std::uint32_t hash;
    bool used = false;
  };
  void grow();

  char fold_;  // the bit in which ASCII capitals differ, if it is to be ignored
  std::vector<Entry> entries_;
  std::vector<NameId> slots_;  // open addressing; an index plus one, or 0 for free
};

}  // namespace langrun
