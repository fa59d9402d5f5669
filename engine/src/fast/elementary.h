// The functions at one rational point, to `bits` bits.
//
// A series is quick at a short argument and at a tiny one. So a long argument is cut into parts of
// growing length, each far smaller than the last, and the addition theorem joins their results. The inverse
// functions take a rough answer back through exp, or cos and sin, which leaves their own series a tiny argument.
#pragma once

#include "fast/ball.h"

namespace cfscope {

struct Direction {
  Ball cos;
  Ball sin;
};

/// Within two units of the last of `bits` places.
Task<Interval> piAt(int64_t bits);
/// Requires x > 0. It is never a point; rootOf is the plain way, and finds exact roots.
Task<Interval> rootAt(const Ratio& x, int64_t degree, int64_t bits);
Task<Interval> expAt(const Ratio& x, int64_t bits);
/// Requires x > 0.
Task<Interval> logAt(const Ratio& x, int64_t bits);
Task<Direction> directionAt(const Ratio& x, int64_t bits);
/// Requires |x| ≤ 1.
Task<Interval> asinAt(const Ratio& x, int64_t bits);
Task<Interval> atanAt(const Ratio& x, int64_t bits);

}  // namespace cfscope
