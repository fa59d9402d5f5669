// The dialog that jumps to a step by its number.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

void fillGoTo(Sheet& sheet) {
  const auto [step, error] = sheet.viewer.fields.count(kStepField, kMaxStep);
  TextField field = sheet.keptField(kStepField, "Step");
  field.invalid = !error.empty();
  field.enter = [](Viewer& viewer) {
    const auto typed = viewer.fields.count(kStepField, kMaxStep).value;
    if (!typed) return;
    viewer.showDialog(Dialog::None);
    if (viewer.takeUpTyped()) viewer.seek(*typed);
  };
  sheet.field(kStepField, field, sheet.width() - 90);
  sheet.button("go", Button("Go", Button::Look::Primary).enabledIf(step.has_value()), field.enter, 80);
  sheet.paragraph(field.invalid ? error : "A whole number from 0 to " + withCommas(kMaxStep) + ".",
                  {14, field.invalid ? ColourRole::Error : ColourRole::Muted});
}

}  // namespace cfscope
