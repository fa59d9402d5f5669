// The questions of predict mode, the simplest form of practice. The learner guesses the machine's next move from four
// choices, and the engine then makes the real move.
#pragma once

#include "model/practice/judge.h"

namespace cfscope {

struct Question {
  RichText text;
  /// The four labels: first the move that the machine makes if it has no term, then three consecutive terms.
  std::vector<std::string> choices;
  size_t right = 0;
  /// The machine's state before the move, and the lowest of the three terms offered.
  MachineState state = {};
  Integer firstTerm = 0;
};

/// Returns the question to ask before the record's last step is shown. Returns nothing if the machine decides nothing
/// in that step, as when it reads y straight after x without testing its range, or when the run ends.
std::optional<Question> questionOn(const MachineRecord& machine);
/// Returns the verdict that goes before the step's narration, such as "Right: produce 31." A term that may not be
/// produced also gets the explanation of judgeTerm(). If `chosen` is empty, the answer is simply revealed.
RichText markAnswer(const Question& question, std::optional<size_t> chosen);

}  // namespace cfscope
