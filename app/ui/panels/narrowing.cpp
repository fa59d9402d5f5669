// The enclosures of the value, each row magnifying the last.
#include "model/figure/narrowing_figure.h"
#include "ui/panels/panels.h"

namespace cfscope {

Box drawSwappableTitle(Frame& frame, Box box, Panel shown, const std::string& title) {
  Box line = box.cutTop(24);
  const Panel other = shown == Panel::Narrowing ? Panel::Convergents : Panel::Narrowing;
  Panels panels = frame.viewer.panels();
  if (!frame.compact && !frame.viewer.presenting() && std::count(panels.begin(), panels.end(), other) == 0) {
    const Button button = Button(titleOf(other) + " ›", Button::Look::Bare).sized(13);
    Box slot = line.cutRight(frame.widgets.widthOf(button) - 8);
    slot.x += 6;
    if (frame.widgets.button("swap", slot, button)) {
      std::replace(panels.begin(), panels.end(), shown, other);
      frame.viewer.setPanels(panels);
    }
  }
  frame.canvas.fitted(line, frame.canvas.leadIfLong(title, kCaption, line.w), kCaption);
  return box;
}

void drawNarrowingPanel(Frame& frame, Box box) {
  box = drawSwappableTitle(frame, box, Panel::Narrowing, "The value narrows: each row magnifies the last");
  if (frame.run().started())
    drawNarrowing(frame.canvas, frame.views.narrowing(), box, box.h > 240 && box.w > 400 ? 17 : 14, frame.progress,
                  frame.pointing);
}

}  // namespace cfscope
