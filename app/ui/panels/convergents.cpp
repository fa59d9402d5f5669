// The table of convergents, and the tolerance.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr std::array<size_t, 15> kTolerances{0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 50, kMaxTolerancePlaces};

void drawTolerance(Frame& frame, Box box) {
  size_t& within = frame.viewer.within;
  const float side = box.h;
  const auto* finer = std::upper_bound(kTolerances.begin(), kTolerances.end(), within);
  const auto* here = std::lower_bound(kTolerances.begin(), kTolerances.end(), within);
  Box buttons = box.cutRight(2 * (side + 34) + 6);
  frame.canvas.fitted(
      box, "Tolerance ε: " + RichText(within == 0 ? "none" : "1e−" + std::to_string(within), Ink::Bound), {15});
  if (frame.widgets.button("looser", buttons.cutLeft(side + 34, 6), Button("Looser").sized(14).enabledIf(within > 0))) {
    within = *(here - 1);
  }
  if (frame.widgets.button("tighter", buttons, Button("Tighter").sized(14).enabledIf(finer != kTolerances.end()))) {
    within = *finer;
  }
}

}  // namespace

void drawConvergentsPanel(Frame& frame, Box box) {
  drawTolerance(frame, box.cutBottom(frame.compact ? kButtonHeight : 30, 4));
  drawPlainPanel(frame, kConvergents, box);
}

}  // namespace cfscope
