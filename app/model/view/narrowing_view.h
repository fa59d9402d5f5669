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
    /// The wall's value as text. It is empty if there is no room, or if the wall is unimportant and its row is old.
    std::string label;
    /// Whether the wall matters for the verdict: it is one of at most two that the bar crosses or touches, or one of
    /// the two on either side of the bar.
    bool decides = false;
    /// The term k such that the wall's value is the continued fraction of the terms so far followed by k.
    std::string term;
    /// The wallName() that links this wall to a row of the table of convergents. It is empty except for the top
    /// machine.
    std::string name;
  };
  std::vector<Cell> cells;
  std::vector<Wall> walls;
  /// One cell that stands for all the cells that are too thin to draw separately.
  std::optional<Cell> crowd;

  Stretch bar;
  /// The labels of the bar's two ends, or a single label for the whole bar.
  std::vector<RichText> ends;
  bool inOneCell = false;
  /// Whether the value is exactly equal to a wall.
  bool onWall = false;
  /// Whether the machine has proven the term of the cell that holds the bar.
  bool lit = false;
  /// The part of the row above that this row magnifies.
  Stretch source;
  /// The band round a rational in which algebra has proven that the value can only be that rational.
  std::optional<Stretch> band;

  std::vector<RichText> reads;
  /// The result of the row in two wordings: its term (or "?") after the few terms before it, and its term alone.
  std::vector<RichText> outcome;
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::string tip;
};

struct NarrowingView {
  std::vector<NarrowingRow> rows;
  /// A sentence that says why the next term is known, or why it is not.
  RichText verdict;
  /// The starting point for animating the newest row: the extent that it showed a step ago, and its bar then, both in
  /// the row's present coordinates.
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
  /// that a question about the next step is waiting, so the newest row must show the state after the latest step.
  bool predicting = false;
  bool asking = false;
  /// Whether the Working panel is on show and already explains the verdict. If so, `verdict` only says how the bar and
  /// the walls relate to the tail z.
  bool worked = false;
};
NarrowingView narrowingView(const MachineRecord& machine, size_t mostRows, const NarrowingStyle& style = {});

}  // namespace cfscope
