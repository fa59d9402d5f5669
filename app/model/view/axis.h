// A stretch of the number line with round marks on it.
#pragma once

#include <string>
#include <vector>

#include "cfscope/interval.h"

namespace cfscope {

class Axis {
 public:
  /// Requires a finite interval.
  explicit Axis(const Interval& covered);

  /// From 0 to 1; beyond the ends it stays at them.
  float at(const Ratio& value) const;
  struct Tick {
    float at = 0;
    std::string label;
  };
  /// At most about this many.
  std::vector<Tick> ticks(int most) const;

 private:
  Ratio start_;
  Ratio length_;
};

}  // namespace cfscope
