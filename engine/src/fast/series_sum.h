// Sums a series quickly at one point. Each level is an affine function of the next, so runs of levels can be composed
// exactly in a product tree (binary splitting).
#pragma once

#include <functional>

#include "fast/ball.h"

namespace cfscope {

/// One level, or several consecutive levels, as the map y ↦ (slope·y + offset)/(den·2^shift), with den > 0. Here y is
/// the value of the next level.
struct Affine {
  Integer slope = 1;
  Integer offset = 0;
  Integer den = 1;
  int64_t shift = 0;
};

/// The levels of a series, with its argument built in.
struct AffineLevels {
  /// Stores the map of level n in `level`. The caller reuses one Affine, which saves allocating numbers for every
  /// level.
  std::function<void(int64_t n, Affine& level)> write;
  /// Returns a finite interval that contains the value of level n.
  std::function<Interval(int64_t n)> bound;
};

/// Encloses the value of level 1, which is the sum of the series, to `bits` binary places.
Task<Ball> sumLevels(const AffineLevels& levels, int64_t bits);

}  // namespace cfscope
