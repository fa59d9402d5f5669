// Panels, modes and looks.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void fillSchedules(Sheet& sheet) {
  Document& document = sheet.viewer.document;
  sheet.heading("Who reads what");
  std::string counts;
  for (const auto& [schedule, name] : {std::pair{Schedule::Width, "By width"}, {Schedule::Lockstep, "Lockstep"}}) {
    const bool chosen = document.run().options().schedule == schedule;
    if (sheet.button(name, Button(name).on(chosen)) && !chosen) document.reschedule(schedule);
    const StepCount* count = document.queries().stepCount(schedule);
    if (count == nullptr) continue;
    counts += std::string(name) + ": " + countOf(count->terms, "term") + " in " + countOf(count->top, "step") +
              " of the top machine, " + withCommas(count->all) + (count->cutShort ? "+" : "") + " in all. ";
  }
  sheet.paragraph(counts.empty() ? "Counting the steps…" : counts, kSmall);
}

}  // namespace

void fillView(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  sheet.heading(viewer.display.presenting() ? "Panels: one or two" : "Panels: up to four");
  for (const PanelKind& kind : panelKinds()) {
    const Button button = Button(kind.title).on(has(viewer.panels(), kind.name));
    if (sheet.button("panel-" + std::string(kind.name), button)) viewer.togglePanel(kind.name);
  }

  sheet.heading("Teaching");
  if (sheet.button("predict", Button("Predict: ask before each step").on(viewer.predictor.on))) {
    viewer.setPredicting(!viewer.predictor.on);
  }
  if (sheet.button("terms-to-come", Button("Show the terms to come").on(viewer.settings.termsToCome))) {
    viewer.settings.termsToCome = !viewer.settings.termsToCome;
  }
  fillSchedules(sheet);

  sheet.heading("Type size " + std::to_string(viewer.settings.typeSize) + "%, and play at " +
                countOf(viewer.settings.speed, "step") + " a minute");
  if (sheet.button("smaller", Button("Smaller").enabledIf(viewer.settings.typeSize > kSmallestType))) {
    viewer.display.changeTypeSize(-1);
  }
  if (sheet.button("larger", Button("Larger").enabledIf(viewer.settings.typeSize < kLargestType))) {
    viewer.display.changeTypeSize(1);
  }
  if (sheet.button("slower", Button("Slower").enabledIf(viewer.settings.speed > kSpeeds.front()))) {
    viewer.player.changeSpeed(-1);
  }
  if (sheet.button("faster", Button("Faster").enabledIf(viewer.settings.speed < kSpeeds.back()))) {
    viewer.player.changeSpeed(1);
  }

  sheet.heading("Look");
  if (sheet.button("light", Button("Light").on(!viewer.display.dark()))) viewer.display.setDark(false);
  if (sheet.button("dark", Button("Dark").on(viewer.display.dark()))) viewer.display.setDark(true);
  if (sheet.button("motion", Button("Reduce motion").on(viewer.display.reducedMotion()))) {
    viewer.settings.reducedMotion = !viewer.display.reducedMotion();
  }
}

}  // namespace cfscope
