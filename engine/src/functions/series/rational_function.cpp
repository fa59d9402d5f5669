// Arithmetic on rational functions of an index, and proven bounds on their values.
#include "functions/series/rational_function.h"

#include <algorithm>

#include "cfscope/error.h"

namespace cfscope {

RationalFunction::RationalFunction(const Polynomial& top, const Polynomial& bottom) {
  constexpr int kHighestDegree = 400;
  const int degree = std::max(top.degree(), bottom.degree());
  if (degree > kHighestDegree || (degree + 1) * std::max(top.bits(), bottom.bits()) > kMaxBits) {
    throw Error(Error::Kind::Limit,
                "A polynomial in the expression has too high a degree, or coefficients that are too long.");
  }
  const Polynomial common = sgn(bottom.leading()) * commonFactor(top, bottom);
  num = top / common;
  den = bottom / common;
}

RationalFunction RationalFunction::line(const Integer& slope, const Integer& offset) {
  return {Polynomial({offset, slope}), Polynomial({1})};
}

/// Substitute j = first + t. If no coefficient of the denominator is then negative, the value for any t ≥ 0 is a
/// weighted mean of the quotients top[i]/bottom[i], and so lies between the least and the greatest of them. That
/// condition holds once `first` is beyond the real part of every pole.
Interval RationalFunction::rangeFrom(const Integer& first) const {
  const Polynomial top = num.shiftedBy(first);
  const Polynomial bottom = den.shiftedBy(first);
  if (bottom[0] <= 0) return {};
  Interval range = Interval::point({top[0], bottom[0]});
  for (int i = 1; i <= std::max(top.degree(), bottom.degree()); ++i) {
    if (bottom[i] < 0) return {};
    if (bottom[i] > 0) range = hull(range, Interval::point({top[i], bottom[i]}));
    if (bottom[i] == 0 && top[i] != 0) range = hull(range, Interval::point(Ratio::infinity(sgn(top[i]))));
  }
  return range;
}

Interval RationalFunction::rangeInTheEnd() const {
  // Take the range from a j far beyond every zero and pole, unless that j would make the numbers very long. A smaller j
  // gives a range that may be wider but is still correct.
  constexpr int64_t kFar = 32;
  return rangeFrom(
      shifted(1, std::min(num.bits() + den.bits(), kMaxBits / 64 / (std::max(num.degree(), den.degree()) + 1)) + kFar));
}

Ratio RationalFunction::limit() const {
  return num.degree() > den.degree() ? Ratio::infinity(sgn(num.leading())) : Ratio(num[den.degree()], den.leading());
}

Rational RationalFunction::decay() const {
  const auto second = [](const Polynomial& p) { return Ratio(p[p.degree() - 1], p.leading()).reduced(); };
  return second(den) - second(num);
}

std::vector<Integer> RationalFunction::wholeZeros(Budget& budget) const {
  if (isZero()) return {0};
  std::vector<Integer> zeros;
  for (const PolynomialRoot& root : realRoots(num, budget)) {
    if (root.compare(Ratio()) < 0) continue;
    Integer whole = root.floor(1, budget);
    if (root.compare(Ratio(whole)) == 0) zeros.push_back(std::move(whole));
  }
  return zeros;
}

std::optional<Integer> RationalFunction::firstZero(Budget& budget) const {
  const std::vector<Integer> zeros = wholeZeros(budget);
  return zeros.empty() ? std::nullopt : std::optional(zeros.front());
}

RationalFunction operator+(const RationalFunction& a, const RationalFunction& b) {
  return {a.num * b.den + b.num * a.den, a.den * b.den};
}

RationalFunction operator*(const RationalFunction& a, const RationalFunction& b) {
  return {a.num * b.num, a.den * b.den};
}

}  // namespace cfscope
