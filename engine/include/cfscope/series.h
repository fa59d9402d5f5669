// Describes a series so that it can be run as a tower: a chain of machines, called levels, each of which reads the
// next. Every level has a matrix, and an a-priori bound, which is known to hold before the level reads anything.
#pragma once

#include <array>
#include <functional>
#include <string>

#include "cfscope/formula.h"

namespace cfscope {

/// Explains one end of an a-priori bound to the user: the reason in words, and the arithmetic that gives its value.
struct BoundEnd {
  std::string why;
  Formula value;
};

/// A series in nested form. Level n is the function matrix(n) of the argument x and of y, the value of level n+1. The
/// value of the whole series is that of level 1. For example, level n of eˣ is 1 + xy/n.
struct Series {
  /// The letter under which the levels are shown, with the level's number as a subscript.
  std::string name;
  /// Returns the matrix of level n, which has eight entries. A series with no argument, such as that of π, has four
  /// entries, and its only input is level n+1.
  std::function<Matrix(int64_t n)> matrix;
  /// Returns an interval that must contain the value of level n for every argument in the given finite interval. If the
  /// argument's interval is too wide for that, return the whole line, and the engine will ask with a narrower one.
  std::function<Interval(int64_t n, const Interval& argument)> bound;
  /// Optional, and used only for display. Explains the lower and then the upper end of bound(n, argument).
  std::function<std::array<BoundEnd, 2>(int64_t n, const Interval& argument)> ends{};

  /// Returns matrix(n). Throws Error unless that matrix has four or eight entries.
  Matrix level(int64_t n) const;
};

/// Returns the series for eˣ.
Series expSeries();
/// Returns the series g(w) = 1 + w/3 + w²/5 + …, which gives log((1+z)/(1−z)) = 2z·g(z²) and arctan z = z·g(−z²).
Series logSeries();
/// Returns the series for cos x. Its argument is w = x².
Series cosSeries();
/// Returns the series for sin(x)/x. Its argument is w = x².
Series sinSeries();
/// Returns the series for arcsin(x)/x. Its argument is w = x².
Series asinSeries();
/// Returns Gosper's series for π, which has no argument.
Series piSeries();

}  // namespace cfscope
