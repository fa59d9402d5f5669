// Finds the continued-fraction terms that all the numbers in an interval share.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

/// An interval that is partly expanded: the terms taken from it so far, and the tail that is left.
struct Expansion {
  /// Encloses the tail that follows `terms`. It is the point ∞ if the continued fraction has ended.
  Interval tail;
  Terms terms = {};
  /// The matrix of `terms`, which maps `tail` back to the original interval.
  Matrix convergents = {};

  /// Takes one term by a single step of Euclid's algorithm. Returns false if the numbers in the tail differ in floor.
  bool takeTerm();
};

/// Has the effect of calling takeTerm() until it fails or there are `limit` terms, but takes only about as long as one
/// gcd.
Task<> expand(Expansion& expansion, size_t limit);
/// Returns a finite value in lowest terms. A long one is expanded in slices of work, and its last convergent is taken.
Task<Rational> lowestTerms(const Ratio& value);
/// The "grain" is the length in bits of the longest multiplication done in one slice of work. A gcd is slower, so to
/// fit in one slice its operands must be this many times shorter than the grain.
constexpr int64_t kGrainsPerGcd = 4;

}  // namespace cfscope
