// The "Start from a matrix" dialog, which builds an expression matrix(...) from typed coefficients and inputs.
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {

namespace {

constexpr const char* kInputCount = "matrix inputs";

struct MatrixField {
  std::string id;
  std::string label;
  std::string first;
  /// The punctuation that follows this field's value in the expression matrix(...).
  std::string after;
  bool isCoefficient = false;
};

std::vector<MatrixField> matrixFields(const Fields& fields) {
  const bool two = fields.text(kInputCount) == "2";
  const std::string letters = two ? "abcdefgh" : "pqrs";
  const std::string defaults = two ? "01100001" : "1002";
  std::vector<MatrixField> all;
  for (size_t i = 0; i < letters.size(); ++i) {
    const std::string letter{letters[i]};
    all.push_back({"coefficient-" + letter,
                   "Coefficient " + letter,
                   {defaults[i]},
                   (i + 1) % (letters.size() / 2) == 0 ? "; " : ", ",
                   true});
  }
  all.push_back({"input-x", "x, any expression", "pi", two ? ", " : ")"});
  if (two) all.push_back({"input-y", "y, any expression", "sqrt(2)", ")"});
  return all;
}

std::string typedMatrix(const Fields& fields) {
  std::string text = "matrix(";
  for (const MatrixField& field : matrixFields(fields)) {
    const std::string value = fields.text(field.id, field.first);
    text += (field.isCoefficient && trimmed(value).empty() ? "0" : value) + field.after;
  }
  return text;
}

}  // namespace

void fillMatrix(Sheet& sheet) {
  const Fields& fields = sheet.viewer.fields;
  const bool two = fields.text(kInputCount) == "2";
  sheet.button("one-input", Button("One input").on(!two),
               [](Viewer& viewer) { viewer.fields.texts[kInputCount] = "1"; });
  sheet.button("two-inputs", Button("Two inputs").on(two),
               [](Viewer& viewer) { viewer.fields.texts[kInputCount] = "2"; });
  sheet.paragraph(
      withInputColours(two ? "z = (a·xy + b·x + c·y + d) / (e·xy + f·x + g·y + h)" : "z = (p·x + q) / (r·x + s)"),
      {18});

  const auto start = [](Viewer& viewer) { viewer.enter(typedMatrix(viewer.fields)); };
  for (const MatrixField& part : matrixFields(fields)) {
    TextField field = sheet.keptField(part.id, part.label, part.first);
    field.enter = start;
    sheet.field(part.id, field, part.isCoefficient ? sheet.width() / 4 - 6 : 0);
    if (part.after == "; ") sheet.newLine();
  }
  const std::string text = typedMatrix(fields);
  sheet.paragraph("The same as typing  " + elide(text, 200), kSmall);
  sheet.button("start", {"Start", Button::Look::Primary}, start);
  if (const auto& error = sheet.viewer.document.error(); error && error->text == text) {
    sheet.paragraph(error->ending.message, {16, ColourRole::Error});
  }
}

}  // namespace cfscope
