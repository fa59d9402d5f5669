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
/// Of a finite value. A long one is its own last convergent.
Task<Rational> lowestTerms(const Ratio& value);
/// A gcd takes a piece of work at a length this many times less than a product does.
constexpr int64_t kGrainsPerGcd = 4;

}  // namespace cfscope
