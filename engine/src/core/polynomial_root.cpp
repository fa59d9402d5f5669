// Isolates the real roots of a polynomial by Vincent's method, and expands a root as a continued fraction by
// Lagrange's.
#include <algorithm>

#include "cfscope/error.h"
#include "cfscope/matrix.h"
#include "cfscope/polynomial.h"

namespace cfscope {
namespace {

/// Counts the changes of sign among the coefficients. By Descartes' rule of signs, a count of 0 or 1 is exactly the
/// number of positive roots.
int signChanges(const Polynomial& p) {
  int changes = 0;
  int last = 0;
  for (const Integer& coefficient : p.coefficients) {
    if (coefficient == 0) continue;
    changes += sgn(coefficient) == -last ? 1 : 0;
    last = sgn(coefficient);
  }
  return changes;
}

/// Returns P(factor·x).
Polynomial stretched(Polynomial p, const Integer& factor) {
  Integer scale = 1;
  for (Integer& coefficient : p.coefficients) {
    coefficient *= scale;
    scale *= factor;
  }
  return p;
}

/// Returns an exponent e ≥ 0 such that few positive roots lie below 2^e. The search for roots can then move x on by 2^e
/// at once, instead of by 1 at a time. Requires P(0) ≠ 0.
int64_t lowerRootBoundBits(const Polynomial& p) {
  int64_t exponent = kMaxBits;
  for (int i = 1; i <= p.degree(); ++i) {
    if (sgn(p[i]) == -sgn(p[0])) exponent = std::min(exponent, (bitLength(p[0]) - bitLength(p[i])) / i - 1);
  }
  return std::max<int64_t>(exponent, 0);
}

/// Returns an exponent e such that every root is less than 2^e in absolute value, by Fujiwara's bound.
int64_t rootBits(const Polynomial& p) {
  int64_t exponent = 0;
  for (int i = 0; i < p.degree(); ++i) {
    exponent = std::max(exponent, (bitLength(p[i]) - bitLength(p.leading()) + 1) / (p.degree() - i) + 1);
  }
  return exponent + 1;
}

/// Returns a point at which to split the interval from low to high. This is 0 if they differ in sign. If one has many
/// more bits than the other, it is a power of two with a number of bits halfway between. Otherwise it is their mean.
Integer between(const Integer& low, const Integer& high) {
  if (low < 0) return high > 0 ? Integer(0) : Integer(-between(-high, -low));
  const int64_t apart = bitLength(high) - bitLength(low);
  return apart > 2 ? shifted(1, bitLength(low) + apart / 2) : Integer((low + high) / 2);
}

/// For each positive root r of p, appends to `ranges` an interval that holds toRoot(r) and no other such value. After
/// scaling x, the search splits into x > 1 and x < 1, by putting x + 1 and 1/(x + 1) for x. It repeats on each new
/// polynomial until its coefficients change sign once (one positive root) or never (none).
void isolate(const Polynomial& p, const Matrix& toRoot, std::vector<Interval>& ranges, Budget& budget) {
  const Ratio beyondAll(shifted(1, p.bits() - bitLength(p.leading()) + 2));
  std::vector<std::pair<Polynomial, Matrix>> parts{{p, toRoot}};
  while (!parts.empty()) {
    auto [part, map] = std::move(parts.back());
    parts.pop_back();
    if (part[0] == 0) part.coefficients.erase(part.coefficients.begin());
    const int changes = signChanges(part);
    if (changes == 1) {
      const Ratio far = map.bottom(0) != 0 ? Ratio(map.top(0), map.bottom(0)) : Ratio(sgn(map.top(0))) * beyondAll;
      ranges.push_back(hull(Interval::point({map.top(1), map.bottom(1)}), Interval::point(far)));
    }
    if (changes <= 1) continue;
    const int64_t stretch = lowerRootBoundBits(part);
    const int64_t degree = part.degree();
    budget.spend(part.workAt(stretch) + degree * degree * ((part.bits() + degree * stretch) / 128 + 16) + 1000);
    const Integer unit = shifted(1, stretch);
    part = stretched(std::move(part), unit);
    const Matrix above = compose(map, {{unit, unit, 0, 1}});
    if (part.at(1) == 0) ranges.push_back(Interval::point({above.top(1), above.bottom(1)}));
    parts.emplace_back(part.reversed().shiftedBy(1), compose(map, {{0, unit, 1, 1}}));
    parts.emplace_back(part.shiftedBy(1), above);
  }
}

}  // namespace

int PolynomialRoot::compare(const Ratio& value) const {
  if (range.isPoint() && value == range.lo) return 0;
  if (value <= range.lo) return 1;
  return value >= range.hi ? -1 : polynomial.signAt(value) * signBelow;
}

/// Bisection alone would take one step for each bit, so this uses Abbott's quadratic refinement. It guesses the root
/// where the straight line between the polynomial's values at the two ends crosses zero, and tests a small interval
/// round the guess. Each time the root is inside, the next test tries to gain twice as many bits.
Integer PolynomialRoot::floor(const Integer& scale, Budget& budget) const {
  constexpr int64_t kFewBits = 16;
  const Ratio far(shifted(1, rootBits(polynomial)));
  const Interval known = intersect(range, {-far, far});
  Integer low = (known.lo * scale).floor();
  Integer high = (known.hi * scale).floor() + 1;
  const auto pay = [&](const Integer& at) {
    budget.spend(polynomial.workAt(std::max(bitLength(at), bitLength(scale))));
  };
  const auto cutAt = [&](const Integer& at) {
    if (at <= low || at >= high) return;
    pay(at);
    (compare({at, scale}) >= 0 ? low : high) = at;
  };
  for (int64_t trusted = 2; high - low > 1;) {
    cutAt(between(low, high));
    const Integer width = high - low;
    if (bitLength(width) < kFewBits || width > std::min<Integer>(abs(low), abs(high))) continue;
    pay(low), pay(high);
    const Integer atLow = polynomial.scaledAt({low, scale});
    const Integer fall = atLow - polynomial.scaledAt({high, scale});
    const Integer guess = low + (fall == 0 ? fall : Integer(width * atLow / fall));
    const Integer reach = shifted(width, -trusted) + 1;
    cutAt(guess - reach), cutAt(guess + reach);
    trusted = high - low <= 2 * reach ? 2 * trusted : std::max<int64_t>(trusted / 2, 2);
  }
  return low;
}

void PolynomialRoot::produce(const Integer& term) {
  polynomial = polynomial.shiftedBy(term).reversed();
  range = afterTerm(range, term);
  signBelow = -signBelow;
}

std::vector<PolynomialRoot> realRoots(const Polynomial& polynomial, Budget& budget) {
  // commonFactor() takes the gcd of two long integers. This is the estimated work for each bit of those integers.
  constexpr int64_t kWorkPerBit = 60;
  if (polynomial.degree() < 1) return {};
  const Polynomial slope = polynomial.derivative();
  budget.spend(kWorkPerBit * slope.degree() * (slope.bits() - bitLength(slope.content()) + 8));
  Polynomial simple = polynomial / commonFactor(polynomial, slope);
  if (simple.leading() < 0) simple = -1 * simple;
  std::vector<Interval> ranges;
  if (simple[0] == 0) ranges.push_back(Interval::zero());
  isolate(simple, {}, ranges, budget);
  isolate(stretched(simple, -1), {{-1, 0, 0, 1}}, ranges, budget);
  std::sort(ranges.begin(), ranges.end(),
            [](const Interval& a, const Interval& b) { return a.lo == b.lo ? a.hi < b.hi : a.lo < b.lo; });
  // The polynomial is positive above its last root and changes sign at every root, which gives the sign below each.
  std::vector<PolynomialRoot> roots;
  roots.reserve(ranges.size());
  for (size_t i = 0; i < ranges.size(); ++i) {
    roots.push_back({simple, ranges[i], (ranges.size() - i) % 2 == 0 ? 1 : -1});
  }
  return roots;
}

}  // namespace cfscope
