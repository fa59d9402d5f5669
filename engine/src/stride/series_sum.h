// A tower at the stride pace.
#pragma once

#include "cfscope/series.h"
#include "stride/agenda.h"
#include "stride/ball.h"

namespace cfscope {

/// Level 1 at a rational argument to `bits` places, by product trees over the levels. Every level must
/// be affine in the next, as the built-in ones are, and must have a bound at this argument.
Later<Ball> sumSeries(Agenda& agenda, Series series, const Ratio& argument, int64_t bits);

/// The plain version, for any series and any finite argument: each level hands one bound to the one
/// above. The whole line if the series gives no bound there.
Later<Interval> climbTower(Agenda& agenda, std::shared_ptr<const Series> series, const Interval& argument,
                           int64_t bits);

}  // namespace cfscope
