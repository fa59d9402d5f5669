// The grid as plain data. Columns count leftward and rows downward from the start. With one input it is the paper's,
// whose window slides left. With two it has four fixed columns, and each ingest starts a new pair of rows.
#pragma once

#include <array>

#include "model/draw/math.h"
#include "model/view/record.h"

namespace cfscope {

struct GridView {
  struct Cell {
    int column = 0;
    int row = 0;
    Integer value;
    /// That made it, and the cells that it was made from.
    size_t step = 0;
    std::vector<size_t> from;
    ColourRole colour = ColourRole::Text;
    /// It is the number of its one source, in a new place.
    bool kept = false;
  };
  /// A term ingested, with the columns or the rows that it added; or produced, with the row that it stands beside.
  struct Term {
    int column = 0;
    int row = 0;
    int columns = 1;
    /// Empty for the end of a continued fraction, which is ∞.
    std::optional<Integer> value;
    size_t step = 0;
    ColourRole colour = ColourRole::Text;
  };
  /// By its rightmost column and its top row.
  struct Window {
    int column = 0;
    int row = 0;
  };

  std::vector<Cell> cells;
  std::vector<Term> ingested;
  std::vector<Term> produced;
  Window window;
  Window windowBefore;
  /// Where it held the same numbers, at the step that finds a period.
  std::optional<Window> repeated;
  Matrix matrix;
  size_t step = 0;
  Op op = Op::Start;
  /// The last step that made any cell. A bound makes none.
  size_t lastChange = 0;
  /// False for Euclid's algorithm, which reads nothing, and so has no column for x.
  bool hasInput = true;
  /// The bounds that the inputs' tails are known to be in, where that is more than their terms say.
  std::vector<RichText> tails;
  /// With two inputs: how the last change made its numbers, from the longest wording to the shortest.
  std::vector<RichText> recipes;

  int windowColumns() const { return hasInput ? static_cast<int>(matrix.columns()) : 1; }
  int columns() const { return window.column + windowColumns(); }
  int rows() const { return window.row + 2; }
  std::string spoken() const;

  /// The numbers, cut to a length. Long ones are slow to cut, and every frame tries several lengths.
  struct Spelling {
    std::vector<std::string> cells;
    bool whole = true;
    /// The window as a fraction.
    Math formula;
  };
  const Spelling& spelt(size_t digits) const;

 private:
  mutable std::map<size_t, Spelling> spellings_;
};

/// What heads each column of two inputs, from the left.
inline constexpr std::array kColumnNames{"xy", "x", "y", "1"};

/// From at most `history` steps before the last.
GridView gridView(const MachineRecord& machine, size_t history);
/// Over these steps.
GridView gridView(const MachineRecord& machine, size_t first, size_t last);

}  // namespace cfscope
