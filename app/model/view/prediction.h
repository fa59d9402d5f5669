// The question that predict mode asks before a step is shown.
#pragma once

#include "model/draw/ink.h"
#include "model/run/playback.h"

namespace cfscope {

struct Question {
  RichText text;
  /// "Ingest", then three terms to produce.
  std::vector<std::string> choices;
  size_t right = 0;
};

/// Nothing if the next step is not computed yet, or is no decision: the rest of a round, or the end.
std::optional<Question> questionBeforeNextStep(const Playback& run);
/// What leads the explanation: "Right: produce 31."
RichText verdictOn(const Question& question, std::optional<size_t> chosen);

}  // namespace cfscope
