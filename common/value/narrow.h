// Arithmetic in 32 bits, as most compiled languages have it, except that overflow is noticed.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "diagnostics/shared.h"

namespace langrun::narrow {

// Each gives nothing for a number that does not fit. A fraction is truncated toward zero.
inline std::optional<std::int32_t> to_int32(double number) {
  if (number <= -2147483649.0 || number >= 2147483648.0) return std::nullopt;
  return static_cast<std::int32_t>(number);
}

inline std::optional<float> if_finite(float number) {
  return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

inline std::optional<std::int32_t> parse_int32(std::string_view digits) {
  std::int64_t number = 0;
  for (const char digit : digits) {
    number = number * 10 + (digit - '0');
    if (number > std::numeric_limits<std::int32_t>::max()) return std::nullopt;
  }
  return static_cast<std::int32_t>(number);
}

inline std::optional<float> parse_float32(std::string_view text) {
  return if_finite(std::strtof(std::string(text).c_str(), nullptr));
}

// `sign` is one of + - * /.
template <class Number>
Number apply(char sign, Number left, Number right) {
  if (sign == '+') return left + right;
  if (sign == '-') return left - right;
  if (sign == '*') return left * right;
  if (right == 0) fail(shared::division_by_zero.at({}));
  return left / right;
}

inline std::optional<std::int32_t> on_int32(char sign, std::int64_t left, std::int64_t right) {
  return to_int32(static_cast<double>(apply(sign, left, right)));
}

inline std::optional<float> on_float32(char sign, float left, float right) {
  return if_finite(apply(sign, left, right));
}

}  // namespace langrun::narrow
