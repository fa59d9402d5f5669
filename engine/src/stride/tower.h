// Encloses the value of a tower at the stride pace, for any series and any finite interval as its argument.
#pragma once

#include "plan/tower.h"

namespace cfscope {

struct TowerValue {
  /// Encloses the tower's value. It is the whole line if a pole could not be ruled out.
  Interval value;
  int64_t levels = 0;
  /// True if more levels were needed than the budget allowed.
  bool cutOff = false;
};

/// Encloses level 1 of the tower to about `bits` binary places, or as closely as the argument's width allows. `share`
/// is the fraction of the default budget that this tower may use.
Task<TowerValue> encloseTower(const PlanNode& level, const Interval& argument, int64_t bits, const Rational& share);

}  // namespace cfscope
