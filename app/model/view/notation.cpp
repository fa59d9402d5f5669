#include "model/view/notation.h"

#include <algorithm>

#include "model/view/narration.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

constexpr size_t kMostDecimals = 9;

/// Returns the letters that the coefficients in this column multiply: xy, x, y, or none for the constant.
Math factorOfColumn(const Matrix& matrix, size_t column, const MatrixWriter::Letters& letters) {
  Math factor;
  for (Side side = 0; side < matrix.inputs(); ++side) {
    if ((column & matrix.gapOf(side)) == 0) factor = factor + letters.at(side);
  }
  return factor;
}

size_t countNonZero(const std::vector<MatrixWriter::Summand>& summands) {
  return std::count_if(summands.begin(), summands.end(), [](const auto& summand) { return summand.coefficient != 0; });
}

}  // namespace

Math tailLetter(Side side, bool primed) { return {letterOf(side) + (primed ? "′" : ""), colourRoleOf(side), true}; }

Math outputLetter(bool primed) { return {primed ? "z′" : "z", ColourRole::Output, true}; }

Math quotientOf(const Math& top, const Math& bottom) {
  const auto held = [](const Math& row) {
    const std::string text = row.unstyled();
    return text.find_first_not_of("0123456789") == std::string::npos || text.size() == 1 ? row : grouped(row);
  };
  return fractionOf(held(top), held(bottom));
}

MatrixWriter::MatrixWriter(const Terms& numbers, size_t digits)
    : spell_(numbers, digits), whole_(allFitWhole(numbers, spell_.maxDigits())) {}

Math MatrixWriter::sum(const std::vector<Summand>& summands, bool everyCell) const {
  Math math;
  for (const Summand& summand : summands) {
    if (summand.coefficient == 0 && !everyCell) continue;
    const bool minus = summand.coefficient < 0;
    const ColourRole colour = summand.colour.value_or(ColourRole::Text);
    std::string digits = spell_(abs(summand.coefficient));
    if (digits == "1" && !everyCell && !summand.factor.empty()) digits = "";
    if (math.empty() && minus) digits.insert(0, "−");
    if (!math.empty()) math = math + (minus ? " − " : " + ");
    if (!digits.empty()) math = math + Math(digits, colour, summand.colour.has_value());
    math = math + summand.factor;
  }
  return math.empty() ? "0" : math;
}

Math MatrixWriter::row(const Matrix& matrix, bool top, const Letters& letters) const {
  std::vector<Summand> summands;
  for (size_t column = 0; column < matrix.columns(); ++column) {
    summands.push_back({top ? matrix.top(column) : matrix.bottom(column), factorOfColumn(matrix, column, letters)});
  }
  return sum(summands);
}

Math MatrixWriter::fraction(const Matrix& matrix, const Letters& letters) const {
  return quotientOf(row(matrix, true, letters), row(matrix, false, letters));
}

Math MatrixWriter::block(const Matrix& matrix) const {
  Math cells(Math::Kind::Block, {});
  for (const Integer& cell : matrix.cells) cells.parts.emplace_back(number(cell));
  return bracketed(cells);
}

Math MatrixWriter::asInGrid(const MachineState& state, const Letters& letters, const std::vector<CellSum>& sums,
                            ColourRole colour) const {
  const Matrix& matrix = state.matrix;
  std::array<std::vector<Summand>, 2> rows;
  for (size_t cell = 0; cell < matrix.cells.size(); ++cell) {
    if (state.isSpent(cell)) continue;
    const bool made = !sums.empty() && sums[cell].kind == CellSum::Kind::Made;
    rows.at(cell / matrix.columns())
        .push_back(
            {matrix.cells[cell], factorOfColumn(matrix, cell, letters), made ? std::optional(colour) : std::nullopt});
  }
  return quotientOf(sum(rows[0], true), sum(rows[1], true));
}

std::vector<MatrixWriter::Summand> MatrixWriter::partOf(const Matrix& matrix, bool top, Side side,
                                                        bool multiplied) const {
  Letters others{tailLetter(kX), tailLetter(kY)};
  others.at(side) = {};
  std::vector<Summand> summands;
  for (size_t column = 0; column < matrix.columns(); ++column) {
    if (((column & matrix.gapOf(side)) == 0) != multiplied) continue;
    summands.push_back({top ? matrix.top(column) : matrix.bottom(column), factorOfColumn(matrix, column, others)});
  }
  return summands;
}

Math MatrixWriter::gathered(const Matrix& matrix, bool top, Side side, const Math& put) const {
  std::vector<Summand> summands = partOf(matrix, top, side, true);
  if (countNonZero(summands) > 1) summands = {{1, bracketed(sum(summands))}};
  for (Summand& summand : summands) summand.factor = summand.factor + put;
  for (const Summand& summand : partOf(matrix, top, side, false)) summands.push_back(summand);
  return sum(summands);
}

Math MatrixWriter::dividedBy(const Matrix& matrix, bool top, Side side) const {
  std::vector<Summand> summands = partOf(matrix, top, side, true);
  for (Summand summand : partOf(matrix, top, side, false)) {
    const Math above = summand.factor.empty() && abs(summand.coefficient) == 1 ? "1" : summand.factor;
    summand.factor = above + "/" + tailLetter(side);
    summands.push_back(summand);
  }
  return sum(summands);
}

Chain::Link decimalLink(const Ratio& value, size_t places) {
  constexpr size_t kLongestWholePart = 9;
  const Integer one = power(10, static_cast<int64_t>(places));
  const Ratio units = abs(value) * one;
  const Integer cut = units.floor();
  if (!fitsWhole(cut, kLongestWholePart + places) || (cut == 0 && value.sign() != 0)) return {"≈", scientific(value)};
  if (units.isWhole()) return {"=", decimal(value, places, false)};
  return {"=", (value.sign() < 0 ? "−" : "") + withPoint(cut, one) + "…"};
}

size_t placesFor(const Interval& range) {
  if (!range.finite() || range.isPoint()) return 2;
  return static_cast<size_t>(std::clamp<int64_t>(1 - decimalDigits(range.width() - 2 * kBit), 2, kMostDecimals));
}

bool isShortEnd(const Ratio& end) {
  constexpr size_t kLongest = 9;
  return !end.finite() || (end.bits() < 256 && abbreviate(end, 100).size() <= kLongest);
}

std::optional<std::string> endText(const Ratio& end, size_t places) {
  if (isShortEnd(end)) return abbreviate(end);
  const Chain::Link link = decimalLink(end, places);
  return link.relation == "=" ? std::optional(link.value.unstyled()) : std::nullopt;
}

WorkedLine rangeLine(const RichText& words, const Math& letter, const Interval& range) {
  const size_t places = placesFor(range);
  const auto lo = endText(range.lo, places);
  const auto hi = endText(range.hi, places);
  if (range.isPoint() && lo) return {words, {{letter, {{"=", *lo}}}}};
  if (lo && hi && lo != hi) {
    const auto end = [](const std::string& text) { return Math(text, ColourRole::Bound, true); };
    return {words, {{end(*lo), {{range.loOpen ? "<" : "≤", letter}, {range.hiOpen ? "<" : "≤", end(*hi)}}}}};
  }
  const RichText name(letter.span.text, letter.span.colour);
  if (!range.finite()) return {words + " " + name + " is " + describeBound(range, ColourRole::Bound) + "."};
  return {words + " " + name + " is " + describeBound(range, ColourRole::Bound) + ", in a range of width " +
          widthText(roundedForDisplay(range)) + "."};
}

}  // namespace cfscope
