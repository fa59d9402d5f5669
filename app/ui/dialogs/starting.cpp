// The ways to start somewhere else: the menu, the examples, a matrix and a step number.
#include "model/lesson/course.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

void fillMenu(Sheet& sheet) {
  for (const auto& [dialog, name] : menuEntries()) {
    if (sheet.button(name, name, sheet.width())) sheet.viewer.showDialog(dialog);
  }
  if (sheet.button("Present", "Present", sheet.width())) sheet.viewer.setPresenting(true);
  if (sheet.button("Help", "Help", sheet.width())) sheet.viewer.showDialog(Dialog::Help);
}

void fillExamples(Sheet& sheet) {
  std::string group;
  for (const Example& example : examples()) {
    if (std::exchange(group, example.group) != example.group) sheet.heading(group);
    if (sheet.button("example " + example.expression, Button(example.expression).sized(15)))
      sheet.viewer.load(example.expression);
  }
  sheet.heading("Your own machine");
  if (sheet.button("matrix", "Start from a matrix…")) sheet.viewer.showDialog(Dialog::Matrix);
}

void fillMatrix(Sheet& sheet) {
  std::string& kind = sheet.remembered("matrix inputs", "1");
  if (sheet.button("one-input", Button("One input").on(kind == "1"))) kind = "1";
  if (sheet.button("two-inputs", Button("Two inputs").on(kind == "2"))) kind = "2";
  const bool two = kind == "2";
  sheet.paragraph(
      withInputInks(two ? "z = (a·xy + b·x + c·y + d) / (e·xy + f·x + g·y + h)" : "z = (p·x + q) / (r·x + s)"), {18});

  const std::string letters = two ? "abcdefgh" : "pqrs";
  const std::string defaults = two ? "01100001" : "1002";
  std::string text = "matrix(";
  bool submitted = false;
  for (size_t i = 0; i < letters.size(); ++i) {
    const bool endsRow = (i + 1) % (letters.size() / 2) == 0;
    const std::string id = "coefficient-" + letters.substr(i, 1);
    std::string& value = sheet.remembered(id, defaults.substr(i, 1));
    submitted =
        sheet.field(id, "Coefficient " + letters.substr(i, 1), value, sheet.width() / 4 - 6).submitted || submitted;
    text += (trimmed(value).empty() ? "0" : value) + (endsRow ? "; " : ", ");
    if (endsRow) sheet.newLine();
  }
  submitted = sheet.field("input-x", "x, any expression", sheet.remembered("input-x", "pi")).submitted || submitted;
  if (two)
    submitted =
        sheet.field("input-y", "y, any expression", sheet.remembered("input-y", "sqrt(2)")).submitted || submitted;
  text += sheet.remembered("input-x", "") + (two ? ", " + sheet.remembered("input-y", "") : "") + ")";
  sheet.paragraph("The same as typing  " + elide(text, 200), kSmall);
  if (sheet.button("start", {"Start", Button::Look::Primary}) || submitted) sheet.viewer.load(text);
  if (const auto& fault = sheet.viewer.stage.fault(); fault && fault->text == text)
    sheet.paragraph(fault->ending.message, {16, Ink::Error});
}

void fillGoTo(Sheet& sheet) {
  std::string& text = sheet.remembered("step-number", "");
  if (sheet.frame.state.dialogOpened) {
    text.clear();
    sheet.frame.widgets.requestFocus("step-number");
  }
  const bool submitted = sheet.field("step-number", "Step", text, sheet.width() - 90).submitted;
  std::string digits(trimmed(text));
  std::erase(digits, ',');
  const auto step = wholeNumber(digits, kMaxStep);
  const bool go = sheet.button("go", Button("Go", Button::Look::Primary).enabledIf(step.has_value()), 80) || submitted;
  sheet.paragraph("A whole number from 0 to " + withCommas(kMaxStep) + ".",
                  {14, step || text.empty() ? Ink::Muted : Ink::Error});
  if (!go || !step) return;
  sheet.viewer.showDialog(Dialog::None);
  sheet.viewer.seek(*step);
}

}  // namespace cfscope
