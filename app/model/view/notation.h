// The building blocks from which a working is written: letters, rows of a matrix, numbers and inequalities.
#pragma once

#include "model/text/numbers.h"
#include "model/view/working.h"

namespace cfscope {

/// Returns x or y in its colour. With `primed` it returns x′ or y′, which stands for the tail after an ingest.
Math tailLetter(Side side, bool primed = false);
Math outputLetter(bool primed = false);
/// Returns the text on a tinted background, so that the reader can spot the same text again in the next line.
inline Math marked(const std::string& text, ColourRole colour) { return {Math::Kind::Chip, {}, {text, colour, true}}; }
/// Returns the fraction top/bottom. A compound top or bottom gets brackets if the fraction is written on one line.
Math quotientOf(const Math& top, const Math& bottom);

/// Writes the formulas of one step. It is given all the step's numbers at the start, so that it can shorten long ones
/// without making two different numbers look alike.
class MatrixWriter {
 public:
  MatrixWriter(const Terms& numbers, size_t digits);

  /// Returns true if every number is written in full, and false if any is rounded.
  bool whole() const { return whole_; }
  const char* equals() const { return whole_ ? "=" : "≈"; }
  std::string number(const Integer& value) const { return spell_(value); }
  /// Returns the number as a factor of a product, that is, in brackets if it is negative.
  std::string factor(const Integer& value) const { return asFactor(spell_(value)); }

  struct Summand {
    Integer coefficient;
    /// The letters that the coefficient multiplies, such as xy. It is empty for the constant term.
    Math factor = {};
    /// The colour that highlights the coefficient. It is set if the step has just computed that number.
    std::optional<ColourRole> colour = {};
  };
  /// Returns the sum as one would write it by hand, such as "x + 3". With `everyCell` it keeps coefficients of 0 and 1,
  /// as in "1x + 0", to match the grid.
  Math sum(const std::vector<Summand>& summands, bool everyCell = false) const;

  using Letters = std::array<Math, 2>;
  /// Returns the numerator (if `top`) or the denominator of the matrix as one would write it by hand: "x + 3" rather
  /// than "1x + 3", and "3" rather than "0x + 3".
  Math row(const Matrix& matrix, bool top, const Letters& letters) const;
  Math fraction(const Matrix& matrix, const Letters& letters) const;
  /// Returns the machine's formula as a fraction that keeps coefficients of 0 and 1, as the grid does. Summands with an
  /// input that has ended are left out. The coefficients that `sums` marks as newly computed are in `colour`.
  Math asInGrid(const MachineState& state, const Letters& letters, const std::vector<CellSum>& sums = {},
                ColourRole colour = ColourRole::Text) const;
  /// Returns a one-input matrix as a 2×2 block of numbers in brackets.
  Math block(const Matrix& matrix) const;
  /// Returns the numerator (if `top`) or the denominator, with the input `side` factored out and written as `put`:
  /// "(259x + 243)y + 81x + 76" for y.
  Math gathered(const Matrix& matrix, bool top, Side side, const Math& put) const;
  /// Returns the numerator (if `top`) or the denominator, divided by the input `side`: "259x + 243 + 81x/y + 76/y" for
  /// y.
  Math dividedBy(const Matrix& matrix, bool top, Side side) const;

 private:
  /// Splits the numerator (if `top`) or the denominator into A·v + B, where v is the input `side`. Returns the summands
  /// of A if `multiplied`, and otherwise those of B.
  std::vector<Summand> partOf(const Matrix& matrix, bool top, Side side, bool multiplied) const;

  Numerals spell_;
  bool whole_;
};

/// Returns "= 2", "= 1.28…" or "≈ 4.2e17", with the decimal cut off after `places`. Requires a finite value.
Chain::Link decimalLink(const Ratio& value, size_t places);
/// Returns the number of decimal places that are needed to tell the two ends of a range apart, from 2 to 9.
size_t placesFor(const Interval& range);
/// Returns whether an end of a range can be written exactly in a few characters: it is infinite, or a short fraction.
bool isShortEnd(const Ratio& end);
/// Returns one end of a range as text. An infinite end is "∞", a short fraction is written exactly, and any other end
/// is a decimal. Returns nothing if that decimal would need an exponent.
std::optional<std::string> endText(const Ratio& end, size_t places);
/// Returns a line with `words` and then an inequality such as "3/2 ≤ x < 2". If an end would need an exponent, or both
/// ends would look the same, the line describes the range in words and gives its width.
WorkedLine rangeLine(const RichText& words, const Math& letter, const Interval& range);

}  // namespace cfscope
