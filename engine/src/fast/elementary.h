// Enclosures of π, and of roots, exp, log and the circular functions at one rational point, to `bits` bits.
//
// A series is quick to sum if its argument has few digits, or is tiny. So an argument with many digits is cut into
// parts, each longer but far smaller than the last, and the addition theorem joins their results.
//
// An inverse function starts from a rough answer and applies exp, or cos and sin, to it. Comparing that with the
// argument leaves a tiny correction, for which the inverse function's own series is quick.
#pragma once

#include "fast/ball.h"

namespace cfscope {

/// The cosine and the sine of one angle.
struct Direction {
  Ball cos;
  Ball sin;
};

/// Encloses π to `bits` binary places, with a radius of two units in the last place.
Task<Interval> piAt(int64_t bits);
/// Encloses the root of x of this degree. Requires x > 0. The result is never a single point, even for a perfect power:
/// the simpler rootOf finds exact roots.
Task<Interval> rootAt(const Ratio& x, int64_t degree, int64_t bits);
Task<Interval> expAt(const Ratio& x, int64_t bits);
/// Encloses the natural logarithm of x. Requires x > 0.
Task<Interval> logAt(const Ratio& x, int64_t bits);
Task<Direction> directionAt(const Ratio& x, int64_t bits);
/// Encloses arcsin x. Requires |x| ≤ 1.
Task<Interval> asinAt(const Ratio& x, int64_t bits);
Task<Interval> atanAt(const Ratio& x, int64_t bits);

}  // namespace cfscope
