#include "stride/functions.h"

#include <algorithm>

#include "sums/elementary.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;

Later<Interval> valueAt(JobQueue& jobs, Kind kind, const Ratio& x, int64_t bits) {
  if (kind == Kind::Exp) return expAt(jobs, x, bits);
  if (kind == Kind::Log) return logAt(jobs, x, bits);
  if (kind == Kind::Asin) return asinAt(jobs, x, bits);
  if (kind == Kind::Atan) return atanAt(jobs, x, bits);
  const Later<Direction> direction = directionAt(jobs, x, bits);
  auto value = later<Interval>();
  jobs.add([=] { *value = (kind == Kind::Cos ? direction->cos : direction->sin).interval(); });
  return value;
}

/// An integer e with |value| < 2^e, from lengths alone.
int64_t exponentAbove(const Ratio& value) { return bitLength(value.num) - bitLength(value.den) + 1; }

/// An integer e with |f′| < 2^e on an interval narrower than 1/2, where f(x.lo) is `atLow`.
int64_t steepestSlope(Kind kind, const Interval& x, const Interval& atLow) {
  if (kind == Kind::Exp) return exponentAbove(atLow.hi) + 1;
  if (kind == Kind::Log) return exponentAbove({x.lo.den, x.lo.num});
  if (kind != Kind::Asin) return 1;
  const Ratio far = absolute(x).hi;
  return exponentAbove({far.den, far.den - far.num}) / 2 + 1;
}

/// At least 2^exponent further, and not much more, even from a value as short as log 1 = 0.
Ratio plusPowerOfTwo(const Ratio& value, int sign, int64_t exponent) {
  const int64_t finer = std::max<int64_t>(-exponent - bitLength(value.den), 0);
  return {shifted(value.num, finer) + sign * (shifted(value.den, finer + exponent) + 1), shifted(value.den, finer)};
}

/// Between two angles less than π apart, the function turns only where its derivative changes sign.
Later<Interval> rangeOfWave(JobQueue& jobs, Kind kind, const Interval& x, int64_t bits) {
  auto range = later(Interval{Ratio(-1), Ratio(1)});
  if (distance(x.lo, x.hi) > Ratio(3)) return range;
  const Later<Direction> first = directionAt(jobs, x.lo, bits);
  const Later<Direction> last = directionAt(jobs, x.hi, bits);
  jobs.add([=] {
    const auto value = [&](const Direction& d) { return (kind == Kind::Cos ? d.cos : d.sin).interval(); };
    const auto slope = [&](const Direction& d) { return kind == Kind::Cos ? -d.sin.interval() : d.cos.interval(); };
    *range = hull(value(*first), value(*last));
    if (slope(*first).hi.sign() >= 0 && slope(*last).lo.sign() <= 0) range->hi = Ratio(1);
    if (slope(*first).lo.sign() <= 0 && slope(*last).hi.sign() >= 0) range->lo = Ratio(-1);
    *range = intersect(*range, {Ratio(-1), Ratio(1)});
  });
  return range;
}

}  // namespace

Later<Interval> rangeOfFunction(JobQueue& jobs, Kind kind, const Interval& x, int64_t bits, bool tight) {
  constexpr Scale kNarrow = -32 * kBit;
  const Ratio gap = distance(x.lo, x.hi);
  if (gap.sign() == 0) return valueAt(jobs, kind, x.lo, bits);

  const bool steep =
      (kind == Kind::Asin && absolute(x).hi == Ratio(1)) || (kind == Kind::Log && gap.scale() > x.lo.scale() + kNarrow);
  // Around zero both ends are tiny and quick, and the result keeps their relative precision.
  if (!tight && !steep && gap.scale() < kNarrow && !x.contains(Ratio())) {
    auto range = valueAt(jobs, kind, x.lo, bits);
    jobs.add([=] {
      const int64_t change = exponentAbove(gap) + steepestSlope(kind, x, *range);
      range->hi = plusPowerOfTwo(range->hi, 1, change);
      if (kind == Kind::Cos || kind == Kind::Sin) range->lo = plusPowerOfTwo(range->lo, -1, change);
    });
    return range;
  }

  if (kind == Kind::Cos || kind == Kind::Sin) return rangeOfWave(jobs, kind, x, bits);
  auto range = valueAt(jobs, kind, x.lo, bits);
  const Later<Interval> atHigh = valueAt(jobs, kind, x.hi, bits);
  jobs.add([=] { range->hi = atHigh->hi; });
  return range;
}

Later<Interval> rangeOfRoot(JobQueue& jobs, const Interval& x, int64_t degree, int64_t bits, bool tight) {
  // An integer root works on `degree` times the precision, which is too slow for a high degree.
  constexpr int64_t kHighDegree = 16;
  constexpr int64_t kRoughBits = 64;
  const Interval argument = x.isPoint() ? Interval::point(Ratio(x.lo.reduced())) : x;
  auto root = later(rootOf(argument, degree, degree < kHighDegree ? bits : kRoughBits));
  if (degree < kHighDegree || root->isPoint() || argument.contains(Ratio())) return root;
  const Later<Interval> logarithm = rangeOfFunction(jobs, Kind::Log, absolute(argument), bits, tight);
  jobs.add([=, &jobs] {
    const Later<Interval> size =
        rangeOfFunction(jobs, Kind::Exp, rangeOf({{1, 0, 0, toInteger(degree)}}, *logarithm), bits, tight);
    jobs.add([=] { *root = argument.lo.sign() < 0 ? -*size : *size; });
  });
  return root;
}

}  // namespace cfscope
