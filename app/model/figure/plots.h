// Plots of a machine's range: on a number line, as a graph against one input's tail, over the square of two inputs'
// tails, or as the fixed point that gives a square root.
#pragma once

#include "model/figure/picture.h"
#include "model/view/range_view.h"

namespace cfscope {

/// Draws the plot in the box, with the range in `colour` and text of size `em`.
void drawPlot(Drawing& drawing, const Plot& plot, ColourRole colour, const Box& box, float em);

}  // namespace cfscope
