// Panels, modes and looks.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void fillSchedules(Sheet& sheet) {
  const Document& document = sheet.viewer.document;
  sheet.heading("Who reads what");
  std::string counts;
  for (const auto& [schedule, name] : {std::pair{Schedule::Width, "By width"}, {Schedule::Lockstep, "Lockstep"}}) {
    const bool chosen = document.run().options().schedule == schedule;
    sheet.button(name, Button(name).on(chosen), [chosen, wanted = schedule](Viewer& viewer) {
      if (!chosen) viewer.document.reschedule(wanted);
    });
    const StepCount* count = document.queries().stepCount(schedule);
    if (count == nullptr) continue;
    counts += std::string(name) + ": " + countOf(count->terms, "term") + " in " + countOf(count->top, "step") +
              " of the top machine, " + withCommas(count->all) + (count->cutShort ? "+" : "") + " in all. ";
  }
  sheet.paragraph(counts.empty() ? "Counting the steps…" : counts, kSmall);
}

}  // namespace

void fillView(Sheet& sheet) {
  const Viewer& viewer = sheet.viewer;
  const Settings& settings = viewer.settings;
  sheet.heading(sheet.frame.venue.hall ? "Panels: one or two" : "Panels: up to four");
  for (const PanelKind& kind : panelKinds()) {
    sheet.button("panel-" + std::string(kind.name), Button(kind.title).on(has(viewer.panels(), kind.name)),
                 [panel = kind.name](Viewer& v) { v.togglePanel(panel); });
  }

  sheet.heading("Teaching");
  sheet.button("predict", Button("Predict: ask before each step").on(viewer.prediction.active()), keyCommand("q"));
  sheet.button("terms-to-come", Button("Show the terms to come").on(settings.termsToCome), keyCommand("t"));
  fillSchedules(sheet);

  sheet.heading("Type size " + std::to_string(settings.typeSize) + "%, and play at " + countOf(settings.speed, "step") +
                " a minute");
  sheet.button("smaller", Button("Smaller").enabledIf(settings.typeSize > kSmallestType), keyCommand("-"));
  sheet.button("larger", Button("Larger").enabledIf(settings.typeSize < kLargestType), keyCommand("+"));
  sheet.button("slower", Button("Slower").enabledIf(settings.speed > kSpeeds.front()), keyCommand("<"));
  sheet.button("faster", Button("Faster").enabledIf(settings.speed < kSpeeds.back()), keyCommand(">"));

  sheet.heading("Look");
  sheet.button("light", Button("Light").on(!viewer.display.dark()), [](Viewer& v) { v.display.setDark(false); });
  sheet.button("dark", Button("Dark").on(viewer.display.dark()), [](Viewer& v) { v.display.setDark(true); });
  sheet.button("motion", Button("Reduce motion").on(viewer.display.reducedMotion()),
               [](Viewer& v) { v.settings.reducedMotion = !v.display.reducedMotion(); });
}

}  // namespace cfscope
