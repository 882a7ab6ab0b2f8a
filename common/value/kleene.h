// Kleene's three-valued logic.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace langrun {

// In this order, conjunction is the minimum and disjunction the maximum.
enum class Truth : std::uint8_t { False, Unknown, True };

inline constexpr std::array all_truths{Truth::False, Truth::Unknown, Truth::True};

constexpr Truth both(Truth left, Truth right) { return std::min(left, right); }
constexpr Truth either(Truth left, Truth right) { return std::max(left, right); }
constexpr Truth opposite(Truth truth) { return static_cast<Truth>(2 - static_cast<int>(truth)); }

constexpr std::string_view name_of(Truth truth) {
  constexpr std::array<std::string_view, 3> names{"FALSE", "UNKNOWN", "TRUE"};
  return names[static_cast<std::size_t>(truth)];
}

}  // namespace langrun
