// Finds the range of a function over an interval from its values at the ends. The stride pace uses these ranges.
#include "functions/shared.h"

#include <algorithm>

#include "fast/elementary.h"

namespace cfscope {
namespace {

/// Returns value + sign·d, where d is at least 2^exponent and not much more. d is rounded up to a multiple of 1/den, so
/// a small denominator, such as that of 0/1, is scaled up first. Otherwise d would be far too large.
Ratio plusPowerOfTwo(const Ratio& value, int sign, int64_t exponent) {
  const int64_t finer = std::max<int64_t>(-exponent - bitLength(value.den), 0);
  return {shifted(value.num, finer) + sign * (shifted(value.den, finer + exponent) + 1), shifted(value.den, finer)};
}

/// Returns whether the interval, whose width is `gap`, may be handled by evaluating the function at one end only.
bool oneEndWillDo(const RangeQuery& query, const Ratio& gap) {
  // An interval around zero is excluded, because both its ends are tiny. Evaluating the function at both is then quick,
  // and gives each result as many significant bits as were asked for.
  return !query.tight && gap.scale() < kNarrowArgument && !query.x.containsZero();
}

}  // namespace

int64_t exponentAbove(const Ratio& value) { return bitLength(value.num) - bitLength(value.den) + 1; }

Task<Interval> rangeOfRising(const RangeQuery& query, AtPoint at, SlopeBound slope) {
  const Ratio gap = query.x.hi - query.x.lo;
  Interval range = co_await at(query.x.lo, query.bits);
  if (gap.sign() == 0) co_return range;
  if (slope != nullptr && oneEndWillDo(query, gap)) {
    range.hi = plusPowerOfTwo(range.hi, 1, exponentAbove(gap) + slope(query.x, range));
  } else {
    const Interval atHigh = co_await at(query.x.hi, query.bits);
    range.hi = atHigh.hi;
  }
  co_return range;
}

Task<Interval> rangeOfWave(const RangeQuery& query, bool sine) {
  const auto value = [sine](const Direction& d) { return (sine ? d.sin : d.cos).interval(); };
  const auto slope = [sine](const Direction& d) { return sine ? d.cos.interval() : -d.sin.interval(); };
  const Interval all{Ratio(-1), Ratio(1)};
  const Ratio gap = query.x.hi - query.x.lo;
  // Between two angles less than π apart there is at most one peak or trough, and the signs of the derivative at the
  // ends reveal it. A wider interval gets the whole range, −1 to 1.
  if (gap > 3) co_return all;
  const Direction first = co_await directionAt(query.x.lo, query.bits);
  Interval range = value(first);
  if (gap.sign() == 0) co_return query.tight ? intersect(range, all) : range;
  if (oneEndWillDo(query, gap)) {
    co_return Interval{plusPowerOfTwo(range.lo, -1, exponentAbove(gap)),
                       plusPowerOfTwo(range.hi, 1, exponentAbove(gap))};
  }
  const Direction last = co_await directionAt(query.x.hi, query.bits);
  range = hull(range, value(last));
  if (slope(first).hi.sign() >= 0 && slope(last).lo.sign() <= 0) range.hi = all.hi;
  if (slope(first).lo.sign() <= 0 && slope(last).hi.sign() >= 0) range.lo = all.lo;
  co_return intersect(range, all);
}

}  // namespace cfscope
