// The contents of the Narrowing panel. Each row is a piece of the number line, on which a bar shows where the value was
// known to lie after one round of reading. Walls divide the line into cells, one for each possible next term.
#pragma once

#include "cfscope/findings.h"
#include "model/draw/colour_role.h"
#include "model/view/record.h"

namespace cfscope {

/// A horizontal extent within a row, where 0 is the row's left edge and 1 is its right edge.
struct Stretch {
  float from = 0;
  float to = 1;
  bool operator==(const Stretch&) const = default;
};

struct NarrowingRow {
  struct Cell {
    Stretch at;
    /// The next term of every value in this cell, in a long and a short wording.
    std::vector<RichText> term;
    bool underBar = false;
  };
  struct Wall {
    float at = 0;
    /// The wall's value as text. It is empty if there is no room. Above the newest row, it is also empty unless
    /// `decides` is set.
    std::string label;
    /// Whether this wall shows why the next term is or is not known: it is one of at most two that the value's range
    /// crosses or touches, or one of the two that enclose that range.
    bool decides = false;
    /// The term k such that the wall's value is the continued fraction of the terms so far followed by k.
    std::string term;
    /// An identifier from wallName(), by which the table of convergents highlights the same fraction. Only the top
    /// machine's walls have one.
    std::string name;
  };
  std::vector<Cell> cells;
  std::vector<Wall> walls;
  /// One cell that stands for all the cells that are too thin to draw separately.
  std::optional<Cell> crowd;

  Stretch bar;
  /// The labels of the two ends of `bar`, the drawn range of the value. A single label gives its width or exact value.
  std::vector<RichText> ends;
  bool inOneCell = false;
  /// Whether the value is exactly equal to a wall.
  bool onWall = false;
  /// Whether the machine has proven its next term, so that the cell of that term is highlighted.
  bool lit = false;
  /// The part of the row above that this row magnifies.
  Stretch source;
  /// An interval round a fraction, for which algebra has proven that a value inside it must equal that fraction.
  std::optional<Stretch> band;

  std::vector<RichText> reads;
  /// The term that this row finds, or "?", in two wordings: after the few terms before it, as in "3; 7, 15", and alone.
  std::vector<RichText> outcome;
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::string tip;
};

struct NarrowingView {
  std::vector<NarrowingRow> rows;
  /// A sentence that says why the next term is known, or why it is not.
  RichText verdict;
  /// Where the animation of the newest row starts. `view` is the piece of the number line that was shown a step ago,
  /// and `bar` is the value's range then. Both are given as positions in the row as it is now.
  struct Motion {
    Stretch view;
    Stretch bar;
    bool isNewRow = false;
    bool wasLit = false;
  };
  Motion motion;

  std::string spoken() const;
};

struct NarrowingStyle {
  const Findings* findings = nullptr;
  /// `predicting` hides the newest row's term until it is produced, because the user is to predict it. `asking` says
  /// that the user is being asked for the next step. After a produce, the newest row is then about the term to come,
  /// and not the one just produced.
  bool predicting = false;
  bool asking = false;
  /// Whether the Working panel is on show, and so already says why the next term is or is not known. If so,
  /// NarrowingView::verdict does not repeat that, and says instead how the picture relates to the tail z.
  bool worked = false;
};
NarrowingView narrowingView(const MachineRecord& machine, size_t mostRows, const NarrowingStyle& style = {});

}  // namespace cfscope
