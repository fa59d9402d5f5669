#include "model/view/tail.h"

namespace cfscope {

RichText listEndingIn(const RichText& tail, std::span<const Integer> latest, size_t count) {
  constexpr size_t kTermDigits = 7;
  const bool whole = count <= kMostTermsListed && latest.size() == count;
  std::string text = whole ? "[" : "[…, ";
  for (const Integer& term : whole ? latest : latest.last(std::min<size_t>(latest.size(), 2))) {
    text += abbreviate(term, kTermDigits) + (text == "[" ? "; " : ", ");
  }
  return unbroken(text + tail + "]");
}

Math tailFraction(const Matrix& matrix, size_t digits, Op move) {
  const auto letter = [&](Side side) {
    const bool primed = isIngest(move) && sideOf(move) == side;
    return tinted(Formula::symbol(letterOf(side) + (primed ? "′" : "")), colourRoleOf(side));
  };
  const FormulaWriter writer{{letter(kX), letter(kY)}, Numerals(matrix.cells, digits)};
  Math fraction = mathOf(writer.row(matrix, true) / writer.row(matrix, false));
  fraction.scale = 1;
  return fraction;
}

Math tailEquation(const Matrix& matrix, size_t digits, Op move) {
  const auto negative = [](const Integer& cell) { return cell < 0; };
  const bool exact = allFitWhole(matrix.cells, digits);
  if (!exact && std::any_of(matrix.cells.begin(), matrix.cells.end(), negative)) return {};
  return Math(move == Op::Produce ? "z′" : "z", ColourRole::Output, true) + (exact ? " = " : " ≈ ") +
         tailFraction(matrix, digits, move);
}

}  // namespace cfscope
