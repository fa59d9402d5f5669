// The enclosures of the value, each row magnifying the last.
#include "model/figure/narrowing_figure.h"
#include "ui/panels/panels.h"

namespace cfscope {

void drawNarrowingPanel(Frame& frame, Box box) {
  box = drawSwappableTitle(frame, box, Panel::Narrowing, "The value narrows: each row magnifies the last");
  if (frame.run().started()) {
    drawNarrowing(frame.canvas, frame.views.narrowing(), box, box.h > 240 && box.w > 400 ? 17 : 14, frame.progress,
                  frame.pointing);
  }
}

}  // namespace cfscope
