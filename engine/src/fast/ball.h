// An interval as a fixed-point middle and radius: one long multiplication a product instead of four.
#pragma once

#include "cfscope/interval.h"
#include "core/task.h"

namespace cfscope {

/// (mid ± radius) / 2^bits. Every operation rounds outward; operands have the same `bits`.
struct Ball {
  Integer mid;
  Integer radius;
  int64_t bits = 0;

  Ball() = default;
  Ball(Integer middle, Integer units, int64_t places)
      : mid(std::move(middle)), radius(std::move(units)), bits(places) {}
  static Ball whole(const Integer& value, int64_t bits) { return {shifted(value, bits), 0, bits}; }
  static Ball of(const Ratio& value, int64_t bits);
  /// Requires a finite interval.
  static Ball of(const Interval& interval, int64_t bits);

  Interval interval() const;
  /// Requires bits ≥ 0.
  Ratio middle() const { return {mid, shifted(1, bits)}; }
  Ball widened(const Integer& units) const { return {mid, radius + units, bits}; }
  Ball withPlaces(int64_t places) const;
  /// The farthest that a member is from zero, in units of the last place.
  Integer reach() const { return abs(mid) + radius; }
  /// 0 if it holds zero.
  int sign() const { return abs(mid) > radius ? sgn(mid) : 0; }
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Integer& factor, const Ball& a);

/// Ball::of, for a ratio of any length.
Task<Ball> ballOf(const Ratio& value, int64_t bits);
Task<Ball> multiply(const Ball& a, const Ball& b);
/// To `bits` places. Requires a divisor that does not hold zero.
Task<Ball> divide(const Ball& a, const Ball& b, int64_t bits);
/// Requires a ball well above zero.
Task<Ball> squareRoot(const Ball& a);

}  // namespace cfscope
