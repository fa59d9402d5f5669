// The textbook's table: the convergents, the best fractions between them, and their errors.
#pragma once

#include <functional>

#include "cfscope/cfscope.h"
#include "model/text/table.h"

namespace cfscope {

struct ConvergentRow {
  /// The row's fraction is the continued fraction made of the value's first `index` terms and then `term`.
  size_t index = 0;
  Integer term;
  Ratio fraction;
  bool isConvergent = true;
  bool isBest = false;
  /// The number of best fractions that are omitted just before this row, to shorten a long sequence of them.
  Integer skipped = 0;
};

/// Calls `take` with each row of the table of convergents, from the term at index `first`, until `take` returns false.
/// A large term puts many best fractions between two convergents. Where there are more than `longestRun` in a row, only
/// the first few, the last, and the one with the denominator `kept` are listed.
void listRows(const BestFractions& lists, size_t first, int longestRun, const Integer& kept,
              const std::function<bool(const ConvergentRow&)>& take);

/// The error of a fraction, that is, the fraction minus the value. It is an interval because the value is only known to
/// lie in one.
struct FractionError {
  FractionError(const Ratio& fraction, const Interval& value);

  /// Returns the error as text: "+0.0013", or "±0.002 at most" if it is known too roughly for that. Without `typeset`
  /// it uses only ASCII.
  std::string text(bool typeset) const;
  /// Returns whether the error is known well enough to show its sign and two significant digits.
  bool sharp() const;

  Interval range;
};

/// Steps through the tails (P + √D)/Q of a quadratic irrational, by the recurrence that students use by hand.
class SurdTails {
 public:
  explicit SurdTails(const Quadratic& value) : tail_(value), ofRoot_(value.p == 0 && value.q == 1) {}
  const Quadratic& tail() const { return tail_; }
  void take(const Integer& term);
  /// Returns p² − Dq², where p/q is the convergent of the terms taken so far. Returns nothing unless the value is √D.
  std::optional<Integer> norm() const;

 private:
  Quadratic tail_;
  bool ofRoot_;
  bool odd_ = false;
};

/// The limit on the total number of digits in a list of fractions.
constexpr int64_t kMaxListedDigits = 100'000'000;
inline int64_t digitsIn(const Ratio& fraction) { return fraction.bits() * 6 / 10 + 2; }

/// Returns the table of convergents in ASCII, with every number in full. Given `value`, it has a column of errors.
/// Given `surd`, the value as a quadratic irrational, it lists the P and Q of each tail (P + √D)/Q. With `apart`,
/// numerators and denominators get separate columns. If the table is cut short at kMaxListedDigits, `remark` is set to
/// say so.
Table convergentTable(const BestFractions& lists, const std::optional<Interval>& value,
                      const std::optional<Quadratic>& surd, bool apart, std::string& remark);

}  // namespace cfscope
