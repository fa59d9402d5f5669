// Predict mode, the simplest form of practice: the learner picks one of four moves, and the engine then makes its own.
#pragma once

#include "model/practice/judge.h"

namespace cfscope {

struct Question {
  RichText text;
  /// What the machine does if it has no term, and then three terms.
  std::vector<std::string> choices;
  size_t right = 0;
  /// The state that is asked about, and the first of the three terms.
  MachineState state = {};
  Integer firstTerm = 0;
};

/// Of the record's last step, before it is shown. Nothing if it is no decision: the rest of a round, or the end.
std::optional<Question> questionOn(const MachineRecord& machine);
/// What leads the explanation: "Right: produce 31." A term is judged as in any practice, and refused with a witness.
RichText markAnswer(const Question& question, std::optional<size_t> chosen);

}  // namespace cfscope
