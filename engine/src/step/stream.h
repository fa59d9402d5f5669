// A node's output, kept for its readers: its terms, a bound on the tail after them, and perhaps the end.
#pragma once

#include <algorithm>
#include <memory>

#include "cfscope/terms.h"

namespace cfscope {

/// A width so large that every finite interval is narrower. Asking for it means "give any finite bound".
constexpr Scale kAnyFinite = kInfiniteScale / 2;

/// Returns the next narrower width to ask for, when the width that will be enough cannot be estimated.
inline Scale tighter(Scale width) {
  return width > kAnyFinite ? kAnyFinite : width - std::max(4 * kBit, std::abs(width) / 2);
}

struct Stream {
  Base base = kTerms;
  /// True for a source that gives terms only, and never a bound.
  bool givesTermsOnly = false;
  /// True if the terms are known to go on for ever.
  bool endless = false;
  std::optional<Period> period;

  Terms terms;
  /// Entry i is the width of the value as known from terms 0 to i alone, without any bound.
  std::vector<Scale> widthAfter;
  /// The latest bound on the tail, or null if a term has been added since. Earlier bounds are not kept, since a later
  /// one is always at least as tight.
  std::shared_ptr<const Interval> bound;
  /// The number of terms and bounds that have been added.
  size_t items = 0;
  bool ended = false;
  /// True if the number has not ended but no more of it is known, as when only its first few terms were typed.
  bool ranOut = false;

  Interval tail;
  Matrix convergents;
  /// The width of the interval that is known to contain the whole value.
  Scale width = kInfiniteScale;
  /// The narrowest width that was requested of the node and that it has finished working on. `width` may still be
  /// wider, as when an input is not known precisely enough.
  Scale served = kInfiniteScale;

  void addTerm(const Integer& term);
  void addBound(const Interval& range);
  void end();

  /// Returns the narrowest width that the node has reached, or has done all it can to reach. Asking for this width or a
  /// wider one would bring nothing new.
  Scale reach() const { return std::min(width, served); }
  Interval enclosure() const;

 private:
  Scale widthOf(const Interval& someTail) const;
};

}  // namespace cfscope
