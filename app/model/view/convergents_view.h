// The table of convergents for the proven terms, as the screen shows it.
#pragma once

#include "model/draw/math.h"
#include "model/run/run_log.h"

namespace cfscope {

/// The table stops here.
constexpr size_t kMaxConvergents = 1000;

struct ConvergentsView {
  enum Column : size_t { kIndex, kTail, kTerm, kFraction, kError, kNorm, kColumns };
  struct Row {
    /// With long numbers, and with short ones.
    std::array<std::array<RichText, kColumns>, 2> cells;
    /// A best fraction that is no convergent.
    bool between = false;
    /// The fraction that was wished for.
    bool chosen = false;
    /// The error's sign, and log2 of its size and of 1/q², which a convergent's never reaches. 0 if it is not known.
    int sign = 0;
    double logError = 0;
    double logUsual = 0;
    /// The step that proved it, and its name among the Narrowing's walls.
    std::optional<size_t> step;
    std::string wall;
  };
  std::array<RichText, kColumns> headings;
  std::vector<Row> rows;
  /// The newest row's recurrence and determinant, each from the longest wording to the shortest.
  std::vector<std::vector<RichText>> workings;
  /// Empty unless the value is a square root, and a convergent solves Pell's equation.
  RichText pell;

  std::string spoken() const;
};

/// Of the last `most` terms. `ahead` gives the errors, and a `wished` fraction brings in the best ones. All may be
/// null.
ConvergentsView convergentsView(const RunLog& run, size_t most, const Findings* findings, const Result* ahead,
                                const Result* requested);

}  // namespace cfscope
