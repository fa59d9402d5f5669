// A series as both paces run it.
#pragma once

#include "cfscope/series.h"
#include "plan/plan.h"

namespace cfscope {

struct Tower {
  Series series;
  /// Set if the first levels may have no bound. Whether the later ones have one, for every argument in x.
  /// Throws if no narrower x could help.
  std::function<bool(const Interval& x)> converges{};
  /// Why level n has its bound, or has none.
  std::function<std::string(int64_t n, const Interval& x)> rule{};
  /// A node of the same value that suits the stride pace better.
  std::optional<PlanId> quicker{};
};

// Errors in these three point at the tower's place in the text.

/// Whether the argument is known well enough for level n to start.
bool canStart(const PlanNode& level, int64_t n, const Interval& argument);
/// An exact argument is built into the matrix, which leaves the next level as its one input.
Matrix levelAt(const PlanNode& level, int64_t n, const Interval& argument);
Interval boundAt(const PlanNode& level, int64_t n, const Interval& argument);

/// The one-input levels from `first` up to `end` as one. Throws if that is too long to hold.
Matrix productOfLevels(const std::function<Matrix(int64_t)>& level, int64_t first, int64_t end, const Origin& origin);

/// A tower that was not followed beyond this many terms.
struct CutOff {
  Origin origin;
  int64_t terms = 0;

  /// Says how slow it is, from the width that they gave.
  Error error(Scale width = kInfiniteScale) const;
};

}  // namespace cfscope
