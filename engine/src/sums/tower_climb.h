// Any series over any finite argument, plainly.
#pragma once

#include "cfscope/series.h"
#include "sums/job_queue.h"

namespace cfscope {

/// Each level hands one bound to the one above. The whole line if the series gives no bound there.
Later<Interval> climbTower(JobQueue& jobs, std::shared_ptr<const Series> series, const Interval& argument,
                           int64_t bits);

}  // namespace cfscope
