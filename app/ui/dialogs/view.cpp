// The View dialog, which chooses the panels, the teaching aids, the schedule, the speed and the appearance.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

Command rerunsWith(const Options& options) {
  return [options](Viewer& viewer) {
    if (viewer.document.run().options() != options) viewer.document.rerun(options);
  };
}

void fillSchedules(Sheet& sheet) {
  const Document& document = sheet.viewer.document;
  sheet.heading("Who reads what");
  std::string counts;
  const Options options = document.run().options();
  for (const auto& [schedule, name] : {std::pair{Schedule::Width, "By width"},
                                       {Schedule::Lockstep, "Lockstep"},
                                       {Schedule::Gosper, "Gosper's original"}}) {
    Options wanted = options;
    wanted.schedule = schedule;
    sheet.button(name, Button(name).on(wanted == options), rerunsWith(wanted));
    const StepCount* count = document.queries().stepCount(schedule);
    if (count == nullptr) continue;
    counts += std::string(name) + ": " + countOf(count->terms, "term") + " in " + countOf(count->top, "step") +
              " of the top machine, " + withCommas(count->all) + (count->cutShort ? "+" : "") + " in all. ";
  }
  sheet.button("unreduced", Button("No reduction").on(!options.reduce),
               rerunsWith(rivalOptions(options, Versus::Reduction)));
  sheet.paragraph(counts.empty() ? "Counting the steps…" : counts, kSmall);

  sheet.heading("Side by side");
  for (const auto& [versus, name] : {std::pair{Versus::Gosper, "Collins and Gosper"},
                                     {Versus::Lockstep, "By width and lockstep"},
                                     {Versus::Reduction, "With and without reduction"}}) {
    const bool shown = has(sheet.viewer.panels(), kVersus) && sheet.viewer.display.versus == versus;
    sheet.button("versus-" + std::string(kVersusNames.at(static_cast<size_t>(versus))), Button(name).on(shown),
                 [chosen = versus](Viewer& viewer) { viewer.toggleVersus(chosen); });
  }
}

}  // namespace

void fillView(Sheet& sheet) {
  const Viewer& viewer = sheet.viewer;
  const Settings& settings = viewer.settings;
  sheet.heading(sheet.frame.venue.presenting ? "Panels: one or two" : "Panels: up to four");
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
