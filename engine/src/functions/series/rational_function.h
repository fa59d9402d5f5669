// Quotients of polynomials in an index j = 0, 1, 2, …, and what can be proven of them for every j at once.
#pragma once

#include <optional>
#include <vector>

#include "cfscope/polynomial.h"

namespace cfscope {

/// In lowest terms, with a denominator whose leading coefficient is positive.
struct RationalFunction {
  Polynomial num;
  Polynomial den{{1}};

  RationalFunction() = default;
  /// Throws Error past the limits on degree and size.
  RationalFunction(const Polynomial& top, const Polynomial& bottom);
  explicit RationalFunction(const Rational& value) : num({value.get_num()}), den({value.get_den()}) {}
  /// slope·j + offset
  static RationalFunction line(const Integer& slope, const Integer& offset);

  bool isZero() const { return num.degree() < 0; }
  bool isPolynomialUpTo(int degree) const { return den.degree() == 0 && num.degree() <= degree; }
  /// Requires a polynomial.
  Rational coefficient(int power) const { return Ratio(num[power], den[0]).reduced(); }
  Ratio at(const Integer& j) const { return {num.at(j), den.at(j)}; }
  int64_t workAt(int64_t j) const { return num.workAt(bitLength(toInteger(j))) + den.workAt(bitLength(toInteger(j))); }
  /// With j + shift for j.
  RationalFunction shiftedBy(const Integer& shift) const { return {num.shiftedBy(shift), den.shiftedBy(shift)}; }
  RationalFunction next() const { return shiftedBy(1); }
  RationalFunction inverse() const { return {den, num}; }

  /// Holds the value at every real j ≥ first. The whole line if a pole cannot be ruled out there.
  Interval rangeFrom(const Integer& first) const;
  /// The same for all j that are large enough.
  Interval rangeInTheEnd() const;
  /// As j grows; ±∞ if it is unbounded.
  Ratio limit() const;
  /// For a finite limit L ≠ 0: the s with f(j) = L·(1 − s/j + …). Terms with this ratio are about Lʲ/jˢ.
  Rational decay() const;
  /// The whole j ≥ 0 at which it is 0, in order. If it is 0 everywhere, only the first.
  std::vector<Integer> wholeZeros(Budget& budget) const;
  std::optional<Integer> firstZero(Budget& budget) const;
};

RationalFunction operator+(const RationalFunction& a, const RationalFunction& b);
RationalFunction operator*(const RationalFunction& a, const RationalFunction& b);
inline RationalFunction operator-(const RationalFunction& a, const RationalFunction& b) {
  return a + RationalFunction(-1) * b;
}

}  // namespace cfscope
