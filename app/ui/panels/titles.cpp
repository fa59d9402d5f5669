// The names of the panels, and the title that swaps one for another.
#include "ui/panels/panels.h"

namespace cfscope {

std::string titleOf(Panel panel) {
  constexpr std::array kTitles{"Expression", "Grid", "Range", "Narrowing", "Convergents"};
  return kTitles.at(static_cast<size_t>(panel));
}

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

}  // namespace cfscope
