#include "model/view/tail.h"

namespace cfscope {

Math tailFraction(const Matrix& matrix, size_t digits) {
  const FormulaWriter writer{{tinted(Formula::symbol("x"), ColourRole::X), tinted(Formula::symbol("y"), ColourRole::Y)},
                             Numerals(matrix.cells, digits)};
  Math fraction = mathOf(writer.row(matrix, true) / writer.row(matrix, false));
  fraction.scale = 1;
  return fraction;
}

Math tailEquation(const Matrix& matrix, size_t digits) {
  const auto negative = [](const Integer& cell) { return cell < 0; };
  const bool exact = allFitWhole(matrix.cells, digits);
  if (!exact && std::any_of(matrix.cells.begin(), matrix.cells.end(), negative)) return {};
  return Math("z", ColourRole::Output, true) + (exact ? " = " : " ≈ ") + tailFraction(matrix, digits);
}

}  // namespace cfscope
