// Going to a step by its number.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

void fillGoTo(Sheet& sheet) {
  if (sheet.frame.state.dialogOpened) {
    sheet.remembered("step-number", "").clear();
    sheet.frame.widgets.requestFocus("step-number");
  }
  const auto [edit, step, error] = sheet.count("step-number", "Step", kMaxStep, sheet.width() - 90);
  const bool go =
      sheet.button("go", Button("Go", Button::Look::Primary).enabledIf(step.has_value()), 80) || edit.submitted;
  sheet.paragraph(error.empty() ? "A whole number from 0 to " + withCommas(kMaxStep) + "." : error,
                  {14, error.empty() ? Ink::Muted : Ink::Error});
  if (!go || !step) return;
  sheet.viewer.showDialog(Dialog::None);
  if (sheet.viewer.takeUpTyped()) sheet.viewer.seek(*step);
}

}  // namespace cfscope
