// The walls of the term that is open: the values at which that term changes.
#pragma once

#include "cfscope/format.h"
#include "cfscope/state.h"

namespace cfscope {

/// A value is named here by its tail, so wall k is the whole number k, and the term k has the cell from k to k + 1.
/// Tails stay short however long the run is.
class Walls {
 public:
  explicit Walls(const MachineState& state);

  Ratio valueAt(const Ratio& tail) const { return convergents.valueAt(tail); }
  /// log2 of the distance between the values of two tails.
  double logDistance(const Ratio& a, const Ratio& b) const;
  /// That distance, rounded up. It comes from lengths alone, since multiplying out could take longer than a frame.
  std::string distanceText(const Ratio& a, const Ratio& b) const;
  /// Whether larger terms lie further left.
  bool reversed() const { return bent() && produced % 2 == 1; }
  /// Where a tail's value lies in a row that shows `view`: 0 at the left, and 1 at the right.
  float shareOf(const Ratio& tail, const Interval& view) const;

  /// What a row should show of the bar's surroundings. The row above showed `outer`, and had the bar `earlier`.
  Interval viewOf(const Interval& bar, const std::optional<Integer>& term, const Interval& earlier,
                  const Interval& outer) const;

  Matrix convergents;
  Base base;
  size_t produced;

 private:
  /// After a term the walls crowd toward its convergent. Whole numbers and digits are evenly spaced.
  bool bent() const { return base == kTerms && produced > 0; }
  Interval widened(const Interval& tails, const Ratio& share) const;

  /// q′/q, roughly. The value is then linear in 1/(tail + q′/q).
  Ratio bend_;
};

/// The tails that give this term, with the walls on both sides.
inline Interval cellOf(const Integer& term) { return {Ratio(term), Ratio(Integer(term + 1))}; }

/// Names wall k of the term at this index, so that two panels can light the same one.
inline std::string wallName(size_t index, const Integer& k) { return std::to_string(index) + " " + abbreviate(k); }

}  // namespace cfscope
