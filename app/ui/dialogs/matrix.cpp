// Starting from a machine's coefficients.
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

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
  const auto field = [&](const std::string& id, const std::string& label, const std::string& first, float width = 0) {
    std::string& value = sheet.remembered(id, first);
    if (sheet.field(id, {label}, value, width).submitted) submitted = true;
    return value;
  };
  for (size_t i = 0; i < letters.size(); ++i) {
    const bool endsRow = (i + 1) % (letters.size() / 2) == 0;
    const std::string letter{letters[i]};
    const std::string value =
        field("coefficient-" + letter, "Coefficient " + letter, {defaults[i]}, sheet.width() / 4 - 6);
    text += (trimmed(value).empty() ? "0" : value) + (endsRow ? "; " : ", ");
    if (endsRow) sheet.newLine();
  }
  text += field("input-x", "x, any expression", "pi");
  text += two ? ", " + field("input-y", "y, any expression", "sqrt(2)") + ")" : ")";
  sheet.paragraph("The same as typing  " + elide(text, 200), kSmall);
  if (sheet.button("start", {"Start", Button::Look::Primary}) || submitted) sheet.viewer.enter(text);
  if (const auto& fault = sheet.viewer.document.fault(); fault && fault->text == text) {
    sheet.paragraph(fault->ending.message, {16, Ink::Error});
  }
}

}  // namespace cfscope
