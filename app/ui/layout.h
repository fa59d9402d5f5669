// Where everything goes, for a hall, a desk, a phone or an iframe.
#pragma once

#include "ui/frame.h"

namespace cfscope {

/// How many of the window's points make one unit of layout.
float zoomFor(const Viewer& viewer, Point window);
void drawScreen(Frame& frame, const Box& screen);

}  // namespace cfscope
