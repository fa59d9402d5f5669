// With the convergents p′/q′ and p/q, wall k is (kp + p′)/(kq + q′). Every best fraction is a wall.
#include "cfscope/best.h"

#include <algorithm>
#include <limits>

namespace cfscope {

BestSearch::BestSearch(const Interval& enclosure, Integer maxDenominator, bool listed)
    : tail_(enclosure), cap_(std::move(maxDenominator)), listed_(listed) {
  if (!listed) takeTermsWithinCap();
}

/// The numbers that start with the terms of p/q span less than 1/q². So the terms that an interval of width 1/N² shares
/// have denominators within N, and they can be taken all at once. Only a few then remain.
void BestSearch::takeTermsWithinCap() {
  const int64_t bits = 2 * bitLength(cap_) + std::max<Scale>(tail_.magnitude(), 0) / kBit + 8;
  Interval wider = rounded({tail_.lo, tail_.hi + Ratio(1, cap_ * cap_)}, bits);
  Terms shared;
  extractTerms(wider, shared, std::numeric_limits<size_t>::max());
  extractTerms(tail_, found_.terms, shared.size());
  convergents_ = convergentsOf(found_.terms);
}

/// Wall k is closer to the value than p/q exactly when the tail is below 2k + q′/q.
bool BestSearch::beatsConvergent(const Integer& k, const Ratio& tail) const {
  return tail < 2 * k + Ratio(convergents_.bottom(1), convergents_.bottom(0));
}

void BestSearch::addRun(const Integer& last) {
  if (!listed_) return;
  const auto firstBest = [&](const Ratio& tail) -> Integer {
    if (found_.terms.empty()) return tail <= Ratio(2 * last + 1, 2) ? last : last + 1;
    const Integer half = tail.finite() ? Integer(tail.floor() / 2) : last;
    return std::min<Integer>(beatsConvergent(half, tail) ? half : half + 1, last + 1);
  };
  const Integer first = firstBest(tail_.hi);
  found_.complete = found_.complete && first == firstBest(tail_.lo);
  if (first <= last) found_.runs.push_back({found_.terms.size(), first, last});
}

bool BestSearch::advance() {
  if (!closest_.empty()) return false;
  if (const auto term = tail_.floor(); term && wall(*term).den <= cap_) {
    addRun(*term);
    found_.terms.push_back(*term);
    convergents_.ingest(kX, *term);
    tail_ = afterTerm(tail_, *term);
    return true;
  }
  // The last wall within the cap. Before the first term the walls are the integers, and all are within it.
  std::optional<Integer> lastWall;
  if (!found_.terms.empty()) lastWall = (cap_ - convergents_.bottom(1)) / convergents_.bottom(0);
  if (lastWall && tail_.lo >= *lastWall) {
    finishAtCap(*lastWall);
  } else {
    finishAtWall();
  }
  return false;
}

/// The next term is not needed, only that it is at least k. The value then lies between p/q and wall k.
void BestSearch::finishAtCap(const Integer& k) {
  addRun(k);
  if (tail_.lo < k + 1) found_.complete = false;
  for (const Ratio& tail : {tail_.lo, tail_.hi}) {
    const Ratio closest = beatsConvergent(k, tail) ? wall(k) : convergents_.valueAt(Ratio::infinity());
    closest_.emplace_back(closest.num, closest.den);
  }
}

/// The enclosure holds a wall within the cap. That may be the value itself, so each end goes on alone.
void BestSearch::finishAtWall() {
  std::vector<Rational> closest;
  for (const Ratio& tail : {tail_.lo, tail_.hi}) {
    BestSearch end = *this;
    end.tail_ = Interval::point(tail);
    end.listed_ = false;
    while (end.advance()) {
    }
    closest.push_back(end.closest_[0]);
  }
  closest_ = std::move(closest);
  // The terms differ on the two sides of the wall, so it may be a best fraction but has no place among the convergents.
  if (closest_[0] == closest_[1]) addRun(tail_.hi.floor());
  found_.complete = false;
}

}  // namespace cfscope
