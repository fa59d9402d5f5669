// The plots of a range: on a number line, against one tail, over the square of two, or as a fixed point.
#pragma once

#include "model/figure/picture.h"
#include "model/view/range_view.h"

namespace cfscope {

/// `ink` is that of the range.
void drawPlot(Drawing& drawing, const Plot& plot, ColourRole colour, const Box& box, float em);

}  // namespace cfscope
