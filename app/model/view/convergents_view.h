// The contents of the Convergents panel: the table of convergents of the terms that are proven so far.
#pragma once

#include "model/draw/math.h"
#include "model/run/run_log.h"

namespace cfscope {

/// The table covers at most this many terms.
constexpr size_t kMaxConvergents = 1000;

struct ConvergentsView {
  enum Column : size_t { kIndex, kTail, kTerm, kFraction, kError, kNorm, kColumns };
  struct Row {
    /// The row's cells in two versions: [0] shows more digits of long numbers, and [1] fewer, for a narrow panel.
    std::array<std::array<RichText, kColumns>, 2> cells;
    /// Whether the row lies between two convergents: a best fraction that is not a convergent, or a count of omitted
    /// ones.
    bool between = false;
    /// Whether the row has no fraction, and only says how many best fractions are left out here.
    bool omitted = false;
    /// Whether this fraction is the approximation that the user requested.
    bool chosen = false;
    /// For plotting the error. `sign` is its sign, or 0 if that is not known, and `logError` is log2 of its size.
    /// `logErrorBound` is log2 of 1/q², which the error of a convergent always stays below.
    int sign = 0;
    double logError = 0;
    double logErrorBound = 0;
    /// `step` is the step that proved the row's term. `wall` identifies the row's fraction (see wallName()), so that
    /// the Narrowing panel can highlight the wall at that same fraction.
    std::optional<size_t> step;
    std::string wall;
  };
  std::array<RichText, kColumns> headings;
  std::vector<Row> rows;
  /// Two equations for the newest row: the recurrence that gives p and q, and the determinant p·q′ − p′·q = ±1. Each
  /// comes in several wordings, from the longest to the shortest.
  std::vector<std::vector<RichText>> workings;
  /// A sentence giving a solution of Pell's equation. It is empty unless the value is √D and a convergent solves it.
  RichText pell;

  std::string spoken() const;
};

/// Returns the table for the last `most` proven terms. If `findings`, the results of exact algebra, show a quadratic
/// irrational, it gets extra columns. `ahead` is a more precise evaluation of the value, for measuring errors. If the
/// user asked for an approximation, `requested` is the answer, and best fractions are listed too. Any may be null.
ConvergentsView convergentsView(const RunLog& run, size_t most, const Findings* findings, const Result* ahead,
                                const Result* requested);

}  // namespace cfscope
