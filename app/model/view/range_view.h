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
    /// Two texts for this end. `label` also names the end of the input that gives it, as in "x → 1: 9/7", and `value`
    /// is the number alone.
    RichText label;
    RichText value;
    bool open = false;
    bool infinite = false;
  };
  std::vector<Axis::Tick> ticks;
  End lo;
  End hi;
};

/// For two inputs: the square of all possible pairs of tails, with x across and y up, divided into regions by floor.
struct TailSquare {
  /// The machine's values as text, where (x, y) is (lo, lo), (lo, hi), (hi, lo) and (hi, hi).
  std::array<std::string, 4> corners;
  std::array<RichText, 2> axes;
  /// The curves along which the floor changes. Each is the zero set of a bilinear function, which is given by its four
  /// corner values and is positive where the floor is higher. If `pole` is set, the only function is the denominator.
  std::vector<std::array<double, 4>> borders;
  struct Region {
    Point at;
    std::string label;
  };
  std::vector<Region> regions;
  bool pole = false;
};

/// For a square root: the graph of the machine's function y ↦ M(y), which meets the diagonal at the fixed point. If the
/// machine also reads an input x, there is one curve for each end of x.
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
/// Returns the plot that a working shows beside its test of whether the next term is known. The letter of the input
/// `primed` gets a prime. Requires that every input has some bound.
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
/// Returns the value at `point` of one of the functions in TailSquare::borders, by interpolating between its corners.
double borderAt(const std::array<double, 4>& border, Point point);

}  // namespace cfscope
