// Lists to choose from: the menu of a narrow screen, and the examples.
#include "model/lesson/course.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

void fillMenu(Sheet& sheet) {
  const auto chosen = [&](const std::string& name) { return sheet.button(name, name, sheet.width()); };
  for (const Dialog dialog : kMenuDialogs) {
    if (chosen(titleOf(dialog))) sheet.viewer.showDialog(dialog);
  }
  if (chosen("Present")) sheet.viewer.display.present(true);
  if (chosen("Help")) sheet.viewer.showDialog(Dialog::Help);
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
    if (pressed) sheet.viewer.enter(example.expression);
  }
  sheet.heading("Your own machine");
  if (sheet.button("matrix", "Start from a matrix…")) sheet.viewer.showDialog(Dialog::Matrix);
}

}  // namespace cfscope
