// A Ball is an interval held as a fixed-point middle and radius. Multiplying two balls takes one long multiplication,
// where multiplying two intervals by their ends takes four.
#pragma once

#include "cfscope/interval.h"
#include "core/task.h"

namespace cfscope {

/// The interval (mid ± radius) / 2^bits, so `bits` is the number of binary places. Every operation rounds outward, and
/// the operands of an operation must have the same `bits`.
struct Ball {
  Integer mid;
  Integer radius;
  int64_t bits = 0;

  Ball() = default;
  Ball(Integer middle, Integer units, int64_t places)
      : mid(std::move(middle)), radius(std::move(units)), bits(places) {}
  static Ball whole(const Integer& value, int64_t bits) { return {shifted(value, bits), 0, bits}; }
  static Ball of(const Ratio& value, int64_t bits);
  /// Returns a ball that contains the interval, which must be finite.
  static Ball of(const Interval& interval, int64_t bits);

  Interval interval() const;
  /// Returns the middle of the ball as a fraction. Requires bits ≥ 0.
  Ratio middle() const { return {mid, shifted(1, bits)}; }
  Ball widened(const Integer& units) const { return {mid, radius + units, bits}; }
  Ball withPlaces(int64_t places) const;
  /// Returns the largest absolute value in the ball, in units of 2^−bits.
  Integer reach() const { return abs(mid) + radius; }
  /// Returns the sign of the numbers in the ball, or 0 if the ball contains zero.
  int sign() const { return abs(mid) > radius ? sgn(mid) : 0; }
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Integer& factor, const Ball& a);

/// Encloses the value as Ball::of does, but in slices of work, so that the ratio may be of any length.
Task<Ball> ballOf(const Ratio& value, int64_t bits);
Task<Ball> multiply(const Ball& a, const Ball& b);
/// Returns a/b to `bits` binary places. Requires that b does not contain zero.
Task<Ball> divide(const Ball& a, const Ball& b, int64_t bits);
/// Returns √a. Requires a ball well above zero: its middle must be more than twice its radius.
Task<Ball> squareRoot(const Ball& a);

}  // namespace cfscope
