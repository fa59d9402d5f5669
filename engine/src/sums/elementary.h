// The functions at one rational point, to `bits` bits.
//
// A series is quick at a short argument and at a tiny one. So a long argument is cut into pieces of
// doubling length, each far smaller than the last, and the addition theorem joins their results.
#pragma once

#include "sums/agenda.h"
#include "sums/ball.h"

namespace cfscope {

struct Direction {
  Ball cos;
  Ball sin;
};

Later<Interval> expAt(Agenda& agenda, const Ratio& x, int64_t bits);
/// Requires x > 0.
Later<Interval> logAt(Agenda& agenda, const Ratio& x, int64_t bits);
Later<Direction> directionAt(Agenda& agenda, const Ratio& x, int64_t bits);
/// Requires |x| ≤ 1.
Later<Interval> asinAt(Agenda& agenda, const Ratio& x, int64_t bits);
Later<Interval> atanAt(Agenda& agenda, const Ratio& x, int64_t bits);

}  // namespace cfscope
