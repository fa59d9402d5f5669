// Thousands of terms or digits at the stride pace, and their statistics.
#pragma once

#include "model/run/survey.h"

namespace cfscope {

constexpr size_t kMaxFarAhead = 10'000;
constexpr double kKhinchin = 2.6854520010653064;

struct TermStatistics {
  /// The share of terms that are 1, 2, … and in the last place anything larger: as found, and by the
  /// law of Gauss and Kuzmin. The integer part is left out.
  std::vector<double> found;
  std::vector<double> expected;
  /// After each term.
  std::vector<double> geometricMeans;
};
TermStatistics statisticsOf(const Terms& terms);

class FarAhead {
 public:
  void start(const Expression& expression, size_t count, bool digits);
  void cancel() { expression_.reset(); }
  bool work();

  size_t count() const { return count_; }
  bool digits() const { return digits_; }
  bool running() const { return expression_.has_value(); }
  int percent() const { return inquiry_.percent(); }

  struct Answer {
    /// The terms or digits, ready to copy; empty if there is no value.
    std::string text;
    /// What was found, or why not.
    std::string summary;
    TermStatistics statistics;
  };
  const std::optional<Answer>& answer() const { return answer_; }

 private:
  Request request() const;

  std::optional<Expression> expression_;
  size_t count_ = 1000;
  bool digits_ = false;
  Inquiry inquiry_;
  std::optional<Answer> answer_;
};

}  // namespace cfscope
