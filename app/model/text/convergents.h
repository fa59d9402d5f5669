// The textbook's table: the convergents, the best fractions between them, and their errors.
#pragma once

#include <functional>

#include "cfscope/cfscope.h"
#include "model/text/table.h"

namespace cfscope {

struct ConvergentRow {
  /// It is the first `index` terms followed by `term`.
  size_t index = 0;
  Integer term;
  Ratio fraction;
  bool isConvergent = true;
  bool isBest = false;
  /// How many fractions of its run are left out just before it.
  Integer skipped = 0;
};

/// Gives the rows in order until `take` returns false, from the term at `first`. Of a run that is longer than
/// `longestRun` it gives the start, the last, and any fraction with the denominator `kept`.
void listRows(const BestFractions& lists, size_t first, int longestRun, const Integer& kept,
              const std::function<bool(const ConvergentRow&)>& take);

/// A fraction minus the value.
struct FractionError {
  FractionError(const Ratio& fraction, const Interval& value);

  /// "+0.0013", or "±0.002 at most" if the value is not known well enough.
  std::string text(bool typeset) const;
  bool sharp() const;

  Interval range;
};

/// The tails (P + √D)/Q of a quadratic irrational, as students work them by hand.
class SurdTails {
 public:
  explicit SurdTails(const Quadratic& value) : tail_(value), ofRoot_(value.p == 0 && value.q == 1) {}
  const Quadratic& tail() const { return tail_; }
  void take(const Integer& term);
  /// For √D: p² − Dq² of the convergent that the last term made.
  std::optional<Integer> norm() const;

 private:
  Quadratic tail_;
  bool ofRoot_;
  bool odd_ = false;
};

/// No list of fractions has more digits than this in all.
constexpr int64_t kMaxListedDigits = 100'000'000;
inline int64_t digitsIn(const Ratio& fraction) { return fraction.bits() * 6 / 10 + 2; }

/// With whole numbers, and in ASCII. Without an enclosure it has no errors. `apart` gives p and q a column each.
/// If it stops short, `remark` says so.
Table convergentTable(const BestFractions& lists, const std::optional<Interval>& value,
                      const std::optional<Quadratic>& surd, bool apart, std::string& remark);

}  // namespace cfscope
