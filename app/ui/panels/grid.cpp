// The grid, which can be dragged and zoomed.
#include <cmath>

#include "model/view/lagrange_view.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kButtonZoom = 1.2F;
constexpr float kWheelZoom = 1.1F;
constexpr float kLeastZoom = 0.4F;
constexpr float kMostZoom = 2.5F;

bool dragged(const ScreenState& state) { return state.gridZoom != 1 || state.gridPan.x != 0 || state.gridPan.y != 0; }

void drawGridTitle(Frame& frame, Box box) {
  ScreenState& state = frame.state;
  const bool moved = dragged(state);
  const Button back = Button("‹ Map", Button::Look::Bare).sized(14).called("Back to the Map, with the key M");
  if (frame.viewer.panels() == Panels{kMap, kGrid} &&
      frame.widgets.button("to-map", box.cutRight(frame.widgets.widthOf(back)), back)) {
    frame.viewer.toggleMap();
  }
  if (!frame.viewer.display.presenting() || moved) {
    const float side = frame.compact ? kButtonHeight : 30;
    Box tools = box.cutRight(2 * side + (moved ? 70.F : 0.F));
    tools = Box::around(tools.centre(), tools.w, side);
    if (moved && frame.widgets.button("follow", tools.cutLeft(70),
                                      Button("Follow", Button::Look::Bare).sized(14).called("Follow the window"))) {
      state.gridPan = {};
      state.gridZoom = 1;
    }
    if (frame.widgets.button("zoom-out", tools.cutLeft(side),
                             Button("−", Button::Look::Bare).called("Zoom out of the grid"))) {
      state.pinch /= kButtonZoom;
    }
    if (frame.widgets.button("zoom-in", tools, Button("+", Button::Look::Bare).called("Zoom into the grid"))) {
      state.pinch *= kButtonZoom;
    }
  }
  drawCaption(frame, kGrid, box);
}

/// The grid is all but empty at step 0, which leaves room to tell a newcomer what to press.
void drawInvitation(Frame& frame, Box box) {
  box = Box::around({box.centre().x, box.bottom() - 52}, std::min(box.w, 460.F), 100);
  frame.canvas.fitted(
      box.cutTop(44, 4),
      "Press " + RichText("→", Ink::Output) + " or " + RichText("Step", Ink::Output) + " to run the machine.", {19},
      Align::Centre);
  if (frame.widgets.button("course", Box::around(box.centre(), 270, kButtonHeight), "New here? Take the course")) {
    frame.viewer.startTour(Tour::ofCourse(0));
  }
}

}  // namespace

void drawGridPanel(Frame& frame, Box box) {
  ScreenState& state = frame.state;
  const Viewer& viewer = frame.viewer;
  if (isLagrange(frame.run())) return drawCaptionedPicture(frame, kGrid, box);
  // The title says what x and y are, so it goes only if the window would not fit.
  if (box.h > 120 || dragged(state)) drawGridTitle(frame, box.cutTop(frame.compact ? 34 : 22, 2));

  // An embedded view leaves the wheel to the page around it.
  const float wheel = viewer.embedding.on ? 0 : frame.widgets.wheel(box);
  const float zoom = state.gridZoom * std::exchange(state.pinch, 1.F) * std::pow(kWheelZoom, wheel);
  state.gridZoom = std::clamp(zoom, kLeastZoom, kMostZoom);
  const Point drag = frame.widgets.drag(box);
  state.gridPan = frame.moved ? Point() : Point{state.gridPan.x + drag.x, state.gridPan.y + drag.y};

  drawPicture(frame, kGrid, box, state.gridZoom, state.gridPan);
  if (viewer.newcomer() && box.h > 260) drawInvitation(frame, box);
}

}  // namespace cfscope
