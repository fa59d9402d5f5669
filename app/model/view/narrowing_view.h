// The last few enclosures of the value, each as a bar among the walls of the term that was open.
#pragma once

#include "cfscope/findings.h"
#include "model/draw/colour_role.h"
#include "model/view/record.h"

namespace cfscope {

/// In shares of a row's width, from the left.
struct Stretch {
  float from = 0;
  float to = 1;
  bool operator==(const Stretch&) const = default;
};

struct NarrowingRow {
  struct Cell {
    Stretch at;
    /// The term that every value in it has, whole and cut short.
    std::vector<RichText> term;
    bool underBar = false;
  };
  struct Wall {
    float at = 0;
    /// Empty if it is too near the next.
    std::string label;
    /// It is one of at most two in the bar, or one of the two round it.
    bool decides = false;
    /// It is the value of the fraction that ends with this.
    std::string term;
    /// In the table of convergents, if that is of this machine.
    std::string name;
  };
  std::vector<Cell> cells;
  std::vector<Wall> walls;
  /// The cells that are too thin to draw, as one.
  std::optional<Cell> crowd;

  Stretch bar;
  /// Its ends, or one label for both.
  std::vector<RichText> ends;
  bool inOneCell = false;
  /// The value is exactly a wall.
  bool onWall = false;
  /// The machine has proven the cell's term.
  bool lit = false;
  /// The part of the row above that this one magnifies.
  Stretch source;
  /// Where algebra allows only one value.
  std::optional<Stretch> band;

  std::vector<RichText> reads;
  /// The terms up to this row's: with those before it, and alone.
  std::vector<RichText> outcome;
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::string tip;
};

struct NarrowingView {
  std::vector<NarrowingRow> rows;
  /// Why the next term is known, or is not.
  RichText verdict;
  /// How the newest row stood a step ago, in the shares that it has now.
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
  /// It does not say which term the newest row has; and that row is the one that a question is about.
  bool predicting = false;
  bool asking = false;
  /// The Working gives the verdict, so this says only how the bar and its walls stand to z.
  bool worked = false;
};
NarrowingView narrowingView(const MachineRecord& machine, size_t mostRows, const NarrowingStyle& style = {});

}  // namespace cfscope
