// Intervals of the extended real line: what is known about a value or a tail.
#pragma once

#include <optional>

#include "cfscope/number.h"

namespace cfscope {

/// How a stream spells its number: 0 for continued-fraction terms, else the base of its digits.
using Base = int;
constexpr Base kTerms = 0;

/// The whole line unless given ends. An end is included unless it is marked open.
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
  /// These three treat every end as included.
  bool containsZero() const { return lo.sign() <= 0 && hi.sign() >= 0; }
  bool contains(const Ratio& value) const { return lo <= value && value <= hi; }
  bool contains(const Interval& other) const { return lo <= other.lo && other.hi <= hi; }

  /// The floor, if all members share one.
  std::optional<Integer> floor() const;
  Scale width() const;
  /// The scale of the end farthest from zero.
  Scale magnitude() const;
  int64_t bits() const;
  Interval closed() const { return {lo, hi}; }
  Interval operator-() const { return {-hi, -lo, hiOpen, loOpen}; }
  bool operator==(const Interval&) const = default;
};

Interval intersect(const Interval& a, const Interval& b);
/// The smallest closed interval that holds both.
Interval hull(const Interval& a, const Interval& b);
Interval absolute(const Interval& interval);

/// All that a term says of the tail after it: 1 to ∞, or 0 to the base.
Interval anyTail(Base base = kTerms);
/// The tail of a stream that has ended: ∞, or 0 for digits.
Interval endedTail(Base base = kTerms);

/// What is known of the next tail once this one has given up `term`: 1/(v − term), or
/// base·(v − term) for digits.
Interval afterTerm(const Interval& tail, const Integer& term, Base base = kTerms);

/// Rounds long ends outward to short ones, adding at most 1/500 of the width. Short ends stay exact.
Interval shortened(const Interval& interval);
/// Rounds outward any end that is longer than `bits` significant bits.
Interval rounded(const Interval& interval, int64_t bits);
/// Encloses the real root to `bits` significant bits, exactly where an end is a perfect power. An
/// even root counts the negative part as zero.
Interval rootOf(const Interval& interval, int64_t degree, int64_t bits);

}  // namespace cfscope
