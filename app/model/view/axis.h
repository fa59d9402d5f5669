// An axis for a plot: maps an interval of the number line to positions from 0 to 1, and puts ticks at round numbers.
#pragma once

#include <string>
#include <vector>

#include "cfscope/interval.h"

namespace cfscope {

/// Returns the smallest round spacing that is at least `least`, which must be positive. A round spacing is 1, 2 or 5
/// times a power of ten, such as 0.2 or 50.
Ratio roundSpacing(const Ratio& least);

class Axis {
 public:
  /// Makes an axis that spans `covered`, which must be finite.
  explicit Axis(const Interval& covered);

  /// Returns the position of a value, from 0 at the start of the axis to 1 at its end. A value outside the axis is
  /// clamped to at most `overhang` beyond the end.
  float at(const Ratio& value, double overhang = 0) const;
  struct Tick {
    float at = 0;
    std::string label;
  };
  /// Returns evenly spaced ticks at round numbers, no more than about `most` of them.
  std::vector<Tick> ticks(int most) const;

 private:
  /// Converts to fixed point with `places_` binary places. This drops detail far below a pixel, which would only slow
  /// down drawing.
  Integer fixed(const Ratio& x) const { return floorDivide(shifted(x.num, places_), x.den); }

  Ratio start_;
  Ratio length_;
  int64_t places_;
  Integer fixedStart_;
  Integer fixedLength_;
};

}  // namespace cfscope
