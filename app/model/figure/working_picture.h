// Measures and draws one part of a working at a fixed font size `em`, for use outside the Working panel.
#pragma once

#include "model/draw/canvas.h"
#include "model/view/working.h"

namespace cfscope {

float workingHeight(Canvas& canvas, const WorkedPart& part, float width, float em);
void drawWorking(Canvas& canvas, const WorkedPart& part, const Box& box, float em);

}  // namespace cfscope
