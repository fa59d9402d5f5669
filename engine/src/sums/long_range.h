// Exact ranges cost several products for each end, which no job can split. Where the numbers are long, these give
// a slightly wider range by way of balls; elsewhere they are the plain routines that they name.
#pragma once

#include "cfscope/terms.h"
#include "sums/job_queue.h"

namespace cfscope {

/// rangeOf, for finite inputs that are known to about `bits` bits.
Later<Interval> rangeOf(JobQueue& jobs, const Matrix& matrix, const Interval& x, const Interval& y, int64_t bits);
/// rangeOf for the convergents of some terms, over a tail of at least 1.
Later<Interval> rangeOfTail(JobQueue& jobs, const Matrix& convergents, const Interval& tail);
/// rootOf
Later<Interval> rootOf(JobQueue& jobs, const Interval& x, int64_t degree, int64_t bits);

}  // namespace cfscope
