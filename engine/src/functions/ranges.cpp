#include "functions/ranges.h"

#include <algorithm>

#include "sums/elementary.h"

namespace cfscope {
namespace {

/// At least 2^exponent further, and not much more, even from a value as short as log 1 = 0.
Ratio plusPowerOfTwo(const Ratio& value, int sign, int64_t exponent) {
  const int64_t finer = std::max<int64_t>(-exponent - bitLength(value.den), 0);
  return {shifted(value.num, finer) + sign * (shifted(value.den, finer + exponent) + 1), shifted(value.den, finer)};
}

bool oneEndWillDo(const RangeQuery& query, const Ratio& gap) {
  // Around zero both ends are tiny and quick, and the result keeps their relative precision.
  return !query.tight && gap.scale() < kNarrowArgument && !query.x.contains(Ratio());
}

}  // namespace

int64_t exponentAbove(const Ratio& value) { return bitLength(value.num) - bitLength(value.den) + 1; }

Later<Interval> rangeOfRising(JobQueue& jobs, const RangeQuery& query, AtPoint at, SlopeBound slope) {
  const Ratio gap = distance(query.x.lo, query.x.hi);
  auto range = at(jobs, query.x.lo, query.bits);
  if (gap.sign() == 0) return range;
  if (slope != nullptr && oneEndWillDo(query, gap)) {
    jobs.add([=, x = query.x] { range->hi = plusPowerOfTwo(range->hi, 1, exponentAbove(gap) + slope(x, *range)); });
  } else {
    jobs.add([range, atHigh = at(jobs, query.x.hi, query.bits)] { range->hi = atHigh->hi; });
  }
  return range;
}

Later<Interval> rangeOfWave(JobQueue& jobs, const RangeQuery& query, bool sine) {
  const auto value = [sine](const Direction& d) { return (sine ? d.sin : d.cos).interval(); };
  const auto slope = [sine](const Direction& d) { return sine ? d.cos.interval() : -d.sin.interval(); };
  const Ratio gap = distance(query.x.lo, query.x.hi);
  auto range = later(Interval{Ratio(-1), Ratio(1)});
  // Between two angles less than π apart, the function turns only where its derivative changes sign.
  if (gap > Ratio(3)) return range;
  const Later<Direction> first = directionAt(jobs, query.x.lo, query.bits);
  if (gap.sign() == 0 || oneEndWillDo(query, gap)) {
    jobs.add([=] {
      *range = value(*first);
      if (gap.sign() == 0) return;
      *range = {plusPowerOfTwo(range->lo, -1, exponentAbove(gap)), plusPowerOfTwo(range->hi, 1, exponentAbove(gap))};
    });
    return range;
  }
  jobs.add([=, last = directionAt(jobs, query.x.hi, query.bits)] {
    *range = hull(value(*first), value(*last));
    if (slope(*first).hi.sign() >= 0 && slope(*last).lo.sign() <= 0) range->hi = Ratio(1);
    if (slope(*first).lo.sign() <= 0 && slope(*last).hi.sign() >= 0) range->lo = Ratio(-1);
    *range = intersect(*range, {Ratio(-1), Ratio(1)});
  });
  return range;
}

}  // namespace cfscope
