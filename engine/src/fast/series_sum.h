// A series at one point, quickly: product trees over levels that are each affine in the next.
#pragma once

#include <functional>

#include "fast/ball.h"

namespace cfscope {

/// A level, or a run of levels, as the map y ↦ (slope·y + offset)/(den·2^shift), with den > 0.
struct Affine {
  Integer slope = 1;
  Integer offset = 0;
  Integer den = 1;
  int64_t shift = 0;
};

/// A series with its argument built in. A level is written over the last one, which saves making a Matrix of it.
struct AffineLevels {
  std::function<void(int64_t n, Affine& level)> write;
  /// Must be finite, and hold level n.
  std::function<Interval(int64_t n)> bound;
};

/// Level 1 to `bits` places.
Task<Ball> sumLevels(const AffineLevels& levels, int64_t bits);

}  // namespace cfscope
