// Any tower over any finite argument.
#pragma once

#include "plan/tower.h"

namespace cfscope {

struct TowerValue {
  /// The whole line if a pole could not be ruled out.
  Interval value;
  int64_t levels = 0;
  /// The budget allowed no more levels.
  bool cutOff = false;
};

/// Level 1 to about `bits` places, or as closely as the argument allows, on this share of the usual budget.
Task<TowerValue> encloseTower(const PlanNode& level, const Interval& argument, int64_t bits, const Rational& share);

}  // namespace cfscope
