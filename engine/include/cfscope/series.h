// A series as data: the matrix and the a-priori bound of each level of its tower.
#pragma once

#include <array>
#include <functional>
#include <string>

#include "cfscope/formula.h"

namespace cfscope {

/// Why one end of an a-priori bound holds, and the arithmetic that gives it.
struct BoundEnd {
  std::string why;
  Formula value;
};

/// The value of the series is level 1, and level n is matrix(n) of the argument x and of level n+1 as y.
struct Series {
  /// Levels are shown as this name with a subscript.
  std::string name;
  /// Eight entries; or four, in level n+1 alone, for a constant such as π.
  std::function<Matrix(int64_t n)> matrix;
  /// Must hold level n for every argument in the finite interval given. Return the whole line if
  /// nothing can be said of one so wide, and a narrower one will follow.
  std::function<Interval(int64_t n, const Interval& argument)> bound;
  /// For the screen, and optional: how the lower and the upper end of that bound come about.
  std::function<std::array<BoundEnd, 2>(int64_t n, const Interval& argument)> ends{};

  /// matrix(n). Throws Error if that has another number of entries.
  Matrix level(int64_t n) const;
};

/// eˣ
Series expSeries();
/// g(w), where log((1+z)/(1−z)) = 2z·g(z²) and arctan z = z·g(−z²)
Series logSeries();
/// cos x, in w = x²
Series cosSeries();
/// sin(x)/x, in w = x²
Series sinSeries();
/// arcsin(x)/x, in w = x²
Series asinSeries();
/// Gosper's series for π
Series piSeries();

}  // namespace cfscope
