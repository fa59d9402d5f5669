// Best fractions: each is closer to a value than every fraction with a smaller denominator.
#pragma once

#include <optional>
#include <vector>

#include "cfscope/terms.h"

namespace cfscope {

/// No largest denominator has more digits than this.
constexpr int64_t kMaxDenominatorDigits = 100'000;

/// The convergents and the best fractions up to a denominator. Of two fractions that are equally close, the best is
/// the one with the smaller denominator; and of two integers, the lower.
struct BestFractions {
  /// Those of the convergents.
  Terms terms;
  /// The first `index` terms, followed by each whole number from `first` to `last`. A term can be huge, so the
  /// fractions of one term are kept as a run.
  struct Run {
    size_t index = 0;
    Integer first;
    Integer last;
  };
  std::vector<Run> runs;
  /// False if a fraction is left out because the enclosure does not show whether it belongs.
  bool complete = true;
};

/// Finds what all values in a finite enclosure agree on.
class BestSearch {
 public:
  /// Without `listed` it keeps no runs, which is quicker.
  BestSearch(const Interval& enclosure, Integer maxDenominator, bool listed);

  /// False once it is done.
  bool advance();
  /// The closest fraction to each end of the enclosure. If they are one, it is the closest to every value between.
  const std::vector<Rational>& closest() const { return closest_; }
  const BestFractions& found() const { return found_; }

 private:
  Ratio wall(const Integer& k) const { return convergents_.valueAt(Ratio(k)); }
  bool beatsConvergent(const Integer& k, const Ratio& tail) const;
  size_t addFirstRuns(size_t most);
  void addRun(const Integer& last);
  void finishAtCap(const Integer& k);
  void finishAtWall();

  Interval tail_;
  Matrix convergents_;
  Integer cap_;
  bool listed_;
  BestFractions found_;
  std::vector<Rational> closest_;
};

}  // namespace cfscope
