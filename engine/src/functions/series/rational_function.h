// Quotients of polynomials in an index j = 0, 1, 2, …, with bounds on their values that are proven for all j from some
// point on.
#pragma once

#include <optional>
#include <vector>

#include "cfscope/polynomial.h"

namespace cfscope {

/// The function num(j)/den(j). It is kept in lowest terms, and the leading coefficient of `den` is positive.
struct RationalFunction {
  Polynomial num;
  Polynomial den{{1}};

  RationalFunction() = default;
  /// Reduces top/bottom to lowest terms. Throws Error if the degree or the coefficients exceed the size limits.
  RationalFunction(const Polynomial& top, const Polynomial& bottom);
  explicit RationalFunction(const Rational& value) : num({value.get_num()}), den({value.get_den()}) {}
  /// Returns the function slope·j + offset.
  static RationalFunction line(const Integer& slope, const Integer& offset);

  bool isZero() const { return num.degree() < 0; }
  bool isPolynomialUpTo(int degree) const { return den.degree() == 0 && num.degree() <= degree; }
  /// Returns the coefficient of j to this power. Requires that the function is a polynomial.
  Rational coefficient(int power) const { return Ratio(num[power], den[0]).reduced(); }
  Ratio at(const Integer& j) const { return {num.at(j), den.at(j)}; }
  int64_t workAt(int64_t j) const { return num.workAt(bitLength(toInteger(j))) + den.workAt(bitLength(toInteger(j))); }
  /// Returns the function j → f(j + shift).
  RationalFunction shiftedBy(const Integer& shift) const { return {num.shiftedBy(shift), den.shiftedBy(shift)}; }
  RationalFunction next() const { return shiftedBy(1); }
  RationalFunction inverse() const { return {den, num}; }

  /// Returns an interval that contains f(j) for every real j ≥ first. It is the whole line if a pole there cannot be
  /// ruled out.
  Interval rangeFrom(const Integer& first) const;
  /// Returns an interval that contains f(j) for all sufficiently large j.
  Interval rangeInTheEnd() const;
  /// Returns the limit of f(j) as j → ∞, which may be ±∞.
  Ratio limit() const;
  /// Returns the s for which f(j) = L·(1 − s/j + …) at large j. Requires that the limit L is finite and not 0. If f is
  /// the ratio of consecutive terms of a series, the terms behave like Lʲ/jˢ.
  Rational decay() const;
  /// Returns the integers j ≥ 0 with f(j) = 0, in increasing order. If f is 0 everywhere, returns only j = 0.
  std::vector<Integer> wholeZeros(Budget& budget) const;
  std::optional<Integer> firstZero(Budget& budget) const;
};

RationalFunction operator+(const RationalFunction& a, const RationalFunction& b);
RationalFunction operator*(const RationalFunction& a, const RationalFunction& b);
inline RationalFunction operator-(const RationalFunction& a, const RationalFunction& b) {
  return a + RationalFunction(-1) * b;
}

}  // namespace cfscope
