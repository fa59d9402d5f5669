#include "fast/ball.h"

#include <algorithm>

#include "cfscope/error.h"
#include "fast/long_arithmetic.h"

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

Ball Ball::withPlaces(int64_t places) const {
  return {shifted(mid, places - bits), shifted(radius, places - bits) + 2, places};
}

Ball operator+(const Ball& a, const Ball& b) { return {a.mid + b.mid, a.radius + b.radius, a.bits}; }

Ball operator-(const Ball& a, const Ball& b) { return {a.mid - b.mid, a.radius + b.radius, a.bits}; }

Ball operator*(const Integer& factor, const Ball& a) { return {factor * a.mid, abs(factor) * a.radius, a.bits}; }

Task<Ball> ballOf(const Ratio& value, int64_t bits) {
  const Integer num = shifted(value.num, std::max<int64_t>(bits, 0));
  const Integer den = shifted(value.den, std::max<int64_t>(-bits, 0));
  Integer mid = co_await nearQuotient(num, den);
  co_return Ball(std::move(mid), 2, bits);
}

Task<Ball> multiply(const Ball& a, const Ball& b) {
  const Integer mid = co_await multiply(a.mid, b.mid);
  const Integer spread = a.reach() * b.radius + abs(b.mid) * a.radius;
  co_return Ball(shifted(mid, -a.bits), shifted(spread, -a.bits) + 2, a.bits);
}

Task<Ball> divide(const Ball& a, const Ball& b, int64_t bits) {
  ensure(b.sign() != 0, "a divisor may be zero");
  const Integer mid = co_await nearQuotient(shifted(a.mid, bits), b.mid);
  // For any a′ and b′ in the balls, the error is |a/b − a′/b′| ≤ (|a − a′| + |a/b|·|b − b′|)/|b′|.
  const Integer spread = shifted(a.radius, bits) + (abs(mid) + 2) * b.radius;
  co_return Ball(mid, spread / (abs(b.mid) - b.radius) + 3, bits);
}

Task<Ball> squareRoot(const Ball& a) {
  ensure(a.mid > 2 * a.radius, "a square root is too near zero");
  const Integer root = co_await nearRoot(shifted(a.mid, a.bits), 2);
  // For any a′ in the ball around a, the error is |√a′ − √a| ≤ |a′ − a|/√a.
  co_return Ball(root, shifted(a.radius, a.bits) / (root - 3) + 4, a.bits);
}

}  // namespace cfscope
