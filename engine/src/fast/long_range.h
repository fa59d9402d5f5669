// Versions of rangeOf and rootOf that run in slices of work. An exact range costs several products for each end, and
// cannot be paused. So for long numbers these functions use balls, and return a slightly wider range. For short numbers
// they just call rangeOf or rootOf.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

/// Encloses the range of the matrix over x and y. The inputs must be finite, and are known to about `bits` bits.
Task<Interval> rangeInSlices(const Matrix& matrix, const Interval& x, const Interval& y, int64_t bits);
/// Encloses the value of a continued fraction, from the matrix of its first terms and a tail that is at least 1.
Task<Interval> rangeOfTail(const Matrix& convergents, const Interval& tail);
/// Encloses the root of x of this degree, to `bits` significant bits.
Task<Interval> rootInSlices(const Interval& x, int64_t degree, int64_t bits);

}  // namespace cfscope
