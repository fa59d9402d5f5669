// An interval as a fixed-point middle and radius: one long multiplication a product instead of four.
#pragma once

#include "cfscope/interval.h"

namespace cfscope {

/// (mid ± radius) / 2^bits. Every operation rounds outward; operands have the same `bits`.
struct Ball {
  Integer mid;
  Integer radius;
  int64_t bits = 0;

  static Ball of(const Ratio& value, int64_t bits);
  /// Requires a finite interval.
  static Ball of(const Interval& interval, int64_t bits);

  Interval interval() const;
  /// Multiplied by num/(den·2^shift), with den > 0.
  Ball times(const Integer& num, const Integer& den = 1, int64_t shift = 0) const;
  Ball times(const Ratio& factor) const { return times(factor.num, factor.den); }
  /// Requires a ball well above zero.
  Ball squareRoot() const;
  Ball widened(const Integer& units) const { return {mid, radius + units, bits}; }
  /// The farthest that a member is from zero, in units of the last place.
  Integer reach() const { return abs(mid) + radius; }
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Ball& a, const Ball& b);
/// a·b, given the product of the middles.
Ball productOf(const Ball& a, const Ball& b, const Integer& mids);

}  // namespace cfscope
