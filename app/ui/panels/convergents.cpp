// The table of convergents, which scrolls, and the field that asks for a fraction.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void drawWishField(Frame& frame, Box box) {
  ScreenState& state = frame.state;
  Wish& wish = frame.viewer.wish;
  // A link or a lesson may have brought another.
  if (std::exchange(state.wishShown, wish.text) != wish.text) {
    state.wishTyped = wish.text;
    state.wishFault.clear();
  }
  const char* label = "Largest denominator, or tolerance such as 1e-6 or 0.5%";
  const Widgets::Edit edit = frame.widgets.field("wish", box.cutRight(std::min(box.w / 3, 130.F), kGap), label,
                                                 state.wishTyped, !state.wishFault.empty());
  if (edit.changed || edit.submitted) {
    try {
      wish = Wish(state.wishTyped);
      state.wishShown = wish.text;
      state.wishFault.clear();
    } catch (const Error& error) {
      state.wishFault = error.what();
    }
  }
  if (edit.submitted) frame.widgets.requestFocus("");
  if (edit.submitted && !state.wishFault.empty()) frame.viewer.notices.tell(state.wishFault);
  frame.canvas.firstThatFits(box, {label, "Largest denominator, or tolerance", "Denominator or tolerance", "Up to"},
                             kSmall, Align::Right);
}

}  // namespace

void drawConvergentsPanel(Frame& frame, Box box) {
  constexpr float kWheelNotch = 60;
  constexpr float kFurthestBack = 1800;
  const bool hall = frame.viewer.display.presenting();
  if (!hall) drawWishField(frame, box.cutBottom(frame.compact ? kButtonHeight : 30, 4));
  if (!hall && !frame.compact && box.h > 200) drawCaption(frame, kConvergents, box.cutTop(24));
  float& back = frame.state.convergentsBack;
  const float wheel = frame.viewer.embedding.on ? 0 : frame.widgets.wheel(box);
  back = frame.moved ? 0 : std::clamp(back + kWheelNotch * wheel + frame.widgets.drag(box).y, 0.F, kFurthestBack);
  drawPicture(frame, kConvergents, box, 1, {0, back});
}

}  // namespace cfscope
