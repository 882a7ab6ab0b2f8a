// Arithmetic on numbers. Mixed operands widen from integer to rational to float, and exact results stay
// exact.
#pragma once

#include <compare>
#include <string_view>

#include "value/value.h"

namespace langrun {

// A limit or a division by zero throws a Failure that has no span yet: see located().
Value add(const Value& left, const Value& right, Budget& budget);
Value subtract(const Value& left, const Value& right, Budget& budget);
Value multiply(const Value& left, const Value& right, Budget& budget);
// Two integers give a rational.
Value divide(const Value& left, const Value& right, Budget& budget);
// Of two integers, truncated toward zero.
Value quotient(const Value& left, const Value& right, Budget& budget);
// Exact for an exact base and an integer exponent.
Value power(const Value& base, const Value& exponent, Budget& budget);
Value negate(const Value& number, Budget& budget);
std::partial_ordering compare(const Value& left, const Value& right);

double to_float(const Value& number);
// For both, a float is finite.
Value to_exact(const Value& number, Budget& budget);
Value truncate(const Value& number, Budget& budget);

Value parse_integer(std::string_view digits, Budget& budget);
// Digits with a point. Past the range of a double it gives infinity.
double parse_float(std::string_view text);

}  // namespace langrun
