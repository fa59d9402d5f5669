#include "model/view/walls.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"

namespace cfscope {

Walls::Walls(const MachineState& state) : convergents(state.convergents), base(state.base), produced(state.produced) {
  constexpr int kBendBits = 24;
  if (bent()) bend_ = {shifted(convergents.bottom(1), kBendBits) / convergents.bottom(0), shifted(1, kBendBits)};
}

double Walls::logDistance(const Ratio& a, const Ratio& b) const {
  const double determinant = base == kTerms ? 0 : log2Of(convergents.top(0)) + log2Of(convergents.bottom(1));
  return determinant + log2Of(a.num * b.den - b.num * a.den) - log2Of(valueAt(a).den) - log2Of(valueAt(b).den);
}

std::string Walls::distanceText(const Ratio& a, const Ratio& b) const {
  return a == b ? "0" : scientific(Ratio(1), Rounding::Up, true, logDistance(a, b));
}

float Walls::shareOf(const Ratio& tail, const Interval& view) const {
  constexpr double kFarOutside = 50;
  // Returns how far the machine's whole value moves as its tail goes from view.lo to `end`, up to a constant factor.
  const auto offset = [&](const Ratio& end) {
    if (!end.finite()) return Ratio(1);
    return bent() ? (end - view.lo) / (end + bend_) : end - view.lo;
  };
  const Ratio part = offset(tail);
  const double share = part.sign() * std::min(std::exp2(log2Of(part) - log2Of(offset(view.hi))), kFarOutside);
  return static_cast<float>(reversed() ? 1 - share : share);
}

Interval Walls::widened(const Interval& tails, const Ratio& share) const {
  // Keep the lower end at no less than half of what it was. The cells of smaller terms are so much wider that a few
  // more of them would fill the whole picture.
  const Ratio least = tails.lo / (1 + std::min(share, Ratio(1)));
  if (!tails.hi.finite()) return {least, tails.hi};
  const Ratio margin = (tails.hi - tails.lo) * share;
  return {bent() ? std::max(tails.lo - margin, least) : tails.lo - margin, tails.hi + margin};
}

Interval Walls::viewOf(const Interval& bar, const std::optional<Integer>& term, const Interval& earlier,
                       const Interval& outer) const {
  Interval subject = bar.closed();
  if (term) {
    const Interval cell = cellOf(*term);
    if (outer.contains(cell.lo)) subject.lo = cell.lo;
    if (outer.contains(cell.hi)) subject.hi = cell.hi;
    if (subject.isPoint()) subject = intersect(cell, outer);
  }
  if (subject.isPoint()) return outer;
  // Also show the range that the row above drew, but only as far as twice the width of `subject` on each side. More
  // would leave `subject`, the interval that this row is about, too small to see.
  const Interval context = earlier.wholeLine() ? subject : intersect(earlier, widened(subject, Ratio(2)));
  return intersect(hull(widened(subject, {1, 3}), context), outer).closed();
}

}  // namespace cfscope
