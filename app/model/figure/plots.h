// Plots of a machine's range. There are four kinds: an interval on a number line, a graph of z against the tail x, a
// square of all pairs of tails (x, y), and for a square root, a graph that meets the diagonal at the root.
#pragma once

#include "model/figure/picture.h"
#include "model/view/range_view.h"

namespace cfscope {

/// Draws the plot in the box, with the range in `colour` and text of size `em`.
void drawPlot(Drawing& drawing, const Plot& plot, ColourRole colour, const Box& box, float em);

}  // namespace cfscope
