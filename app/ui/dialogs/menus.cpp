// Lists to choose from: the menu of a narrow screen, and the examples.
#include "model/lesson/course.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

void fillMenu(Sheet& sheet) {
  for (const auto& [dialog, name] : menuEntries()) {
    if (sheet.button(name, name, sheet.width())) sheet.viewer.showDialog(dialog);
  }
  if (sheet.button("Present", "Present", sheet.width())) sheet.viewer.display.present(true);
  if (sheet.button("Help", "Help", sheet.width())) sheet.viewer.showDialog(Dialog::Help);
}

void fillExamples(Sheet& sheet) {
  std::string group;
  for (const Example& example : examples()) {
    if (std::exchange(group, example.group) != example.group) sheet.heading(group);
    const Typeset set(sheet.frame.canvas, mathOf(example.reading), {16});
    const Box slot = sheet.slot(std::max(set.extent().width + 2 * kPadding, kButtonHeight));
    const bool pressed =
        sheet.frame.widgets.button("example " + example.expression, slot, Button("").called(example.expression));
    set.draw(slot, Align::Centre);
    if (pressed) sheet.viewer.load(example.expression);
  }
  sheet.heading("Your own machine");
  if (sheet.button("matrix", "Start from a matrix…")) sheet.viewer.showDialog(Dialog::Matrix);
}

}  // namespace cfscope
