// The contents of the grid, which shows a machine's successive matrices as one table. The window frames the current
// matrix. Columns are numbered from right to left, and rows from top to bottom. With one input the grid is the paper's,
// in which each ingest slides the window left. With two inputs there are four fixed columns, and each ingest starts a
// new pair of rows.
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
    /// The step that made this cell, and the indices in `cells` of the cells that it was computed from.
    size_t step = 0;
    std::vector<size_t> from;
    ColourRole colour = ColourRole::Text;
    /// Whether an ingest only copied this number from the cell from[0]. It is set only with two inputs.
    bool kept = false;
  };
  /// A term written at the edge of the grid. An ingested term has the position of the columns or rows that it added to
  /// the grid. A produced term has that of the row beside which it is written.
  struct Term {
    int column = 0;
    int row = 0;
    int columns = 1;
    /// The term, or nothing for the ∞ that ends a continued fraction.
    std::optional<Integer> value;
    size_t step = 0;
    ColourRole colour = ColourRole::Text;
  };
  /// The position of the window, given by its rightmost column and its top row.
  struct Window {
    int column = 0;
    int row = 0;
  };

  std::vector<Cell> cells;
  std::vector<Term> ingested;
  std::vector<Term> produced;
  Window window;
  Window windowBefore;
  /// Set at the step at which the terms are found to repeat: the window's earlier position, where it held the same
  /// numbers as now.
  std::optional<Window> repeated;
  Matrix matrix;
  size_t step = 0;
  Op op = Op::Start;
  /// Whether the formula marks the tail that this step changed with a prime, as the Working beside it does.
  bool primed = false;
  /// False for Euclid's algorithm, which reads nothing, and so has no column for x.
  bool hasInput = true;
  /// A caption such as "x from 3/2 to 2" for each input of whose tail the machine has read a bound. Without a bound it
  /// knows only what holds for any tail, such as x ≥ 1, and there is no caption.
  std::vector<RichText> tails;
  /// The rule by which this step changed the grid, in several wordings from longest to shortest.
  std::vector<RichText> recipes;

  int windowColumns() const { return hasInput ? static_cast<int>(matrix.columns()) : 1; }
  int columns() const { return window.column + windowColumns(); }
  int rows() const { return window.row + 2; }
  std::string spoken() const;

  /// The texts of the cells, shortened to a number of digits. `whole` says that none had to be shortened. spelt()
  /// caches these, because shortening long numbers is slow and every frame tries several lengths.
  struct Spelling {
    std::vector<std::string> cells;
    bool whole = true;
    /// The matrix in the window, written as a fraction in the inputs.
    Math formula;
  };
  const Spelling& spelt(size_t digits) const;

 private:
  mutable std::map<size_t, Spelling> spellings_;
};

/// The column headings for a machine with two inputs, from left to right.
inline constexpr std::array kColumnNames{"xy", "x", "y", "1"};

/// Returns the grid that ends at the record's step, and starts at most `history` steps earlier.
GridView gridView(const MachineRecord& machine, size_t history);
/// Returns the grid for the steps from `first` to `last` inclusive.
GridView gridView(const MachineRecord& machine, size_t first, size_t last);

}  // namespace cfscope
