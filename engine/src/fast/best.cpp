// The search for best fractions. If the last two convergents are p′/q′ and then p/q, the fraction (kp + p′)/(kq + q′)
// is called wall k: it is the value when the tail is exactly k. Every best fraction is a wall.
#include "cfscope/best.h"

#include <algorithm>
#include <limits>

namespace cfscope {
namespace {

/// Returns, for each index i, the largest r such that terms[i − j] == terms[i + j] for every j from 1 to r. terms[0] is
/// never compared. This is Manacher's algorithm: inside a palindrome, each count starts from the count at its mirror
/// position.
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

/// Starts a search for best fractions with denominators up to N = maxDenominator. It takes at once the terms whose
/// convergents are sure to qualify, which leaves only a few for advance(). The numbers that start with the terms of p/q
/// span less than 1/q², so the terms shared by an interval of width 1/N² have q ≤ N.
BestSearch::BestSearch(const Interval& enclosure, Integer maxDenominator, bool listed)
    : tail_(enclosure), cap_(std::move(maxDenominator)), listed_(listed) {
  const int64_t bits = 2 * bitLength(cap_) + std::max<Scale>(tail_.magnitude(), 0) / kBit + 8;
  size_t count = allTermsOf(rounded({tail_.lo, tail_.hi + Ratio(1, cap_ * cap_)}, bits)).size();
  if (listed && count > 0) count = addFirstRuns(count);
  extractTerms(tail_, found_.terms, count);
  convergents_ = convergentsOf(found_.terms);
}

/// Lists the best fractions that belong to each of up to `most` first terms, and returns how many terms it handled.
/// Unlike addRun, it needs only the terms and not their long tails.
/// Lowering a term a to k and stopping there gives a best fraction if k > a/2. For k = a/2 it does so exactly when the
/// terms after a make a larger continued fraction than those before it, read backward. The first unequal pair decides.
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

/// Returns true if the fraction made by appending the term k is closer to the value than the last convergent p/q. That
/// is so exactly when the tail is below 2k + q′/q, where q′ is the denominator of the convergent before.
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
  // Find the largest next term that keeps the denominator within the limit `cap_`. The first term has no largest, since
  // any integer has the denominator 1.
  std::optional<Integer> lastWall;
  if (!found_.terms.empty()) lastWall = (cap_ - convergents_.bottom(1)) / convergents_.bottom(0);
  if (lastWall && tail_.lo >= *lastWall) {
    finishAtCap(*lastWall);
  } else {
    finishAtWall();
  }
  return false;
}

/// Ends the search when the tail is at least k, the largest next term that the limit on the denominator allows. The
/// value lies between the last convergent and the fraction made by appending k, so one of those two is the closest.
void BestSearch::finishAtCap(const Integer& k) {
  addRun(k);
  if (tail_.lo < k + 1) found_.complete = false;
  for (const Ratio& tail : {tail_.lo, tail_.hi}) {
    const Ratio closest = beatsConvergent(k, tail) ? wall(k) : convergents_.valueAt(Ratio::infinity());
    closest_.emplace_back(closest.num, closest.den);
  }
}

/// Ends the search when the enclosure contains a wall whose denominator is within the limit. That wall may be the value
/// itself, so the next term cannot be decided, and the search is finished separately for each end of the enclosure.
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
  // If both ends are closest to the same fraction, list it as a best fraction. It is not added to the convergents,
  // since the terms differ on the two sides of the wall.
  if (closest_[0] == closest_[1]) addRun(tail_.hi.floor());
  found_.complete = false;
}

}  // namespace cfscope
