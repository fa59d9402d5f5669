// What a node has told its readers: terms, then a bound on the tail after them, then perhaps the end.
#pragma once

#include <algorithm>
#include <memory>

#include "cfscope/terms.h"

namespace cfscope {

/// A width that any finite interval meets.
constexpr Scale kAnyFinite = kInfiniteScale / 2;

/// The next width to try when nobody can say how narrow will be enough.
inline Scale tighter(Scale width) {
  return width > kAnyFinite ? kAnyFinite : width - std::max(4 * kBit, std::abs(width) / 2);
}

struct Stream {
  Base base = kTerms;
  /// Gives terms and nothing else.
  bool plain = false;
  bool endless = false;
  std::optional<Period> period;

  Terms terms;
  /// For each term, the width of the value as known from the terms up to it alone.
  std::vector<Scale> widthAfter;
  /// Null if the last item was a term. Earlier bounds are dropped: a later one is always tighter.
  std::shared_ptr<const Interval> bound;
  /// Counts terms and bounds.
  size_t items = 0;
  bool ended = false;
  /// It goes on, but nobody knows how.
  bool ranOut = false;

  Interval tail;
  Matrix convergents;
  /// Of the value.
  Scale width = kInfiniteScale;
  /// The narrowest demand that it has done its best for, though an input ran out.
  Scale served = kInfiniteScale;

  void addTerm(const Integer& term);
  void addBound(const Interval& range);
  void end();

  /// Asking for this width or a greater one would bring nothing new.
  Scale reach() const { return std::min(width, served); }
  Interval enclosure() const;

 private:
  Scale widthOf(const Interval& someTail) const;
};

}  // namespace cfscope
