// Finds best fractions. A fraction is best if it is closer to a value than every fraction with a smaller denominator.
#pragma once

#include <optional>
#include <vector>

#include "cfscope/terms.h"

namespace cfscope {

/// The most decimal digits that the largest denominator of a request may have.
constexpr int64_t kMaxDenominatorDigits = 100'000;

/// The convergents and the best fractions of a value, up to some denominator. If two fractions are equally close, the
/// one with the smaller denominator is best. If two integers are equally close, the lower is best.
struct BestFractions {
  /// The terms of the continued fraction from which the convergents are formed.
  Terms terms;
  /// A run of best fractions. Each is the continued fraction made of the first `index` terms and one more term k, for
  /// each k from `first` to `last`. A term can be huge, so these fractions are not listed one by one.
  struct Run {
    size_t index = 0;
    Integer first;
    Integer last;
  };
  std::vector<Run> runs;
  /// False if the enclosure is too wide to show whether some fraction is a best one, so that it was left out.
  bool complete = true;
};

/// Searches, in short slices of work, for the convergents and best fractions that all values in a finite enclosure
/// share.
class BestSearch {
 public:
  /// Prepares a search up to `maxDenominator`. If `listed` is false, the list of best fractions is not kept, which is
  /// quicker when only closest() is wanted.
  BestSearch(const Interval& enclosure, Integer maxDenominator, bool listed);

  /// Does one slice of work. Returns false once the search is done.
  bool advance();
  /// Returns two fractions: the closest to each end of the enclosure. If they are equal, that fraction is also the
  /// closest to every value in between.
  const std::vector<Rational>& closest() const { return closest_; }
  const BestFractions& found() const { return found_; }

 private:
  /// Returns wall k, the fraction that results if the next term is k and the continued fraction ends there.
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
