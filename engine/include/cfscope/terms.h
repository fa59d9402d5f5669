// From terms to numbers and back.
#pragma once

#include <span>
#include <vector>

#include "cfscope/matrix.h"

namespace cfscope {

using Terms = std::vector<Integer>;

/// The terms from `start` on repeat every `length`.
struct Period {
  size_t start = 0;
  size_t length = 1;
  /// The first place from which the same terms follow as from this one.
  size_t firstPlaceOf(size_t index) const { return index < start ? index : start + (index - start) % length; }
  bool operator==(const Period&) const = default;
};

/// The matrix that takes the tail after these terms to the value, by a balanced product tree.
Matrix convergentsOf(std::span<const Integer> terms, Base base = kTerms);
/// Requires at least one term, and a denominator that is not 0.
Rational valueOf(std::span<const Integer> terms);

/// Moves the terms that all of `tail` shares into `terms`, until that holds `limit`, by divide and
/// conquer. `tail` is left as what follows them: the point ∞ if the fraction ended.
void extractTerms(Interval& tail, Terms& terms, size_t limit);

/// The canonical fraction: it does not end in 1, unless it is [1].
Terms termsOf(const Ratio& value);
/// The fraction with the smallest denominator in a finite interval, ends included.
Terms simplestIn(const Interval& interval);
/// The same repetition with the shortest period and the earliest start after the integer part.
Period shortestPeriod(const Terms& terms, Period period);

}  // namespace cfscope
