// Conversions between numbers and the terms (partial quotients) of their continued fractions.
#pragma once

#include <span>
#include <vector>

#include "cfscope/matrix.h"

namespace cfscope {

using Terms = std::vector<Integer>;

/// Describes a periodic continued fraction: from index `start` on, the same `length` terms repeat for ever.
struct Period {
  size_t start = 0;
  size_t length = 1;
  /// Returns the earliest index that is at the same point of the cycle as `index`. An index before `start` is returned
  /// unchanged.
  size_t firstPlaceOf(size_t index) const { return index < start ? index : start + (index - start) % length; }
  bool operator==(const Period&) const = default;
};

/// Returns the matrix that maps the tail after these terms to the whole value. For a continued fraction, its columns
/// are the last two convergents. The terms are multiplied as a balanced tree, which is quicker for long lists.
Matrix convergentsOf(std::span<const Integer> terms, Base base = kTerms);
/// Returns the value of a finite continued fraction. Requires at least one term, and a denominator that is not 0.
Rational valueOf(std::span<const Integer> terms);

/// Appends to `terms` the leading terms that all numbers in `tail` share, stopping when `terms` has `limit` entries.
/// `tail` becomes the tail after those terms, which is the point ∞ if the fraction ended. Works by divide and conquer.
void extractTerms(Interval& tail, Terms& terms, size_t limit);

/// Returns the continued fraction of a rational in canonical form: its last term is not 1, unless it is just [1].
Terms termsOf(const Ratio& value);
/// Returns the terms of the fraction with the smallest denominator in a finite interval. Both ends count as included.
Terms simplestIn(const Interval& interval);
/// Returns the shortest period that describes the same terms as `period`, starting as early as possible. The start is
/// not moved back to index 0, so [1; 1, 1, …] stays [1; (1)].
Period shortestPeriod(const Terms& terms, Period period);

}  // namespace cfscope
