// The paper's grid as plain data. Columns count leftward and rows downward from the start.
#pragma once

#include "model/draw/ink.h"
#include "model/run/playback.h"

namespace cfscope {

struct GridView {
  struct Cell {
    int column = 0;
    int row = 0;
    Integer value;
    /// That made it, and the cells that it was made from.
    size_t step = 0;
    std::vector<size_t> from;
    Ink ink = Ink::Text;
  };
  /// A term ingested, above the columns that it added; or produced, beside the row that it was taken from.
  struct Term {
    int column = 0;
    int row = 0;
    int columns = 1;
    /// Empty for the end of a continued fraction, which is ∞.
    std::optional<Integer> value;
    size_t step = 0;
    Ink ink = Ink::Text;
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
  Matrix matrix;
  size_t step = 0;
  Op op = Op::Start;
  /// False for Euclid's algorithm, which reads nothing.
  bool hasInput = true;
  /// The bounds that the inputs' tails are known to be in, where that is more than their terms say.
  std::vector<RichText> tails;

  int windowColumns() const { return static_cast<int>(matrix.columns()); }
  int columns() const { return window.column + windowColumns(); }
  int rows() const { return window.row + 2; }
};

/// Of the selected machine, from at most `history` steps before the cursor. Requires a started run.
GridView gridView(const Playback& run, size_t history);
/// Over these steps, up to the cursor at most.
GridView gridView(const Playback& run, size_t first, size_t last);

}  // namespace cfscope
