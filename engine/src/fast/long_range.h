// Exact ranges cost several products for each end, which cannot be split into pieces. Where the numbers are long, these
// give a slightly wider range by way of balls; elsewhere they are the plain routines that they name.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

/// rangeOf, for finite inputs that are known to about `bits` bits.
Task<Interval> rangeInSlices(const Matrix& matrix, const Interval& x, const Interval& y, int64_t bits);
/// rangeOf for the convergents of some terms, over a tail of at least 1.
Task<Interval> rangeOfTail(const Matrix& convergents, const Interval& tail);
/// rootOf
Task<Interval> rootInSlices(const Interval& x, int64_t degree, int64_t bits);

}  // namespace cfscope
