#include "sums/ball.h"

namespace cfscope {

Ball Ball::of(const Ratio& value, int64_t bits) { return {floorDivide(shifted(value.num, bits), value.den), 1, bits}; }

Ball Ball::of(const Interval& interval, int64_t bits) {
  const Integer lo = of(interval.lo, bits).mid;
  const Integer hi = of(interval.hi, bits).mid + 1;
  return {shifted(lo + hi, -1), shifted(hi - lo, -1) + 1, bits};
}

Interval Ball::interval() const {
  if (bits < 0) return {Ratio(shifted(mid - radius, -bits)), Ratio(shifted(mid + radius, -bits))};
  const Integer unit = shifted(1, bits);
  return {{mid - radius, unit}, {mid + radius, unit}};
}

Ball operator+(const Ball& a, const Ball& b) { return {a.mid + b.mid, a.radius + b.radius, a.bits}; }

Ball operator-(const Ball& a, const Ball& b) { return {a.mid - b.mid, a.radius + b.radius, a.bits}; }

Ball productOf(const Ball& a, const Ball& b, const Integer& mids) {
  return {shifted(mids, -a.bits), shifted(a.reach() * b.radius + abs(b.mid) * a.radius, -a.bits) + 2, a.bits};
}

}  // namespace cfscope
