// Polynomials with natural coefficients: the closed form of a function that ends.
#pragma once

#include <gmpxx.h>

#include <string>
#include <vector>

#include "work.h"

namespace langrun::plm {

// From the constant term up, without leading zeros. Zero itself has no coefficients.
using Polynomial = std::vector<mpz_class>;

Polynomial sum(const Polynomial& left, const Polynomial& right, Work& work);
Polynomial product(const Polynomial& left, const Polynomial& right, Work& work);
Polynomial compose(const Polynomial& outer, const Polynomial& inner, Work& work);
mpz_class value_at(const Polynomial& polynomial, const mpz_class& argument, Work& work);

// The size of the largest coefficient.
std::size_t coefficient_bits(const Polynomial& polynomial);
// "x^2 + 2x + 1".
std::string to_string(const Polynomial& polynomial, std::string_view variable);

}  // namespace langrun::plm
