// The table of convergents, which scrolls, and the field that asks for a fraction.
#include "model/text/text_file.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

/// Returns why the text will not do, and then there is no wish.
std::string readWish(Wish& wish, const std::string& text) {
  try {
    wish = Wish(text);
    return "";
  } catch (const Error& error) {
    wish = {};
    return error.what();
  }
}

void drawWishField(Frame& frame, Box box) {
  ScreenState& state = frame.state;
  Wish& wish = frame.viewer.wish;
  std::string& typed = state.fields["wish"];
  // A link or a lesson may have brought another.
  if (std::exchange(state.wishShown, wish.text) != wish.text) typed = wish.text;
  const char* label = "Largest denominator, or tolerance such as 1e-6 or 0.5%";
  const TextField field{.label = label, .invalid = wish.empty() && !trimmed(typed).empty()};
  const Widgets::Edit edit = frame.widgets.field("wish", box.cutRight(std::min(box.w / 3, 130.F), kGap), field, typed);
  if (edit.changed || edit.submitted) {
    const std::string error = readWish(wish, typed);
    state.wishShown = wish.text;
    if (edit.submitted && !error.empty()) frame.viewer.notices.tell(error);
  }
  if (edit.submitted) frame.widgets.requestFocus("");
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
