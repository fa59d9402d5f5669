// Going to a step by its number.
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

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
