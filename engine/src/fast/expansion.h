// From an interval to the terms that all its members share.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

struct Expansion {
  /// What follows the terms: the point ∞ if the fraction ended.
  Interval tail;
  Terms terms = {};
  /// Takes the tail back to the interval that was expanded.
  Matrix convergents = {};

  /// The plain way: takes the next term, if the tail decides one.
  bool takeTerm();
};

/// The same as takeTerm() until it fails or there are `limit` terms, in about the time of one gcd.
Task<> expand(Expansion& expansion, size_t limit);

}  // namespace cfscope
