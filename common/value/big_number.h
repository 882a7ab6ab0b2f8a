// Exact numbers that do not fit inline, and the way between them and GMP.
#pragma once

#include <gmpxx.h>

#include "value/value.h"

namespace langrun {

// Never within 64 bits.
struct BigInt : Object {
  using Object::Object;
  mpz_class number;
};

// Never whole.
struct Rational : Object {
  using Object::Object;
  mpq_class number;
};

// Both pick the smallest form, and enforce the digit and memory limits.
Value make_integer(mpz_class number, Budget& budget);
Value make_rational(mpq_class number, Budget& budget);
// Of an integer or a rational.
mpq_class to_rational(const Value& exact);
// The nearest double: GMP's own conversion truncates.
double nearest_double(const mpq_class& number);
double log2_of(mpz_srcptr nonzero);

// Shows an integer of either form to GMP without copying it.
class IntegerView {
 public:
  explicit IntegerView(const Value& integer);
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;
  [[nodiscard]] mpz_srcptr get() const { return pointer_; }

 private:
  mp_limb_t limb_ = 0;
  mpz_t small_{};
  mpz_srcptr pointer_;
};

// GMP aborts when memory runs out. After this call it throws std::bad_alloc.
void make_gmp_throw();

}  // namespace langrun
