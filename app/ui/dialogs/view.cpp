// Panels, modes and looks.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

void fillView(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  sheet.heading(viewer.presenting() ? "Panels: one or two" : "Panels: up to four");
  for (const Panel panel : {Panel::Expression, Panel::Grid, Panel::Range, Panel::Narrowing, Panel::Convergents}) {
    const Panels shown = viewer.panels();
    const bool on = std::count(shown.begin(), shown.end(), panel) > 0;
    if (sheet.button("panel-" + std::string(nameOf(panel)), Button(titleOf(panel)).on(on))) viewer.togglePanel(panel);
  }

  sheet.heading("Teaching");
  if (sheet.button("predict", Button("Predict: ask before each step").on(viewer.predicting()))) {
    viewer.setPredicting(!viewer.predicting());
  }
  const bool lockstep = sheet.frame.run().options().schedule == Schedule::Lockstep;
  if (sheet.button("lockstep", Button("Read in the paper's lockstep").on(lockstep))) {
    viewer.stage.reschedule(lockstep ? Schedule::Width : Schedule::Lockstep);
  }

  sheet.heading("Type size " + std::to_string(viewer.settings.typeSize) + "%, and play at " +
                countOf(viewer.settings.speed, "step") + " a minute");
  if (sheet.button("smaller", Button("Smaller").enabledIf(viewer.settings.typeSize > kSmallestType))) {
    viewer.changeTypeSize(-1);
  }
  if (sheet.button("larger", Button("Larger").enabledIf(viewer.settings.typeSize < kLargestType))) {
    viewer.changeTypeSize(1);
  }
  if (sheet.button("slower", Button("Slower").enabledIf(viewer.settings.speed > kSpeeds.front()))) {
    viewer.changeSpeed(-1);
  }
  if (sheet.button("faster", Button("Faster").enabledIf(viewer.settings.speed < kSpeeds.back()))) viewer.changeSpeed(1);

  sheet.heading("Look");
  if (sheet.button("light", Button("Light").on(!viewer.dark()))) viewer.setDark(false);
  if (sheet.button("dark", Button("Dark").on(viewer.dark()))) viewer.setDark(true);
  if (sheet.button("motion", Button("Reduce motion").on(viewer.reducedMotion()))) {
    viewer.settings.reducedMotion = !viewer.reducedMotion();
  }
}

}  // namespace cfscope
