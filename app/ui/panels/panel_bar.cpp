// The row of panel names. Clicking a name shows or hides that panel.
#include "ui/panels/panels.h"

namespace cfscope {

void drawPanelBar(Frame& frame, Box box) {
  const Viewer& viewer = frame.viewer;
  const auto offer = [&](const std::string& id, const std::string& label, bool on, bool atRight,
                         const Command& command) {
    const Button button = Button(label, Button::Look::Switch).sized(13).on(on);
    const float width = frame.widgets.widthOf(button);
    if (width <= box.w) frame.widgets.button(id, atRight ? box.cutRight(width) : box.cutLeft(width), button, command);
  };
  const Panels shown = viewer.newcomer() ? Panels{kWorking} : viewer.panels();
  for (const PanelKind& kind : panelKinds()) {
    const bool on = has(shown, kind.name);
    offer("show-" + std::string(kind.name), kind.title, on, false, [panel = kind.name, on](Viewer& v) {
      v.newcomer() ? v.display.arrange({{panel, on ? kGrid : kWorking}}) : v.togglePanel(panel);
    });
  }
  if (!frame.rules.hidesAnswers) {
    offer("answer", "Show the terms to come", viewer.settings.termsToCome, true, keyCommand("t"));
  }
}

}  // namespace cfscope
