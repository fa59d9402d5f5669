// Plots of a machine's range against the integers, which show why the next term is or is not known.
#pragma once

#include <variant>

#include "cfscope/verdict.h"
#include "model/draw/canvas.h"
#include "model/view/axis.h"
#include "model/view/record.h"

namespace cfscope {

/// The range drawn on a number line. In all the plots of this file, positions run from 0 to 1, and y runs upward.
struct NumberLine {
  struct End {
    float at = 0;
    /// The position of this end one step earlier, for animation.
    float before = 0;
    /// Two texts for this end of the range. `value` is the number alone: "9/7". `label` also says at which end of its
    /// own range the input gives that number: "x → 1: 9/7".
    RichText label;
    RichText value;
    bool open = false;
    bool infinite = false;
  };
  std::vector<Axis::Tick> ticks;
  End lo;
  End hi;
};

/// The plot for a machine with two inputs: a square with the range of x across and that of y up. It is divided into
/// regions in which the output has the same floor.
struct TailSquare {
  /// The machine's values as text, where (x, y) is (lo, lo), (lo, hi), (hi, lo) and (hi, hi).
  std::array<std::string, 4> corners;
  std::array<RichText, 2> axes;
  /// The curves along which the output's floor changes. Each is stored as the values, at the square's four corners, of
  /// a function that is linear in x and in y. That function is 0 on the curve, and positive where the floor is higher.
  /// If `pole` is set, there is just one curve, on which the machine's denominator is 0.
  std::vector<std::array<double, 4>> borders;
  struct Region {
    Point at;
    std::string label;
  };
  std::vector<Region> regions;
  bool pole = false;
};

/// The plot for a square root, whose machine M reads its own output y, so that the tail solves M(y) = y. It is the
/// graph of M, which meets the diagonal there. If M also reads an input x, there is a curve for each end of x's range.
struct FixedPointPlot {
  std::vector<std::vector<Point>> curves;
  std::vector<Axis::Tick> ticks;
  float from = 0;
  float to = 0;
};

/// The graph of the output z against the only input that varies, with the whole numbers that decide its floor.
struct TailGraph {
  /// The curve, in two parts if it has a pole. `pole` is then the pole's horizontal position.
  std::vector<std::vector<Point>> curve;
  std::optional<float> pole;
  /// The ticks of the vertical axis. `walls` holds the heights of the whole numbers that decide the floor: the one
  /// inside the range, or the two on either side of it.
  std::vector<Axis::Tick> ticks;
  std::vector<float> walls;
  /// The heights of the two ends of the range of z. It is empty if z could be any number.
  std::optional<std::pair<float, float>> range;
  RichText letter;
  std::array<std::string, 2> ends;
  bool open = false;
};

using Plot = std::variant<std::monostate, NumberLine, TailSquare, FixedPointPlot, TailGraph>;
/// Returns the plot that a working shows beside its test of whether the next term is known. The input `primed`, if any,
/// is labelled x′ or y′, as a tail is just after an ingest. Requires that every input has some bound.
Plot plotOfTest(const MachineState& state, const Verdict& verdict, std::optional<Side> primed);

struct RangeView {
  std::string title;
  Plot plot;
  /// A description of the plot for screen readers.
  std::string spoken;
  std::string verdict;
  ColourRole colour = ColourRole::Bound;
  /// The step whose state is plotted.
  size_t step = 0;
};

/// Returns the plot of the machine's range. At a step that produces a term it shows the range before the step, which
/// proved the term, unless `present` asks for the range after it.
RangeView rangeView(const MachineRecord& machine, bool present);
/// Returns a number whose sign tells on which side of a curve in TailSquare::borders the point lies. It is positive on
/// the side with the higher floor, and is interpolated from the four corner values in `border`.
double borderAt(const std::array<double, 4>& border, Point point);

}  // namespace cfscope
