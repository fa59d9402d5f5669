// The range of a machine whose inputs stay wide, as in bounds(-2,2)^2. The values at the corners alone would give −4 to
// 4 there, although a square is never negative.
#pragma once

#include "cfscope/matrix.h"

namespace cfscope {

/// Returns the machine's range over finite inputs. An end of the range is open unless the inputs can reach it. Set
/// `twins` if x and y are the same number.
Interval wideRangeOf(const Matrix& matrix, const Interval& x, const Interval& y, bool twins);

}  // namespace cfscope
