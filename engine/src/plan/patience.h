// The rules by which both paces give up on a value that may be a rational which bounds cannot prove, such as √2·√2.
// `patience` is the number of bits to which such a value is followed.
#pragma once

#include <algorithm>

#include "cfscope/error.h"
#include "cfscope/matrix.h"

namespace cfscope {

/// Returns true if it is time to give up on a tail that has produced no term: it is narrower than 2^−patience (and so
/// is stuck around an integer), or it has no upper bound and is above 2^patience.
inline bool willNotSettle(const Interval& tail, int64_t patience) {
  if (!tail.lo.finite()) return false;
  return tail.hi.finite() ? tail.width() < -patience * kBit : tail.lo.scale() > patience * kBit;
}

/// If a machine's denominator may still be zero once both inputs are narrower than the width returned here, the value
/// is reported as undecided. Large coefficients, and very large or very small inputs, make this width smaller.
inline Scale poleWidth(const Matrix& matrix, const Interval& x, const Interval& y, int64_t patience) {
  Scale width = -(patience + matrix.bits()) * kBit;
  for (const Interval* input : {&x, &y}) {
    width -= input->containsZero() ? std::max<Scale>(input->magnitude(), 0) : std::abs(input->magnitude());
  }
  return width;
}

/// Returns true if every number in the interval is too large to hold, which means above 2^kMaxBits in size.
inline bool beyondLimit(const Interval& value) {
  return value.finite() && value.lo.sign() == value.hi.sign() &&
         std::min(value.lo.scale(), value.hi.scale()) > kMaxBits * kBit;
}

}  // namespace cfscope
