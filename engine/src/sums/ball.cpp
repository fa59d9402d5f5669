#include "sums/ball.h"

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// ⌊num / (den·2^shift)⌋
Integer divideDown(const Integer& num, const Integer& den, int64_t shift) {
  return floorDivide(shifted(num, -shift), den);
}

}  // namespace

Ball Ball::of(const Ratio& value, int64_t bits) { return {divideDown(value.num, value.den, -bits), 1, bits}; }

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

Ball Ball::times(const Integer& num, const Integer& den, int64_t shift) const {
  return {divideDown(mid * num, den, shift), divideDown(radius * abs(num), den, shift) + 2, bits};
}

Ball Ball::squareRoot() const {
  ensure(mid > 2 * radius, "a square root is too near zero");
  const Integer root = sqrt(shifted(mid, bits));
  // |√a − √b| ≤ |a − b|/√b
  return {root, shifted(radius, bits) / root + 2, bits};
}

Ball operator+(const Ball& a, const Ball& b) { return {a.mid + b.mid, a.radius + b.radius, a.bits}; }

Ball operator-(const Ball& a, const Ball& b) { return {a.mid - b.mid, a.radius + b.radius, a.bits}; }

Ball operator*(const Ball& a, const Ball& b) { return productOf(a, b, a.mid * b.mid); }

Ball productOf(const Ball& a, const Ball& b, const Integer& mids) {
  return {shifted(mids, -a.bits), shifted(a.reach() * b.radius + abs(b.mid) * a.radius, -a.bits) + 2, a.bits};
}

}  // namespace cfscope
