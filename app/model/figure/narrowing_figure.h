// Draws the narrowing, on the screen and in exports alike.
#pragma once

#include "model/draw/canvas.h"
#include "model/view/narrowing_view.h"

namespace cfscope {

/// Shows as many of the last rows as fit. `progress` is that of the last step's motion.
void drawNarrowing(Canvas& canvas, const NarrowingView& view, Box box, float typeSize, float progress,
                   Pointing& pointing);
Point wholeNarrowingSize(const NarrowingView& view, float typeSize);

}  // namespace cfscope
