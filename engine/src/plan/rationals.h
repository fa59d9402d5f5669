// Arithmetic on rationals that checks the size of a result before computing it, since GMP aborts if memory runs out.
#pragma once

#include <optional>
#include <string>

#include "cfscope/error.h"
#include "cfscope/number.h"

namespace cfscope {

/// Returns the error which says that `what` is too large to hold if `side` is positive, and otherwise too small.
Error beyondSize(const std::string& what, int side, std::optional<Span> span);
Error needsLongNumber(const std::string& what, std::optional<Span> span);

inline bool isWhole(const Rational& value) { return value.get_den() == 1; }
int64_t bitsOf(const Rational& value);
/// These two estimate work for a Budget, in products of machine words: the first for a product that is `bits` long, and
/// the second for adding or multiplying two fractions and keeping the result in lowest terms.
int64_t workOfProduct(int64_t bits);
int64_t workOfFractions(const Rational& a, const Rational& b);
constexpr int64_t kProductsPerGcd = 24;

/// Each function from here on returns nothing if its result would be longer than kMaxBits, or is not rational.
/// Returns base^exponent. Requires a nonzero base if the exponent is negative.
std::optional<Rational> exactPower(const Rational& base, const Integer& exponent);
/// Returns the factorial. Requires value ≥ 0.
std::optional<Rational> exactFactorial(const Integer& value);
/// Returns the binomial coefficient "n choose m". Requires m ≥ 0.
std::optional<Rational> exactBinomial(const Rational& n, const Integer& m);
/// Returns the rising factorial x(x + 1)…(x + count − 1).
std::optional<Rational> exactRising(const Rational& x, const Integer& count);
/// Returns the real root of this degree. Requires value ≥ 0 if the degree is even.
std::optional<Rational> exactRoot(const Rational& value, const Integer& degree);
/// Returns the logarithm of `value` to `base`. Requires both to be positive, and base ≠ 1.
std::optional<Rational> exactLog(const Rational& value, const Rational& base);

}  // namespace cfscope
