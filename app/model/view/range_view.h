// Why this step: the range of the machine against the integers.
#pragma once

#include <variant>

#include "cfscope/verdict.h"
#include "model/draw/canvas.h"
#include "model/view/axis.h"
#include "model/view/record.h"

namespace cfscope {

/// Positions run from 0 to 1; in the plots, y runs upward.
struct NumberLine {
  struct End {
    float at = 0;
    /// Where it was a step ago.
    float before = 0;
    /// With the end of the input that gives it, and without.
    RichText label;
    RichText value;
    bool open = false;
    bool infinite = false;
  };
  std::vector<Axis::Tick> ticks;
  End lo;
  End hi;
};

/// Every pair of tails, with x across and y up.
struct TailSquare {
  /// At (lo, lo), (lo, hi), (hi, lo), (hi, hi).
  std::array<std::string, 4> corners;
  std::array<RichText, 2> axes;
  /// Where the floor changes: a bilinear function by its corner values, which is positive where the floor
  /// is higher. For a pole, the denominator.
  std::vector<std::array<double, 4>> borders;
  struct Region {
    Point at;
    std::string label;
  };
  std::vector<Region> regions;
  bool pole = false;
};

/// y ↦ M(y) against the diagonal, for each end of x.
struct FixedPointPlot {
  std::vector<std::vector<Point>> curves;
  std::vector<Axis::Tick> ticks;
  float from = 0;
  float to = 0;
};

/// z against the one input that varies, with the whole numbers that decide its floor.
struct TailGraph {
  /// It comes in two pieces if it has a pole, which is then at this share of the way across.
  std::vector<std::vector<Point>> curve;
  std::optional<float> pole;
  /// Up the side. Those in the range, or the two round it, are walls that decide.
  std::vector<Axis::Tick> ticks;
  std::vector<float> walls;
  /// The range of z, if it is bounded below.
  std::optional<std::pair<float, float>> range;
  RichText letter;
  std::array<std::string, 2> ends;
  bool open = false;
};

using Plot = std::variant<std::monostate, NumberLine, TailSquare, FixedPointPlot, TailGraph>;
/// For the working of a test. Requires that no input may be any number at all.
Plot plotOfTest(const MachineState& state, const Verdict& verdict, std::optional<Side> primed);

struct RangeView {
  std::string title;
  Plot plot;
  /// The plot in words.
  std::string spoken;
  std::string verdict;
  ColourRole colour = ColourRole::Bound;
  /// The step whose state this shows.
  size_t step = 0;
};

/// A produce step shows the range that allowed it, unless `present` asks for the state as it is now.
RangeView rangeView(const MachineRecord& machine, bool present);
/// The value of a border at a point of the square.
double borderAt(const std::array<double, 4>& border, Point point);

}  // namespace cfscope
