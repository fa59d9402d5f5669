// A stretch of the number line with round marks on it.
#pragma once

#include <string>
#include <vector>

#include "cfscope/interval.h"

namespace cfscope {

/// The least of 1, 2, 5, 10, 20, … and 0.5, 0.2, 0.1, … that is at least this positive number.
Ratio roundStride(const Ratio& least);

class Axis {
 public:
  /// Requires a finite interval.
  explicit Axis(const Interval& covered);

  /// From 0 to 1. It goes at most `overhang` beyond the ends.
  float at(const Ratio& value, double overhang = 0) const;
  struct Tick {
    float at = 0;
    std::string label;
  };
  /// At most about this many.
  std::vector<Tick> ticks(int most) const;

 private:
  /// Bits far below a pixel would only make each frame slow.
  Integer fixed(const Ratio& x) const { return floorDivide(shifted(x.num, places_), x.den); }

  Ratio start_;
  Ratio length_;
  int64_t places_;
  Integer fixedStart_;
  Integer fixedLength_;
};

}  // namespace cfscope
