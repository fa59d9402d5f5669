// When to stop waiting on what may be a hidden value. Both paces give up by the same rules.
#pragma once

#include <algorithm>

#include "cfscope/error.h"
#include "cfscope/matrix.h"

namespace cfscope {

/// Whether a tail that gave no term is pinned to an integer, or to infinity.
inline bool willNotSettle(const Interval& tail, int64_t patience) {
  if (!tail.lo.finite()) return false;
  return tail.hi.finite() ? tail.width() < -patience * kBit : tail.lo.scale() > patience * kBit;
}

/// How narrow both inputs must be before a pole between their ends is called undecided. Large
/// coefficients and very large or small inputs earn more patience.
inline Scale poleWidth(const Matrix& matrix, const Interval& x, const Interval& y, int64_t patience) {
  Scale width = -(patience + matrix.bits()) * kBit;
  for (const Interval* input : {&x, &y}) {
    width -= input->containsZero() ? std::max<Scale>(input->magnitude(), 0) : std::abs(input->magnitude());
  }
  return width;
}

/// Whether every member is too large to hold.
inline bool beyondLimit(const Interval& value) {
  return value.finite() && value.lo.sign() == value.hi.sign() &&
         std::min(value.lo.scale(), value.hi.scale()) > kMaxBits * kBit;
}

}  // namespace cfscope
