// A Tower describes a series to both paces. Level n is a machine that reads the argument and level n + 1, and level 1
// has the value of the series.
#pragma once

#include "cfscope/series.h"
#include "plan/plan.h"

namespace cfscope {

struct Tower {
  Series series;
  /// Returns true if all levels from some depth on have a-priori bounds for every argument in x, and false if x must be
  /// narrowed first. Throws if narrowing cannot help. Set only for a tower whose first levels may have no bound.
  std::function<bool(const Interval& x)> converges{};
  /// Returns a sentence for the user on why level n has its a-priori bound, or why it has none.
  std::function<std::string(int64_t n, const Interval& x)> rule{};
  /// Another node with the same value, which the stride pace computes instead because it is quicker there.
  std::optional<PlanId> quicker{};
};

// If an error in one of the next three functions has no position, they make it point at the series in the user's text.

/// Returns true if the argument is known well enough for level n to start.
bool canStart(const PlanNode& level, int64_t n, const Interval& argument);
/// Returns the matrix of level n. An argument that is a single point is built into the matrix, which then has the next
/// level as its only input.
Matrix levelAt(const PlanNode& level, int64_t n, const Interval& argument);
/// Returns the a-priori bound of level n.
Interval boundAt(const PlanNode& level, int64_t n, const Interval& argument);

/// Composes the one-input levels from `first` up to but not including `end` into one matrix. Throws if its entries are
/// too long to hold.
Matrix productOfLevels(const std::function<Matrix(int64_t)>& level, int64_t first, int64_t end, const Origin& origin);

/// Records that a tower was given up after `terms` terms of its series.
struct CutOff {
  Origin origin;
  int64_t terms = 0;

  /// Returns the error "converges too slowly", which says how many decimal places an enclosure of this width gives.
  Error error(Scale width = kInfiniteScale) const;
};

}  // namespace cfscope
