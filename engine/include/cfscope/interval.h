// Intervals whose ends are rational or ±∞. They hold what is known about a value, or about its tail (the complete
// quotient: the part of a continued fraction that follows the terms read so far).
#pragma once

#include <optional>

#include "cfscope/number.h"

namespace cfscope {

/// Says how a number is written out: kTerms (0) for the terms of a continued fraction, or else the base of its digits.
using Base = int;
constexpr Base kTerms = 0;

/// The numbers from lo to hi. By default this is the whole line, which stands for "nothing is known". An end belongs to
/// the interval unless it is marked open.
struct Interval {
  Ratio lo = Ratio::infinity(-1);
  Ratio hi = Ratio::infinity(1);
  bool loOpen = false;
  bool hiOpen = false;

  static Interval point(const Ratio& value) { return {value, value}; }
  static Interval zero() { return point(Ratio()); }

  bool finite() const { return lo.finite() && hi.finite(); }
  bool wholeLine() const { return !lo.finite() && !hi.finite() && lo.sign() != hi.sign(); }
  bool isPoint() const { return lo == hi; }
  bool empty() const { return hi < lo; }
  /// containsZero() and both forms of contains() count every end as included, even an open one.
  bool containsZero() const { return lo.sign() <= 0 && hi.sign() >= 0; }
  bool contains(const Ratio& value) const { return lo <= value && value <= hi; }
  bool contains(const Interval& other) const { return lo <= other.lo && other.hi <= hi; }

  /// Returns the floor that all numbers in the interval share, or nothing if their floors differ.
  std::optional<Integer> floor() const;
  /// Returns the scale (the logarithm) of hi − lo: kZeroScale for a point, and kInfiniteScale if an end is infinite.
  Scale width() const;
  /// Returns log₂ of the absolute value of the end that is farthest from zero, as a Scale.
  Scale magnitude() const;
  /// Returns the length in bits of the longest numerator or denominator of the two ends.
  int64_t bits() const;
  Interval closed() const { return {lo, hi}; }
  Interval operator-() const { return {-hi, -lo, hiOpen, loOpen}; }
  bool operator==(const Interval&) const = default;
};

Interval intersect(const Interval& a, const Interval& b);
/// Returns the smallest closed interval that contains both a and b.
Interval hull(const Interval& a, const Interval& b);
/// Returns the range of |v| for v in the interval.
Interval absolute(const Interval& interval);

/// Returns the interval in which any tail after a term must lie: 1 to ∞. After a digit it is 0 to the base.
Interval anyTail(Base base = kTerms);
/// Returns the tail of a number that has no more terms, which is the point ∞. For digits it is the point 0.
Interval endedTail(Base base = kTerms);

/// Returns the interval of the next tail, once `term` has been taken from a value v in `tail`. For terms, the next tail
/// is 1/(v − term). For digits it is base·(v − term).
Interval afterTerm(const Interval& tail, const Integer& term, Base base = kTerms);

/// Returns a closed interval around the given one, with ends that are cheaper to compute with. An end of more than 48
/// bits is rounded outward, which adds at most 1/500 of the width. Shorter ends stay exact.
Interval shortened(const Interval& interval);
/// Returns the interval with its long ends rounded outward to about `bits` significant bits.
Interval rounded(const Interval& interval, int64_t bits);
/// Returns bounds, good to `bits` significant bits, on the real root of this degree of every number in the interval. An
/// end that is a perfect power gives its exact root. For an even degree, a negative end counts as zero.
Interval rootOf(const Interval& interval, int64_t degree, int64_t bits);

}  // namespace cfscope
