// The pieces from which a working is written: letters, rows of a matrix, numbers and inequalities.
#pragma once

#include "model/text/numbers.h"
#include "model/view/working.h"

namespace cfscope {

/// x or y in its ink. The tail after an ingest has a prime.
Math tailLetter(Side side, bool primed = false);
Math outputLetter(bool primed = false);
/// A part on a tint of its ink, to be found again in the next line.
inline Math marked(const std::string& text, ColourRole colour) { return {Math::Kind::Chip, {}, {text, colour, true}}; }
/// A fraction of two rows, which get brackets if they are ever written on one line.
Math quotientOf(const Math& top, const Math& bottom);

/// Writes the formulas of one step, so that no two of its numbers look alike.
class MatrixWriter {
 public:
  MatrixWriter(const Terms& numbers, size_t digits);

  /// False if some number is rounded.
  bool whole() const { return whole_; }
  const char* equals() const { return whole_ ? "=" : "≈"; }
  std::string number(const Integer& value) const { return spell_(value); }
  /// In brackets if it is negative.
  std::string factor(const Integer& value) const { return asFactor(spell_(value)); }

  struct Summand {
    Integer coefficient;
    /// Empty for the constant.
    Math factor = {};
    /// Set for a number that the step has made.
    std::optional<ColourRole> colour = {};
  };
  /// As one would write it, with no 0 and no factor 1; or with `everyCell`, as the grid has it.
  Math sum(const std::vector<Summand>& summands, bool everyCell = false) const;

  using Letters = std::array<Math, 2>;
  /// The top or the bottom of a matrix, as one would write it.
  Math row(const Matrix& matrix, bool top, const Letters& letters) const;
  Math fraction(const Matrix& matrix, const Letters& letters) const;
  /// With every cell but those of an input that has ended, and in `ink` those that `sums` makes.
  Math asInGrid(const MachineState& state, const Letters& letters, const std::vector<CellSum>& sums = {},
                ColourRole colour = ColourRole::Text) const;
  /// The four numbers of a matrix, in brackets.
  Math block(const Matrix& matrix) const;
  /// The row gathered by one input, with `put` in that input's place: "(259x + 243)y + 81x + 76".
  Math gathered(const Matrix& matrix, bool top, Side side, const Math& put) const;
  /// The same divided by that input: "259x + 243 + (81x + 76)/y".
  Math dividedBy(const Matrix& matrix, bool top, Side side) const;

 private:
  /// The part of a row that is multiplied by the input, or the rest.
  std::vector<Summand> partOf(const Matrix& matrix, bool top, Side side, bool multiplied) const;

  Numerals spell_;
  bool whole_;
};

/// "= 2", "= 1.28…" or "≈ 4.2e17", with the decimal cut off after `places`. Requires a finite value.
Chain::Link decimalLink(const Ratio& value, size_t places);
/// How many places tell apart the ends of a range, and show on which side of a whole number they lie.
size_t placesFor(const Interval& range);
/// Whether an end of a range is written as a fraction.
bool isShortEnd(const Ratio& end);
/// Such a fraction or ∞, and otherwise a decimal. Nothing if even that would be rounded.
std::optional<std::string> endText(const Ratio& end, size_t places);
/// "3/2 ≤ x < 2", after these words. A range whose ends cannot be written is given by its width.
WorkedLine rangeLine(const RichText& words, const Math& letter, const Interval& range);

}  // namespace cfscope
