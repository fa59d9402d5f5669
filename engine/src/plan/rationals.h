// Arithmetic on rationals that checks sizes before it computes.
#pragma once

#include <optional>
#include <string>

#include "cfscope/error.h"
#include "cfscope/number.h"

namespace cfscope {

/// Too large if `side` is positive, and else too small.
Error beyondSize(const std::string& what, int side, std::optional<Span> span);
Error needsLongNumber(const std::string& what, std::optional<Span> span);

inline bool isWhole(const Rational& value) { return value.get_den() == 1; }
int64_t bitsOf(const Rational& value);
/// For an Budget: the work of a product of this length, and of a sum or a product of two fractions in lowest terms.
int64_t workOfProduct(int64_t bits);
int64_t workOfFractions(const Rational& a, const Rational& b);
constexpr int64_t kProductsPerGcd = 24;

/// Each gives nothing if the result would be longer than kMaxBits, or is not rational.
/// Requires a nonzero base for a negative exponent.
std::optional<Rational> exactPower(const Rational& base, const Integer& exponent);
/// Requires a whole number from 0.
std::optional<Rational> exactFactorial(const Integer& value);
/// Requires m ≥ 0.
std::optional<Rational> exactBinomial(const Rational& n, const Integer& m);
/// x(x + 1)…(x + count − 1)
std::optional<Rational> exactRising(const Rational& x, const Integer& count);
/// Requires value ≥ 0 for an even degree.
std::optional<Rational> exactRoot(const Rational& value, const Integer& degree);
/// Requires both positive, and base ≠ 1.
std::optional<Rational> exactLog(const Rational& value, const Rational& base);

}  // namespace cfscope
