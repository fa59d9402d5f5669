// The functions over a finite interval inside their domain, to about `bits` bits.
#pragma once

#include "plan/plan.h"
#include "sums/job_queue.h"

namespace cfscope {

/// For Exp, Log, Cos, Sin, Asin and Atan. A narrow interval is evaluated at one end and widened by the
/// function's slope, unless `tight` asks for the exact range of an argument that will get no narrower.
Later<Interval> rangeOfFunction(JobQueue& jobs, PlanNode::Kind kind, const Interval& x, int64_t bits, bool tight);

/// The same for a real root.
Later<Interval> rangeOfRoot(JobQueue& jobs, const Interval& x, int64_t degree, int64_t bits, bool tight);

}  // namespace cfscope
