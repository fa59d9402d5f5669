// The question that predict mode asks before a step is shown.
#pragma once

#include "model/view/explanation.h"
#include "model/view/record.h"

namespace cfscope {

struct Question {
  RichText text;
  /// What the machine does if it has no term, and then three terms.
  std::vector<std::string> choices;
  size_t right = 0;
};

/// Of the record's last step, before it is shown. Nothing if it is no decision: the rest of a round, or the end.
std::optional<Question> questionOn(const MachineRecord& machine);
/// What leads the explanation: "Right: produce 31."
RichText markAnswer(const Question& question, std::optional<size_t> chosen);

}  // namespace cfscope
