// The built-in series: the matrix of each level, its a-priori bound, and the explanation of that bound for the user.
#include "cfscope/series.h"

#include <algorithm>

#include "cfscope/error.h"
#include "core/coefficients.h"

namespace cfscope {
namespace {

/// Returns the matrix of 1 + c·xy, where c is the coefficient of level n.
template <Coefficients coefficients>
Matrix onePlusProduct(int64_t n) {
  const auto [num, den] = coefficients(n);
  return {{toInteger(num), 0, 0, toInteger(den), 0, 0, 0, toInteger(den)}};
}

Ratio onePlus(Coefficient c, const Ratio& value) { return 1 + Ratio(toInteger(c.num), toInteger(c.den)) * value; }

/// Returns w + w² + w³ + … at the upper end of w, or 0 if that end is not positive. Requires w < 1.
Ratio geometricSum(const Interval& w) { return w.hi.sign() > 0 ? 1 / (1 / w.hi - 1) : Ratio(); }

/// Returns the a-priori bound on level n of the cosine or sine series. For 0 ≤ w ≤ 12 the summands alternate in sign
/// and, from the second on, shrink. So the level lies between the sum of its first two summands and 1.
template <Coefficients coefficients>
Interval alternatingBound(int64_t n, const Interval& w) {
  if (w.hi > 12) return {};
  return {onePlus(coefficients(n), std::max(w.hi, Ratio())), Ratio(1)};
}

using BoundEnds = std::array<BoundEnd, 2>;

Formula shown(const Ratio& value) { return Formula::of(value.reduced()); }
Formula shown(int64_t value) { return Formula::of(toInteger(value)); }
Formula shown(Coefficient c) { return shown(Ratio(toInteger(std::abs(c.num)), toInteger(c.den))); }

BoundEnds expEnds(int64_t n, const Interval& x) {
  const std::string over = n == 1 ? "" : "/" + std::to_string(n);
  const auto divided = [&](const Formula& value) { return n == 1 ? value : value / shown(n); };
  const BoundEnd least{"This level is 1 + t" + over + " + …, and the rest is not negative:",
                       shown(1) + divided(shown(x.lo))};
  if (x.hi.sign() <= 0) return {least, {"Since t is not positive, the level does not exceed 1:", shown(1)}};
  const Integer ceiling = x.hi.ceil();
  return {least,
          {std::string(n == 1 ? "It is exp t" : "Summand by summand, it is at most 1 + (exp t − 1)" + over) +
               ". Since e < 3 and t ≤ " + ceiling.get_str() + ",",
           n == 1 ? shown(3).power(Formula::of(ceiling))
                  : shown(1) + divided(shown(3).power(Formula::of(ceiling)) - shown(1))}};
}

/// Explains to the user why a level 1 + first + … lies between 1 and 1 + first/(1 − w). No summand may be negative, and
/// each after `first` must be at most w times the one before.
BoundEnds geometricEnds(const Formula& first, const Ratio& w) {
  return {{{"After the 1, no summand of this level is negative:", shown(1)},
           {"Each is at most " + shown(w).text() + " times the one before, so a geometric series bounds them:",
            shown(1) + first / (shown(1) - shown(w))}}};
}

BoundEnds logEnds(int64_t n, const Interval& w) {
  const Ratio most = std::max(w.hi, Ratio());
  BoundEnds ends = geometricEnds(shown(logCoefficient(n)) * shown(most), most);
  if (w.lo.sign() < 0) {
    ends[0] = {"The level is at least its first two summands:", shown(1) - shown(logCoefficient(n)) * shown(-w.lo)};
  }
  return ends;
}

BoundEnds cosEnds(int64_t n, const Interval& w) {
  return {{{"The summands alternate, and from the second on they shrink. So the first two are too little:",
            shown(1) - shown(std::max(w.hi, Ratio())) / shown(cosCoefficient(n).den)},
           {"The first alone is too much:", shown(1)}}};
}

BoundEnds piEnds(int64_t n, const Interval& /*x*/) {
  const Formula slope = shown(27) * shown(n);
  return {{{"This bound is Gibbons's. It holds because each level maps the next level's bound inside its own:",
            (slope - shown(12)) / shown(5)},
           {"Its other end is", slope / shown(5) - shown(Ratio(216, 125))}}};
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
  return {"y", onePlusProduct<expCoefficient>,
          [](int64_t n, const Interval& x) {
            if (x.hi > toInteger(kMaxBits)) return Interval();
            const Ratio growth(Integer(power(3, x.hi.sign() > 0 ? toInt64(x.hi.ceil()) : 0) - 1));
            return Interval{onePlus(expCoefficient(n), x.lo), onePlus(expCoefficient(n), growth)};
          },
          expEnds};
}

Series logSeries() {
  return {"g", onePlusProduct<logCoefficient>,
          [](int64_t n, const Interval& w) {
            if (w.magnitude() > 0 || w.hi >= 1 || w.lo <= -1) return Interval();
            return Interval{onePlus(logCoefficient(n), std::min(w.lo, Ratio())),
                            onePlus(logCoefficient(n), geometricSum(w))};
          },
          logEnds};
}

Series cosSeries() { return {"c", onePlusProduct<cosCoefficient>, alternatingBound<cosCoefficient>, cosEnds}; }

Series sinSeries() { return {"s", onePlusProduct<sinCoefficient>, alternatingBound<sinCoefficient>}; }

Series asinSeries() {
  return {"a", onePlusProduct<asinCoefficient>,
          [](int64_t, const Interval& w) {
            return w.hi >= 1 ? Interval() : Interval{Ratio(1), 1 + geometricSum(w)};
          },
          [](int64_t, const Interval& w) {
            const Ratio most = std::max(w.hi, Ratio());
            return geometricEnds(shown(most), most);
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
          },
          piEnds};
}

}  // namespace cfscope
