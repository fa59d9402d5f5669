// Adds terms and bounds to a node's output, and keeps track of how narrowly they enclose its value.
#include "step/stream.h"

namespace cfscope {

void Stream::addTerm(const Integer& term) {
  convergents.ingest(kX, term, base);
  terms.push_back(term);
  tail = afterTerm(tail, term, base);
  tail.loOpen = tail.hiOpen = endless;
  const Integer& last = convergents.bottom(0);
  const Integer& before = convergents.bottom(1);
  widthAfter.push_back(base == kTerms ? -scaleOf(last) - scaleOf(last + before) : scaleOf(base) - scaleOf(before));
  width = std::min(width, widthAfter.back());
  bound = nullptr;
  ++items;
}

void Stream::addBound(const Interval& range) {
  tail = intersect(tail, shortened(range));
  width = std::min(width, widthOf(tail));
  bound = std::make_shared<const Interval>(tail);
  ++items;
}

void Stream::end() {
  tail = endedTail(base);
  width = kZeroScale;
  ended = true;
}

Interval Stream::enclosure() const { return terms.empty() ? tail : rangeOf(convergents, tail); }

/// Returns the width of the whole value if the tail after the stream's terms lies in `someTail`.
Scale Stream::widthOf(const Interval& someTail) const {
  if (terms.empty()) return someTail.width();
  // If M is `convergents`, then |M(hi) − M(lo)| is |det M| · |lo.num·hi.den − hi.num·lo.den|, divided by the
  // denominators of M(lo) and M(hi). |det M| is 1 for terms, and M's last entry for digits, so it needs no multiplying.
  const Scale cross = crossScale(someTail.lo, someTail.hi);
  if (cross == kZeroScale) return cross;
  const auto denominator = [&](const Ratio& end) {
    return scaleOf(convergents.bottom(0) * end.num + convergents.bottom(1) * end.den);
  };
  return cross + (base == kTerms ? 0 : scaleOf(convergents.bottom(1))) - denominator(someTail.lo) -
         denominator(someTail.hi);
}

}  // namespace cfscope
