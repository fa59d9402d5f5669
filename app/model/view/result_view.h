// What the top machine has found by the cursor's time.
#pragma once

#include "model/draw/math.h"
#include "model/run/run_log.h"

namespace cfscope {

struct ResultView {
  struct Term {
    std::string text;
    /// For a narrow screen.
    std::string shortText;
    size_t index = 0;
    size_t step = 0;
    bool inPeriod = false;
  };
  Formula reading;
  /// Where the text is also a common way to write something else.
  std::string readingNotes;
  /// The first few and the latest, all proven.
  std::vector<Term> terms;
  size_t termCount = 0;
  /// The next term while it has two candidates: "15 or 16"; or "2?" if it is `stalled` at one for good.
  std::string open;
  bool stalled = false;
  Status status = Status::Approximate;
  /// The ending's message, or a remark on the open term or the period.
  RichText note;
  std::string message;
  /// What the list means: "6 + 1/(1 + 1/(9 + …))", with more terms and with fewer.
  std::vector<RichText> spelledOut;
  std::string decimals;
  /// Its ends if they are short, and else the same as `width`.
  std::string enclosure;
  std::string width;

  /// For a screen reader.
  std::string spoken() const;
};

/// `stalls`: the next term is known never to settle.
ResultView resultView(const RunLog& run, bool stalls = false);
/// "[1; 1, 3, …]" in the output's ink, without the middle of a long list.
Math termList(std::span<const Integer> terms, bool goesOn);
/// The top machine's proven terms by the cursor's time.
std::span<const Integer> termsSoFar(const RunLog& run);
/// The steps that produced them.
std::span<const uint32_t> provingSteps(const RunLog& run);
/// The answer to a wish, from the longest wording to the shortest.
std::vector<RichText> describeFraction(const Result& result, const Request& request);

}  // namespace cfscope
