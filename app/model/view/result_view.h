// The result as the screen shows it: the terms and digits that the top machine has found by the cursor's time.
#pragma once

#include "model/draw/math.h"
#include "model/run/run_log.h"

namespace cfscope {

struct ResultView {
  struct Term {
    std::string text;
    /// The term with fewer digits, for a narrow screen.
    std::string shortText;
    size_t index = 0;
    size_t step = 0;
    bool inPeriod = false;
  };
  Formula reading;
  /// Notes for the user on how an ambiguous expression was understood, and on any unusual options of the run.
  std::string readingNotes;
  /// The proven terms to show: the first few and the most recent. `termCount` counts all of them.
  std::vector<Term> terms;
  size_t termCount = 0;
  /// The next term while it has exactly two candidates, as in "15 or 16". If the run has stalled, `stalled` is set and
  /// the text is the likely term, as in "2?".
  std::string open;
  bool stalled = false;
  Status status = Status::Approximate;
  /// The note beside the terms: why the run ended, or a remark on the next term or on the period.
  RichText note;
  std::string message;
  /// The list of terms written as a fraction, "6 + 1/(1 + 1/(9 + …))", in a longer and a shorter wording.
  std::vector<RichText> spelledOut;
  std::string decimals;
  /// The range of the value, as in "between 3 and 22/7". If those fractions are too long, it is the same text as
  /// `width`, as in "known to within 0.002".
  std::string enclosure;
  std::string width;

  /// Returns the whole result as text for a screen reader.
  std::string spoken() const;
};

/// Returns the result at the cursor. Pass `stalls` if it is known that the next term will never be decided.
ResultView resultView(const RunLog& run, bool stalls = false);
/// Returns a list such as "[1; 1, 3, …]" in the output's colour. The middle of a long list is left out.
Math termList(std::span<const Integer> terms, bool goesOn);
/// The top machine's proven terms by the cursor's time.
std::span<const Integer> termsSoFar(const RunLog& run);
/// Returns the steps at which the top machine produced the terms of termsSoFar().
std::span<const uint32_t> provingSteps(const RunLog& run);
/// Returns the answer to a requested approximation, in several wordings from longest to shortest.
std::vector<RichText> describeFraction(const Result& result, const Request& request);

}  // namespace cfscope
