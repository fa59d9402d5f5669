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
  box = drawCaption(frame, kConvergents, box);
  drawTolerance(frame, box.cutBottom(frame.compact ? kButtonHeight : 30, 4));
  const auto steps = provingSteps(frame.run());
  const size_t count = std::min(steps.size(), kMaxConvergents);
  if (count == 0) return frame.canvas.fitted(box, "No term is proven yet.", kSmall, Align::Centre);
  if (steps.size() > count) {
    frame.canvas.fitted(box.cutTop(16), "The first " + std::to_string(count) + " only", {12, Ink::Muted});
  }

  const Type type{box.w > 400 ? 18.F : 15.F};
  const float pitch = 1.5F * type.size;
  const float total = static_cast<float>(count) * pitch;
  if (frame.moved) frame.widgets.reveal("convergents", total - pitch, total, box.h);
  const Box content = frame.widgets.beginScroll("convergents", box, total);
  const size_t first = std::min(static_cast<size_t>((box.y - content.y) / pitch), count);
  const size_t last = std::min(first + static_cast<size_t>(std::max(box.h / pitch, 0.F)) + 2, count);
  for (const ConvergentRow& row : frame.views.convergents(first, last)) {
    Box line{box.x, content.y + static_cast<float>(row.index) * pitch, box.w, pitch};
    const std::optional<size_t> step = frame.run().node() == 0 ? std::optional<size_t>(steps[row.index]) : std::nullopt;
    frame.pointing.at(frame.canvas.visiblePart(line), step);
    if (step && frame.pointing.lit == step) frame.canvas.fill(line, {Ink::Output, kWash}, 4);
    frame.canvas.fitted(line.cutLeft(box.w * 0.14F, 12), RichText(row.term, Ink::Output), type, Align::Right, 10);
    frame.canvas.fitted(line.cutRight(box.w * 0.3F, 6), row.error, {type.size, Ink::Muted}, Align::Right, 10);
    frame.canvas.fitted(line, row.fraction, type, Align::Left, 11);
    frame.widgets.readable("Convergent " + row.fraction + ", error " + row.error);
  }
  frame.widgets.endScroll();
}

}  // namespace cfscope
