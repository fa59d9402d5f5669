// A machine's range over inputs that stay wide, where the corners alone say too little.
#pragma once

#include "cfscope/matrix.h"

namespace cfscope {

/// For finite inputs. An end is open unless the inputs reach it. With `twins`, x and y are one number.
Interval wideRangeOf(const Matrix& matrix, const Interval& x, const Interval& y, bool twins);

}  // namespace cfscope
