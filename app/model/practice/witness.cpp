// Searches for values of the tails x and y that disprove a proposed term. The possible pairs (x, y) form a rectangle,
// and every value that z takes in it is also taken on its edges. So the search holds one input at or near an end of its
// range, and varies the other.
#include <algorithm>

#include "model/practice/judge.h"

namespace cfscope {
namespace {

bool allows(const Interval& tail, const Ratio& value) {
  return tail.contains(value) && !(tail.loOpen && value == tail.lo) && !(tail.hiOpen && value == tail.hi) &&
         (value.finite() || !tail.wholeLine());
}

/// Returns a fraction with small numbers that lies strictly between `lo` and `hi`. Either of them may be infinite.
Ratio simpleBetween(const Ratio& lo, const Ratio& hi) {
  if (!lo.finite()) return hi.finite() ? Ratio(Integer(hi.ceil() - 1)) : Ratio();
  Ratio whole(Integer(lo.floor() + 1));
  if (whole < hi) return whole;
  const Ratio margin = (hi - lo) / 4;
  return Ratio(valueOf(simplestIn({lo + margin, hi - margin})));
}

/// Returns the values of x, within the range `tail`, at which to test the one-input formula z(x) of `matrix`. The range
/// is cut at each x where z equals one of `values`, which may include ∞. Between two cuts z crosses none of `values`,
/// so it is enough to try the cuts themselves and one point between each pair.
std::vector<Ratio> pointsToTry(const Matrix& matrix, const Interval& tail, const std::vector<Ratio>& values) {
  std::vector<Ratio> cuts{tail.lo, tail.hi};
  const Matrix inverse{{matrix.bottom(1), -matrix.top(1), -matrix.bottom(0), matrix.top(0)}};
  for (const Ratio& value : values) {
    const Corner at = inverse.at(value);
    if (at.bottom != 0 && tail.contains(at.value())) cuts.emplace_back(at.value().reduced());
  }
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  std::vector<Ratio> points;
  for (size_t i = 0; i + 1 < cuts.size(); ++i) points.push_back(simpleBetween(cuts[i], cuts[i + 1]));
  points.insert(points.end(), cuts.begin(), cuts.end());
  return points;
}

/// Returns values at which to fix one input while the other varies: a point m well inside the range `tail`, a point
/// near each end, and the ends themselves. A near point is about 2^closeness times closer to its end than m is. Towards
/// an infinite end it is m ± 2^closeness.
std::vector<Ratio> nearEnds(const Interval& tail, int64_t closeness) {
  if (tail.isPoint()) return {tail.lo};
  const Integer far = shifted(1, closeness);
  const Ratio middle = simpleBetween(tail.lo, tail.hi);
  const auto toward = [&](const Ratio& end) {
    if (!end.finite()) return middle + Integer(end.sign() * far);
    const Ratio near = end + (middle - end) / far;
    return simpleBetween(std::min(end, near), std::max(end, near));
  };
  return {middle, toward(tail.lo), toward(tail.hi), tail.lo, tail.hi};
}

class WitnessSearch {
 public:
  WitnessSearch(const MachineState& state, const Integer& term, bool withOpenEnds)
      : state_(state), term_(term), withOpenEnds_(withOpenEnds) {}

  std::optional<Witness> find() {
    if (state_.inputs.size() == 1) vary(state_.matrix, kX, {});
    const int64_t finest =
        4 * (state_.matrix.bits() + state_.tailOf(kX).bits() + state_.tailOf(kY).bits() + state_.prior.bits()) + 64;
    for (int64_t closeness = 1; state_.inputs.size() == 2 && closeness < 2 * finest && !isPlain(); closeness *= 2) {
      for (const Side held : {kY, kX}) {
        for (const Ratio& value : nearEnds(tailOf(held), closeness)) {
          if (allows(tailOf(held), value)) vary(state_.matrix.fixed(held, value), 1 - held, value);
        }
      }
    }
    return found_;
  }

 private:
  Interval tailOf(Side side) const { return withOpenEnds_ ? state_.tailOf(side).closed() : state_.tailOf(side); }
  /// Returns whether x, y and z are all finite. Such a counterexample is preferred, being easier to check by hand.
  static bool isPlain(const Witness& witness) {
    return witness.z.finite() && witness.tails[kX].finite() && witness.tails[kY].finite();
  }
  bool isPlain() const { return found_ && isPlain(*found_); }

  /// Looks for a counterexample to the term by varying the input `side`. `matrix` is the machine's formula in that
  /// input alone, with the other input fixed at the value `other`.
  void vary(const Matrix& matrix, Side side, const Ratio& other) {
    const Interval tail = tailOf(side);
    const Interval& prior = state_.prior;
    for (const Ratio& value :
         pointsToTry(matrix, tail, {Ratio(term_), Ratio(Integer(term_ + 1)), Ratio::infinity(), prior.lo, prior.hi})) {
      const Corner at = matrix.at(value);
      if (isPlain() || !allows(tail, value) || (at.top == 0 && at.bottom == 0)) continue;
      Witness witness{{other, other}, at.bottom == 0 ? Ratio::infinity() : at.value()};
      witness.tails.at(side) = value;
      const bool disproves = prior.contains(witness.z) && (!witness.z.finite() || witness.z.floor() != term_);
      if (disproves && (!found_ || isPlain(witness))) found_ = witness;
    }
  }

  const MachineState& state_;
  const Integer& term_;
  bool withOpenEnds_;
  std::optional<Witness> found_;
};

}  // namespace

std::optional<Witness> witnessAgainst(const MachineState& state, const Integer& term) {
  auto witness = WitnessSearch(state, term, false).find();
  return witness ? witness : WitnessSearch(state, term, true).find();
}

}  // namespace cfscope
