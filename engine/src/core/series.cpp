#include "cfscope/series.h"

#include <algorithm>

#include "cfscope/error.h"
#include "core/coefficients.h"

namespace cfscope {
namespace {

template <Coefficients coefficients>
Matrix onePlusProduct(int64_t n) {
  const auto [num, den] = coefficients(n);
  return {{toInteger(num), 0, 0, toInteger(den), 0, 0, 0, toInteger(den)}};
}

Ratio onePlus(Coefficient c, const Ratio& value) { return 1 + Ratio(toInteger(c.num), toInteger(c.den)) * value; }

/// The sum w + w² + w³ + … for the largest w, or 0 if none is positive. Requires w < 1.
Ratio geometricSum(const Interval& w) { return w.hi.sign() > 0 ? 1 / (1 / w.hi - 1) : Ratio(); }

/// For 0 ≤ w ≤ 12 the terms of the cosine and the sine alternate and shrink.
template <Coefficients coefficients>
Interval alternatingBound(int64_t n, const Interval& w) {
  if (w.hi > 12) return {};
  return {onePlus(coefficients(n), std::max(w.hi, Ratio())), Ratio(1)};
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
  return {"y", onePlusProduct<expCoefficient>, [](int64_t n, const Interval& x) {
            if (x.hi > toInteger(kMaxBits)) return Interval();
            const Ratio growth(Integer(power(3, x.hi.sign() > 0 ? toInt64(x.hi.ceil()) : 0) - 1));
            return Interval{onePlus(expCoefficient(n), x.lo), onePlus(expCoefficient(n), growth)};
          }};
}

Series logSeries() {
  return {"g", onePlusProduct<logCoefficient>, [](int64_t n, const Interval& w) {
            if (w.magnitude() > 0 || w.hi >= 1 || w.lo <= -1) return Interval();
            return Interval{onePlus(logCoefficient(n), std::min(w.lo, Ratio())),
                            onePlus(logCoefficient(n), geometricSum(w))};
          }};
}

Series cosSeries() { return {"c", onePlusProduct<cosCoefficient>, alternatingBound<cosCoefficient>}; }

Series sinSeries() { return {"s", onePlusProduct<sinCoefficient>, alternatingBound<sinCoefficient>}; }

Series asinSeries() {
  return {"a", onePlusProduct<asinCoefficient>, [](int64_t, const Interval& w) {
            return w.hi >= 1 ? Interval() : Interval{Ratio(1), 1 + geometricSum(w)};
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
