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
  Ball widened(const Integer& units) const { return {mid, radius + units, bits}; }
  /// The farthest that a member is from zero, in units of the last place.
  Integer reach() const { return abs(mid) + radius; }
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
/// a·b, given the product of the middles, which is the long part.
Ball productOf(const Ball& a, const Ball& b, const Integer& mids);

}  // namespace cfscope
