// The geometry of the walls of a machine's next term. A wall is a value at which that term changes, and a cell is the
// interval between two neighbouring walls.
#pragma once

#include "cfscope/format.h"
#include "cfscope/state.h"

namespace cfscope {

/// Converts a machine's tail to the whole value that it gives with the terms so far. Points on the number line are
/// passed as tails, because those need few digits however long the run is. So a wall is just an integer k, and the cell
/// of the term k runs from k to k + 1.
class Walls {
 public:
  explicit Walls(const MachineState& state);

  Ratio valueAt(const Ratio& tail) const { return convergents.valueAt(tail); }
  /// Returns log2 of the distance between the values that have the tails `a` and `b`.
  double logDistance(const Ratio& a, const Ratio& b) const;
  /// Returns the distance between the values that have the tails `a` and `b`, as text, rounded up. It works with
  /// logarithms, since computing the exact distance could take longer than a frame.
  std::string distanceText(const Ratio& a, const Ratio& b) const;
  /// Returns whether larger terms give smaller values, and so lie further left. That is so after an odd number of
  /// terms.
  bool reversed() const { return bent() && produced % 2 == 1; }
  /// Returns where to draw the value that has this tail, from 0 at the left to 1 at the right, on a number line that
  /// shows the values whose tails are in `view`.
  float shareOf(const Ratio& tail, const Interval& view) const;

  /// Returns the interval of tails that a row of the Narrowing panel should show: the range `bar`, the cell of `term`
  /// if that is known, and a margin. `outer` is the interval that the row above showed, and `earlier` is the range in
  /// it.
  Interval viewOf(const Interval& bar, const std::optional<Integer>& term, const Interval& earlier,
                  const Interval& outer) const;

  Matrix convergents;
  Base base;
  size_t produced;

 private:
  /// Returns whether the walls are unevenly spaced. Once a term is produced, the walls of ever larger next terms crowd
  /// towards the latest convergent. Before the first term, and for digits, walls are evenly spaced.
  bool bent() const { return base == kTerms && produced > 0; }
  Interval widened(const Interval& tails, const Ratio& share) const;

  /// An approximation of q′/q, where q is the denominator of the latest convergent and q′ that of the one before. It is
  /// all that is needed to place a tail on the number line, since the value is linear in 1/(tail + q′/q).
  Ratio bend_;
};

/// Returns the cell of a term k: the closed interval of tails from k to k + 1.
inline Interval cellOf(const Integer& term) { return {Ratio(term), Ratio(Integer(term + 1))}; }

/// Returns an identifier for the fraction made of the value's first `index` terms followed by k. The Narrowing panel
/// shows it as a wall and the Convergents panel as a row, and this lets them highlight it together.
inline std::string wallName(size_t index, const Integer& k) { return std::to_string(index) + " " + abbreviate(k); }

}  // namespace cfscope
