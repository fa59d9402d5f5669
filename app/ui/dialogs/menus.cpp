// Two dialogs that are lists of buttons: the menu of a narrow screen, and the examples.
#include "model/lesson/course.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

void fillMenu(Sheet& sheet) {
  const auto offer = [&](const std::string& name, const Command& command) {
    sheet.button(name, name, command, sheet.width());
  };
  for (const Dialog dialog : kMenuDialogs) offer(titleOf(dialog), opens(dialog));
  offer("Present", keyCommand("F5"));
  offer("Help", opens(Dialog::Help));
}

void fillExamples(Sheet& sheet) {
  std::string group;
  for (const Example& example : examples()) {
    if (std::exchange(group, example.group) != example.group) sheet.heading(group);
    const Typeset set(sheet.frame.canvas, mathOf(example.reading), {16});
    const Box slot = sheet.slot(std::max(set.extent().width + 2 * kPadding, kButtonHeight));
    sheet.frame.widgets.button("example " + example.expression, slot, Button("").called(example.expression),
                               runs(example.expression));
    set.draw(slot, Align::Centre);
  }
  sheet.heading("Your own machine");
  sheet.button("matrix", "Start from a matrix…", opens(Dialog::Matrix));
}

}  // namespace cfscope
