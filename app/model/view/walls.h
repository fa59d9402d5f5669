// The geometry of the walls of a machine's next term. A wall is a value at which that term changes, and a cell is the
// interval between two neighbouring walls.
#pragma once

#include "cfscope/format.h"
#include "cfscope/state.h"

namespace cfscope {

/// Converts between the machine's tail and its whole value. Points are given as tails, so wall k is just the integer k,
/// and the cell of the term k runs from k to k + 1. Unlike values, tails need few digits however long the run is.
class Walls {
 public:
  explicit Walls(const MachineState& state);

  Ratio valueAt(const Ratio& tail) const { return convergents.valueAt(tail); }
  /// Returns log2 of the distance between the values that have the tails `a` and `b`.
  double logDistance(const Ratio& a, const Ratio& b) const;
  /// Returns the distance between the values of two tails as text, rounded up. It works with logarithms, since
  /// computing the exact distance could take longer than a frame.
  std::string distanceText(const Ratio& a, const Ratio& b) const;
  /// Returns whether larger terms give smaller values, and so lie further left. That is so after an odd number of
  /// terms.
  bool reversed() const { return bent() && produced % 2 == 1; }
  /// Returns the position of a tail's value in a row that spans the tails in `view`: 0 at the left, and 1 at the right.
  float shareOf(const Ratio& tail, const Interval& view) const;

  /// Returns the interval of tails that a row should span: the bar, the cell of `term` if that is known, and a margin.
  /// `outer` is the interval that the row above spanned, and `earlier` is the bar of that row.
  Interval viewOf(const Interval& bar, const std::optional<Integer>& term, const Interval& earlier,
                  const Interval& outer) const;

  Matrix convergents;
  Base base;
  size_t produced;

 private:
  /// Returns whether the walls are unevenly spaced. Once a term is produced they crowd towards its convergent. Before
  /// the first term, and for digits, they are evenly spaced.
  bool bent() const { return base == kTerms && produced > 0; }
  Interval widened(const Interval& tails, const Ratio& share) const;

  /// An approximation of q′/q, the ratio of the denominators of the last two convergents. The value is a linear
  /// function of 1/(tail + q′/q).
  Ratio bend_;
};

/// Returns the cell of a term k: the closed interval of tails from k to k + 1.
inline Interval cellOf(const Integer& term) { return {Ratio(term), Ratio(Integer(term + 1))}; }

/// Returns an identifier for wall k of the term at `index`, so that two panels can highlight the same wall.
inline std::string wallName(size_t index, const Integer& k) { return std::to_string(index) + " " + abbreviate(k); }

}  // namespace cfscope
