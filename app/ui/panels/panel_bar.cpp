// The names of all panels, each one click from being shown or put away.
#include "ui/panels/panels.h"

namespace cfscope {

void drawPanelBar(Frame& frame, Box box) {
  Viewer& viewer = frame.viewer;
  const auto offer = [&](const std::string& id, const std::string& label, bool on, bool atRight) {
    const Button button = Button(label, Button::Look::Switch).sized(13).on(on);
    const float width = frame.widgets.widthOf(button);
    return width <= box.w && frame.widgets.button(id, atRight ? box.cutRight(width) : box.cutLeft(width), button);
  };
  const Panels shown = viewer.newcomer() ? Panels{kGrid} : viewer.panels();
  for (const PanelKind& kind : panelKinds()) {
    const bool on = has(shown, kind.name);
    if (!offer("show-" + std::string(kind.name), kind.title, on, false)) continue;
    if (viewer.newcomer()) {
      viewer.display.setPanels({kind.name, on ? kNarrowing : kGrid});
    } else {
      viewer.togglePanel(kind.name);
    }
  }
  bool& toCome = viewer.settings.termsToCome;
  if (!viewer.predictor.on && offer("answer", "Show the terms to come", toCome, true)) toCome = !toCome;
}

}  // namespace cfscope
