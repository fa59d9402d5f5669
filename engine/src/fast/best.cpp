// With the convergents p′/q′ and p/q, wall k is (kp + p′)/(kq + q′). Every best fraction is a wall.
#include "cfscope/best.h"

#include <algorithm>
#include <limits>

namespace cfscope {
namespace {

/// For each term, how many pairs of its neighbours are equal, counted outward. The integer part is in no pair. This is
/// Manacher's method: inside a stretch that is its own mirror image, each count starts from that of its image.
std::vector<size_t> mirroredPairs(const Terms& terms) {
  std::vector<size_t> pairs(terms.size());
  for (size_t i = 1, centre = 0; i < terms.size(); ++i) {
    const size_t end = centre + pairs[centre];
    size_t count = i < end ? std::min(pairs[2 * centre - i], end - i) : 0;
    while (count + 1 < i && i + count + 1 < terms.size() && terms[i - count - 1] == terms[i + count + 1]) ++count;
    pairs[i] = count;
    if (i + count > end) centre = i;
  }
  return pairs;
}

Terms allTermsOf(Interval interval) {
  Terms terms;
  extractTerms(interval, terms, std::numeric_limits<size_t>::max());
  return terms;
}

}  // namespace

/// The numbers that start with the terms of p/q span less than 1/q². So the terms that an interval of width 1/N² shares
/// have denominators within N, and they are taken all at once. Only a few then remain.
BestSearch::BestSearch(const Interval& enclosure, Integer maxDenominator, bool listed)
    : tail_(enclosure), cap_(std::move(maxDenominator)), listed_(listed) {
  const int64_t bits = 2 * bitLength(cap_) + std::max<Scale>(tail_.magnitude(), 0) / kBit + 8;
  size_t count = allTermsOf(rounded({tail_.lo, tail_.hi + Ratio(1, cap_ * cap_)}, bits)).size();
  if (listed && count > 0) count = addFirstRuns(count);
  extractTerms(tail_, found_.terms, count);
  convergents_ = convergentsOf(found_.terms);
}

/// The same as addRun for up to `most` terms, without their long tails. Returns for how many that could be done.
/// The wall at half an even term is best exactly when the terms after it make a larger fraction than those before it,
/// read backward, and the first pair that differs decides that.
size_t BestSearch::addFirstRuns(size_t most) {
  const Terms terms = allTermsOf(tail_);
  const std::vector<size_t> pairs = mirroredPairs(terms);
  addRun(terms[0]);
  for (size_t i = 1; i < most; ++i) {
    const size_t step = pairs[i] + 1;
    const bool even = terms[i] % 2 == 0;
    if (even && i + step + 1 >= terms.size()) return i;
    const bool halfIsBest = even && (step < i && terms[i + step] > terms[i - step]) == (step % 2 != 0);
    found_.runs.push_back({i, terms[i] / 2 + (halfIsBest ? 0 : 1), terms[i]});
  }
  return most;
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
