// The computation behind the Far ahead dialog. It finds up to a million terms, or many digits, at the stride pace, and
// gathers statistics of the terms.
#pragma once

#include "model/run/side_queries.h"

namespace cfscope {

constexpr size_t kMaxFarAhead = 1'000'000;
/// The most digits that can be asked for. They are converted to text in one call, so more would take longer than a
/// frame.
constexpr size_t kMaxFarDigits = 100'000;
/// The index of the last convergent that can be shown. A later one would take longer than a frame to compute.
constexpr size_t kMaxFarConvergent = 10'000;
/// Khinchin's constant: the limit of the geometric mean of the terms, for almost every real number.
constexpr double kKhinchin = 2.6854520010653064;

struct TermStatistics {
  /// The proportion of terms that equal 1, 2, 3 and so on, with all larger terms counted in the last entry. `found` is
  /// measured, and `expected` follows the Gauss-Kuzmin law. The integer part is not counted.
  std::vector<double> found;
  std::vector<double> expected;
  /// Entry i is the geometric mean of the first i + 1 terms after the integer part.
  std::vector<double> geometricMeans;
};

class FarAhead {
 public:
  void start(const Expression& expression, size_t count, bool digits);
  void cancel() { expression_.reset(); }
  /// Does one slice of the computation. Returns false if there was nothing to do.
  bool work();

  size_t count() const { return count_; }
  bool digits() const { return digits_; }
  bool running() const { return expression_.has_value(); }
  int percent() const { return evaluation_.percent(); }

  struct Answer {
    /// The terms or digits, ready to copy; empty if none is proven.
    std::string text;
    /// A sentence or two on how much was proven, or on why nothing was.
    std::string summary;
    TermStatistics statistics;
    /// The proven terms. They are owned by the FarAhead, and stay valid until the next call of start().
    std::span<const Integer> terms;
    /// About how many digits each convergent's denominator has.
    std::vector<float> convergentDigits;
    /// If digits were asked for instead of terms, these two hold the proven digits before the point and after it.
    std::string wholePart;
    std::string places;
    /// The index of the term or group of digits that the user has selected in the list, and the convergent that ends in
    /// that term, with long numbers shortened. The convergent is empty for digits, and above kMaxFarConvergent.
    size_t chosen = 0;
    std::string chosenConvergent;

    /// Returns the length of the dialog's list, in which an entry is a term or a group of digits after the point. The
    /// list can be huge, so entry() makes the text of one entry at a time, as it comes into view.
    size_t entries() const;
    std::string entry(size_t index, size_t maxDigits) const;
    /// Returns "p/q" for the terms up to and including `index`, with numbers longer than `maxDigits` shortened.
    /// Requires index ≤ kMaxFarConvergent.
    std::string convergent(size_t index, size_t maxDigits) const;
  };
  static constexpr size_t kDigitsInEntry = 5;
  const std::optional<Answer>& answer() const { return answer_; }
  /// Selects the term or group of digits at this index in the answer's list, or the last one if the index is too large.
  void choose(size_t entry);

 private:
  /// Builds the answer's text and statistics one term at a time, so that the work can be spread over many frames.
  struct Tally {
    Answer answer;
    size_t done = 0;
    size_t largest = 1;
    double sumOfLogs = 0;
    /// The ratio q′/q, where q is the denominator of the latest convergent and q′ that of the one before.
    double ratio = 0;
    double digits = 0;

    void add(const Terms& terms);
  };
  Request request() const;

  std::optional<Expression> expression_;
  size_t count_ = 1000;
  bool digits_ = false;
  LazyEvaluation evaluation_;
  Tally tally_;
  std::optional<Answer> answer_;
};

}  // namespace cfscope
