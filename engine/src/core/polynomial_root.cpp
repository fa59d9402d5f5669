// Real roots, told apart and expanded by continued fractions, after Lagrange and Vincent.
#include <algorithm>

#include "cfscope/error.h"
#include "cfscope/matrix.h"
#include "cfscope/polynomial.h"

namespace cfscope {
namespace {

/// By Descartes' rule, the number of positive roots if it is 0 or 1.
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

/// P(factor·x)
Polynomial stretched(Polynomial p, const Integer& factor) {
  Integer scale = 1;
  for (Integer& coefficient : p.coefficients) {
    coefficient *= scale;
    scale *= factor;
  }
  return p;
}

/// An e ≥ 0 with few positive roots below 2^e, to save many steps of 1. Requires P(0) ≠ 0.
int64_t emptyStretch(const Polynomial& p) {
  int64_t exponent = kMaxBits;
  for (int i = 1; i <= p.degree(); ++i) {
    if (sgn(p[i]) == -sgn(p[0])) exponent = std::min(exponent, (bitLength(p[0]) - bitLength(p[i])) / i - 1);
  }
  return std::max<int64_t>(exponent, 0);
}

/// The ranges of the roots that `toRoot` makes of the positive roots of p. Each part of the line is cut at 1 and
/// mapped onto all positive numbers again, until it has one change of sign or none.
void isolate(const Polynomial& p, const Matrix& toRoot, std::vector<Interval>& ranges) {
  constexpr int64_t kMostWordOperations = 1'000'000'000;
  const Ratio beyondAll(shifted(1, p.bits() - bitLength(p.leading()) + 2));
  int64_t work = 0;
  std::vector<std::pair<Polynomial, Matrix>> parts{{p, toRoot}};
  while (!parts.empty()) {
    auto [part, map] = std::move(parts.back());
    parts.pop_back();
    if (part[0] == 0) part.coefficients.erase(part.coefficients.begin());
    const int changes = signChanges(part);
    if (changes == 1) {
      const Ratio far = map.bottom(0) != 0 ? Ratio(map.top(0), map.bottom(0)) : map.top(0) > 0 ? beyondAll : -beyondAll;
      ranges.push_back(hull(Interval::point({map.top(1), map.bottom(1)}), Interval::point(far)));
    }
    if (changes <= 1) continue;
    const Integer unit = shifted(1, emptyStretch(part));
    part = stretched(std::move(part), unit);
    work += part.degree() * part.degree() * (part.bits() / 64 + 16) + 1000;
    if (work > kMostWordOperations) {
      throw Error(Error::Kind::Limit, "The roots of a polynomial are too close together to tell apart.");
    }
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

Integer PolynomialRoot::floor(const Integer& scale) const {
  Integer low = floorDivide(range.lo.num * scale, range.lo.den);
  const auto fits = [&](const Integer& step) { return compare({low + step, scale}) >= 0; };
  Integer step = 1;
  while (fits(step)) step *= 2;
  while (step > 1) {
    step /= 2;
    if (fits(step)) low += step;
  }
  return low;
}

void PolynomialRoot::produce(const Integer& term) {
  polynomial = polynomial.shiftedBy(term).reversed();
  range = afterTerm(range, term);
  signBelow = -signBelow;
}

std::vector<PolynomialRoot> realRoots(const Polynomial& polynomial) {
  if (polynomial.degree() < 1) return {};
  Polynomial simple = polynomial / commonFactor(polynomial, polynomial.derivative());
  if (simple.leading() < 0) simple = -1 * simple;
  std::vector<Interval> ranges;
  if (simple[0] == 0) ranges.push_back(Interval::point(Ratio()));
  isolate(simple, {}, ranges);
  isolate(stretched(simple, -1), {{-1, 0, 0, 1}}, ranges);
  std::sort(ranges.begin(), ranges.end(),
            [](const Interval& a, const Interval& b) { return a.lo == b.lo ? a.hi < b.hi : a.lo < b.lo; });
  // The polynomial is positive after its last root, and changes sign at each.
  std::vector<PolynomialRoot> roots;
  roots.reserve(ranges.size());
  for (size_t i = 0; i < ranges.size(); ++i) {
    roots.push_back({simple, ranges[i], (ranges.size() - i) % 2 == 0 ? 1 : -1});
  }
  return roots;
}

}  // namespace cfscope
