// A built-in series at one point, quickly.
#pragma once

#include "cfscope/series.h"
#include "sums/ball.h"
#include "sums/job_queue.h"

namespace cfscope {

/// Level 1 at a rational argument to `bits` places, by product trees over the levels. Every level must
/// be affine in the next, as the built-in ones are, and must have a bound at this argument.
Later<Ball> sumSeries(JobQueue& jobs, Series series, const Ratio& argument, int64_t bits);

}  // namespace cfscope
