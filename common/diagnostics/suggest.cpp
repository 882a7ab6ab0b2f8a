#include "diagnostics/suggest.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "source/text.h"

namespace langrun {
namespace {

constexpr std::size_t longest_name = 64;

// Edits that turn one name into the other, letter case aside. Swapping two neighbours is one edit.
std::size_t distance(std::string_view from, std::string_view to, std::size_t too_far) {
  std::array<std::array<std::uint8_t, longest_name + 1>, 3> rows{};
  for (std::size_t j = 0; j <= to.size(); ++j) rows[0][j] = static_cast<std::uint8_t>(j);
  const auto same = [&](std::size_t i, std::size_t j) {
    return lower_case(from[i - 1]) == lower_case(to[j - 1]);
  };
  for (std::size_t i = 1; i <= from.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    std::uint8_t least = row[0] = static_cast<std::uint8_t>(i);
    for (std::size_t j = 1; j <= to.size(); ++j) {
      int edits = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        edits = std::min(edits, rows[(i + 1) % 3][j - 2] + 1);
      row[j] = static_cast<std::uint8_t>(edits);
      least = std::min(least, row[j]);
    }
    if (least > too_far) return too_far;
  }
  return rows[from.size() % 3][to.size()];
}

}  // namespace

// One edit in three letters is still a slip; any two one-letter names are an edit apart, which is not.
Suggester::Suggester(std::string_view misspelt)
    : misspelt_(misspelt), too_far_(std::min<std::size_t>((misspelt.size() + 1) / 3, 3) + 1) {}

bool Suggester::consider(std::string_view candidate) {
  const std::size_t longer = std::max(candidate.size(), misspelt_.size());
  const std::size_t shorter = std::min(candidate.size(), misspelt_.size());
  if (longer > longest_name || longer - shorter >= too_far_ || candidate == misspelt_) return false;
  const std::size_t edits = distance(misspelt_, candidate, too_far_);
  if (edits >= too_far_) return false;
  too_far_ = edits;
  best_ = candidate;
  return true;
}

void Suggester::offer(Diagnostic& diagnostic) const {
  if (!best_) return;
  diagnostic.with_help(fmt::format("did you mean `{}`?", *best_))
      .with_fix(*diagnostic.span, std::string(*best_));
}

}  // namespace langrun
