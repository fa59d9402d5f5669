// The Convergents panel: a table that scrolls, and a field in which to ask for a best fraction.
#include "model/text/text_file.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void drawApproximationField(Frame& frame, Box box) {
  const char* label = "Largest denominator, or tolerance such as 1e-6 or 0.5%";
  const auto enter = [](Viewer& viewer) {
    if (const std::string error = viewer.setApproximation(viewer.fields.text(kApproximationField)); !error.empty()) {
      viewer.notices.tell(error);
    }
    viewer.fields.focus = "";
  };
  TextField field{label, frame.viewer.fields.text(kApproximationField), &Viewer::setApproximation, enter};
  field.invalid = frame.viewer.approximation().empty() && !trimmed(field.value).empty();
  frame.widgets.field(kApproximationField, box.cutRight(std::min(box.w / 3, 130.F), kGap), field);
  frame.canvas.firstThatFits(box, {label, "Largest denominator, or tolerance", "Denominator or tolerance", "Up to"},
                             kSmall, Align::Right);
}

}  // namespace

void drawConvergentsPanel(Frame& frame, Box box) {
  constexpr float kWheelNotch = 60;
  constexpr float kFurthestBack = 1800;
  const bool presenting = frame.venue.presenting;
  if (!presenting) drawApproximationField(frame, box.cutBottom(frame.venue.compact ? kButtonHeight : 30, 4));
  if (!presenting && !frame.venue.compact && box.h > 200) drawCaption(frame, kConvergents, box.cutTop(24));
  const float wheel = frame.rules.embedded ? 0 : frame.widgets.wheel(box);
  if (const float further = kWheelNotch * wheel + frame.widgets.drag(box).y; further != 0) {
    frame.widgets.later([=](Viewer& viewer) {
      float& back = viewer.display.viewpoints[kConvergents].pan.y;
      back = std::clamp(back + further, 0.F, +kFurthestBack);
    });
  }
  drawPicture(frame, kConvergents, box);
}

}  // namespace cfscope
