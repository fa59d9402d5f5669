// The functions at one rational point, to `bits` bits.
//
// A series is quick at a short argument and at a tiny one. So a long argument is cut into pieces of
// growing length, each far smaller than the last, and the addition theorem joins their results. The inverse
// functions take a rough answer back through exp, or cos and sin, which leaves their own series a tiny argument.
#pragma once

#include "sums/ball.h"
#include "sums/job_queue.h"

namespace cfscope {

struct Direction {
  Ball cos;
  Ball sin;
};

/// Within two units of the last of `bits` places.
Later<Interval> piAt(JobQueue& jobs, int64_t bits);
/// Requires x > 0. It is never a point; rootOf is the plain way, and finds exact roots.
Later<Interval> rootAt(JobQueue& jobs, const Ratio& x, int64_t degree, int64_t bits);
Later<Interval> expAt(JobQueue& jobs, const Ratio& x, int64_t bits);
/// Requires x > 0.
Later<Interval> logAt(JobQueue& jobs, const Ratio& x, int64_t bits);
Later<Direction> directionAt(JobQueue& jobs, const Ratio& x, int64_t bits);
/// Requires |x| ≤ 1.
Later<Interval> asinAt(JobQueue& jobs, const Ratio& x, int64_t bits);
Later<Interval> atanAt(JobQueue& jobs, const Ratio& x, int64_t bits);

}  // namespace cfscope
