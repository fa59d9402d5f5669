// Lines of working at a given size, for a place that is not the Working panel.
#pragma once

#include "model/draw/canvas.h"
#include "model/view/working.h"

namespace cfscope {

float workingHeight(Canvas& canvas, const WorkedPart& part, float width, float em);
void drawWorking(Canvas& canvas, const WorkedPart& part, const Box& box, float em);

}  // namespace cfscope
