#include "model/view/prediction.h"

#include "cfscope/utf8.h"
#include "model/view/narration.h"
#include "model/view/tail.h"

namespace cfscope {

std::optional<Question> questionBeforeNextStep(const Playback& run) {
  constexpr size_t kTermChoices = 3;
  const Event* next = run.upcoming();
  if (next == nullptr) return std::nullopt;
  const MachineState state = run.stateAt(run.node(), run.step());
  const Interval range = state.roughRange();
  const bool feedsBack = state.fixedPoint && isIngest(next->op) && sideOf(next->op) == state.inputs.size() - 1;
  const bool produces = feedsBack || (next->op == Op::Produce && !state.fedBack());
  // A machine that passes on bounds decides at that step; the paper's first algorithm, at each read.
  const Op last = run.event(run.node(), run.step()).op;
  const bool readsAtOnce = run.info(run.node()).readsTermByTerm();
  const bool reads =
      (next->op == Op::Narrow && last != Op::Start) || (sideOf(next->op) && readsAtOnce && !range.floor());
  if (!produces && !(reads && !range.wholeLine())) return std::nullopt;

  // The true term takes each place in turn, so that its place gives nothing away.
  Integer first = range.lo.floor() - toInteger(run.step() % kTermChoices);
  if (state.produced > 0) first = std::max(first, Integer(state.base == kTerms ? 1 : 0));
  Question question{describeRange(state, "is", Ink::Text) + ". " +
                        RichText("Ingest or produce, and which " + unitOf(state.base) + "?", Ink::Text),
                    {"Ingest"},
                    0};
  for (size_t i = 0; i < kTermChoices; ++i) {
    question.choices.push_back("Produce " + abbreviate(Integer(first + toInteger(i)), 7));
    if (produces && first + toInteger(i) == next->term) question.right = i + 1;
  }
  return question;
}

RichText verdictOn(const Question& question, std::optional<size_t> chosen) {
  std::string lead = "Answer: ";
  if (chosen) lead = chosen == question.right ? "Right: " : "No, the answer is ";
  return {lead + lowerCase(question.choices[question.right]) + ". ",
          chosen && chosen != question.right ? Ink::Error : Ink::Output};
}

}  // namespace cfscope
