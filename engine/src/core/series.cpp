#include "cfscope/series.h"

#include <algorithm>

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// The level 1 + (num/den)·xy.
Matrix onePlusProduct(const Integer& num, const Integer& den) { return {{num, 0, 0, den, 0, 0, 0, den}}; }

/// 1 + (num/den)·value
Ratio onePlus(const Integer& num, const Integer& den, const Ratio& value) {
  return {den * value.den + num * value.num, den * value.den};
}

/// The sum w + w² + w³ + … for the largest w, or 0 if none is positive. Requires w < 1.
Ratio geometricSum(const Interval& w) { return w.hi.sign() > 0 ? Ratio(w.hi.num, w.hi.den - w.hi.num) : Ratio(); }

/// Level n is 1 − wy/(m(m+1)) with m = 2n + offset. For 0 ≤ w ≤ 12 its terms alternate and shrink.
Series alternating(std::string name, int offset) {
  const auto divisor = [offset](int64_t n) -> Integer {
    return toInteger(2 * n + offset) * toInteger(2 * n + offset + 1);
  };
  return {std::move(name), [=](int64_t n) { return onePlusProduct(-1, divisor(n)); },
          [=](int64_t n, const Interval& w) {
            if (w.hi > Ratio(12)) return Interval();
            return Interval{onePlus(-1, divisor(n), std::max(w.hi, Ratio())), Ratio(1)};
          }};
}

}  // namespace

Matrix Series::level(int64_t n) const {
  Matrix entries = matrix(n);
  if (entries.cells.size() != 4 && entries.cells.size() != 8) {
    throw Error(Error::Kind::Domain, "A level of the series " + name + " needs 4 or 8 entries.");
  }
  return entries;
}

Series expSeries() {
  return {"y", [](int64_t n) { return onePlusProduct(1, toInteger(n)); },
          [](int64_t n, const Interval& x) {
            if (x.hi > Ratio(toInteger(kMaxBits))) return Interval();
            const Ratio growth(Integer(power(3, x.hi.sign() > 0 ? toInt64(x.hi.ceil()) : 0) - 1));
            return Interval{onePlus(1, toInteger(n), x.lo), onePlus(1, toInteger(n), growth)};
          }};
}

Series logSeries() {
  return {"g", [](int64_t n) { return onePlusProduct(toInteger(2 * n - 1), toInteger(2 * n + 1)); },
          [](int64_t n, const Interval& w) {
            if (w.magnitude() > 0 || w.hi >= Ratio(1) || w.lo <= Ratio(-1)) return Interval();
            const Integer num = toInteger(2 * n - 1);
            const Integer den = toInteger(2 * n + 1);
            return Interval{onePlus(num, den, std::min(w.lo, Ratio())), onePlus(num, den, geometricSum(w))};
          }};
}

Series cosSeries() { return alternating("c", -1); }

Series sinSeries() { return alternating("s", 0); }

Series asinSeries() {
  return {
      "a",
      [](int64_t n) { return onePlusProduct(power(toInteger(2 * n - 1), 2), toInteger(2 * n) * toInteger(2 * n + 1)); },
      [](int64_t, const Interval& w) {
        if (w.hi >= Ratio(1)) return Interval();
        return Interval{Ratio(1), onePlus(1, 1, geometricSum(w))};
      }};
}

Series piSeries() {
  return {"p",
          [](int64_t n) {
            const Integer den = toInteger(3 * (3 * n + 1) * (3 * n + 2));
            return Matrix{{toInteger(n * (2 * n - 1)), toInteger(5 * n - 2) * den, 0, den}};
          },
          [](int64_t n, const Interval&) {
            return Interval{{toInteger(27 * n - 12), 5}, {toInteger(675 * n - 216), 125}};
          }};
}

}  // namespace cfscope
