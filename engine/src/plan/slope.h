// Estimates of how much a machine's output changes when an input changes. Each is a Scale: the logarithm of a slope.
#pragma once

#include <algorithm>

#include "cfscope/matrix.h"

namespace cfscope {

/// Estimates the slope of the machine's output against the input `side`, as the steepest secant along the edges of the
/// box x × y. Requires a denominator that is nowhere zero on the box.
inline Scale slopeOf(const Matrix& matrix, Side side, const Interval& x, const Interval& y) {
  const Interval& along = side == kX ? x : y;
  const auto secant = [&](const Matrix& m) {
    const Scale determinant = scaleOf(m.top(0) * m.bottom(1) - m.top(1) * m.bottom(0));
    const auto denominator = [&](const Ratio& end) {
      return m.bottom(0) == 0 ? scaleOf(m.bottom(1))
                              : scaleOf(m.bottom(0) * end.num + m.bottom(1) * end.den) - scaleOf(end.den);
    };
    return determinant - denominator(along.lo) - denominator(along.hi);
  };
  if (matrix.inputs() == 1) return secant(matrix);
  const Interval& across = side == kX ? y : x;
  return std::max(secant(matrix.fixed(1 - side, across.lo)), secant(matrix.fixed(1 - side, across.hi)));
}

/// Returns the steepest slope of √x over a positive interval, which is 1/(2√x) at its lower end.
inline Scale slopeOfSquareRoot(const Interval& x) { return -x.lo.scale() / 2 - kBit; }

}  // namespace cfscope
