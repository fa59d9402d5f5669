// Up to a million terms, or many digits, at the stride pace, and their statistics.
#pragma once

#include "model/run/side_queries.h"

namespace cfscope {

constexpr size_t kMaxFarAhead = 1'000'000;
/// Digits are written in one piece, which for more would outlast a frame.
constexpr size_t kMaxFarDigits = 100'000;
/// So is a convergent.
constexpr size_t kMaxFarConvergent = 10'000;
constexpr double kKhinchin = 2.6854520010653064;

struct TermStatistics {
  /// The share of terms that are 1, 2, … and in the last place anything larger: as found, and by the
  /// law of Gauss and Kuzmin. The integer part is left out.
  std::vector<double> found;
  std::vector<double> expected;
  /// After each term.
  std::vector<double> geometricMeans;
};

class FarAhead {
 public:
  void start(const Expression& expression, size_t count, bool digits);
  void cancel() { expression_.reset(); }
  bool work();

  size_t count() const { return count_; }
  bool digits() const { return digits_; }
  bool running() const { return expression_.has_value(); }
  int percent() const { return evaluation_.percent(); }

  struct Answer {
    /// The terms or digits, ready to copy; empty if none is proven.
    std::string text;
    /// What was found, or why not.
    std::string summary;
    TermStatistics statistics;
    /// They last until the next start.
    std::span<const Integer> terms;
    /// About how many digits each convergent's denominator has.
    std::vector<float> convergentDigits;
    /// If digits were asked for: the proven ones, before the point and after it.
    std::string wholePart;
    std::string places;
    /// The entry that the user has picked, and its convergent in short if that is written out.
    size_t chosen = 0;
    std::string chosenConvergent;

    /// The list is of terms, or of groups of digits after the point. Only the entries in sight are written out.
    size_t entries() const;
    std::string entry(size_t index, size_t maxDigits) const;
    /// Of the terms up to this one, shortened beyond so many digits. Requires index ≤ kMaxFarConvergent.
    std::string convergent(size_t index, size_t maxDigits) const;
  };
  static constexpr size_t kDigitsInEntry = 5;
  const std::optional<Answer>& answer() const { return answer_; }
  /// Picks this entry of the answer, or the last.
  void choose(size_t entry);

 private:
  /// The answer while its terms are gone through, a slice at a time.
  struct Tally {
    Answer answer;
    size_t done = 0;
    size_t largest = 1;
    double sumOfLogs = 0;
    /// The last denominator over the one before is 1/ratio.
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
