// The Grid panel, with its controls for dragging and zooming.
#include <cmath>

#include "model/view/formulas.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kButtonZoom = 1.2F;
constexpr float kWheelZoom = 1.1F;

bool dragged(const Frame& frame) {
  const Viewpoint viewpoint = frame.viewer.display.viewpointOf(kGrid);
  return viewpoint.zoom != 1 || viewpoint.pan.x != 0 || viewpoint.pan.y != 0;
}

Command moveGrid(float factor, Point drag = {}) {
  return [=](Viewer& viewer) {
    viewer.display.zoomGrid(factor);
    Point& pan = viewer.display.viewpoints[kGrid].pan;
    pan = {pan.x + drag.x, pan.y + drag.y};
  };
}

void drawGridTitle(Frame& frame, Box box) {
  Widgets& widgets = frame.widgets;
  const bool moved = dragged(frame);
  const Button back = Button("‹ Map", Button::Look::Bare).sized(14).called("Back to the Map, with the key M");
  if (frame.viewer.panels() == Panels{kMap, kGrid}) {
    widgets.button("to-map", box.cutRight(widgets.widthOf(back)), back, &Viewer::toggleMap);
  }
  if (!frame.venue.presenting || moved) {
    const float side = frame.venue.compact ? kButtonHeight : 30;
    Box tools = box.cutRight(2 * side + (moved ? 70.F : 0.F));
    tools = Box::around(tools.centre(), tools.w, side);
    if (moved) {
      widgets.button("follow", tools.cutLeft(70),
                     Button("Follow", Button::Look::Bare).sized(14).called("Follow the window"),
                     [](Viewer& viewer) { viewer.display.viewpoints.erase(kGrid); });
    }
    widgets.button("zoom-out", tools.cutLeft(side), Button("−", Button::Look::Bare).called("Zoom out of the grid"),
                   moveGrid(1 / kButtonZoom));
    widgets.button("zoom-in", tools, Button("+", Button::Look::Bare).called("Zoom into the grid"),
                   moveGrid(kButtonZoom));
  }
  drawCaption(frame, kGrid, box);
}

}  // namespace

void drawGridPanel(Frame& frame, Box box) {
  if (isLagrange(frame.run())) return drawCaptionedPicture(frame, kGrid, box);
  // The title says what x and y stand for, so leave it out only if the panel is too low to show the matrix as well.
  if (box.h > 120 || dragged(frame)) drawGridTitle(frame, box.cutTop(frame.venue.compact ? 34 : 22, 2));

  // An embedded view ignores the mouse wheel, so that the wheel still scrolls the page around it.
  const float wheel = frame.rules.embedded ? 0 : frame.widgets.wheel(box);
  const Point drag = frame.widgets.drag(box);
  if (wheel != 0 || drag.x != 0 || drag.y != 0) frame.widgets.later(moveGrid(std::pow(kWheelZoom, wheel), drag));
  drawPicture(frame, kGrid, box);
}

}  // namespace cfscope
