#include "model/practice/prediction.h"

#include "cfscope/utf8.h"
#include "model/view/narration.h"
#include "model/view/tail.h"

namespace cfscope {

std::optional<Question> questionOn(const MachineRecord& machine) {
  constexpr size_t kTermChoices = 3;
  const Explanation next(machine.log, machine.step);
  const MachineState& state = next.before;
  const Interval& range = next.was.range();
  const bool produces = next.choosesTerm();
  // Find whether this is the step at which the machine decides that it has no term yet. If it sends bounds to its
  // reader, that is the step that sends one. Otherwise it is the first read after the machine has tested its range.
  const bool startsReading = sideOf(next.move.op) && !machine.passesBounds &&
                             (machine.readsTermByTerm() || next.move.reason != Reason::SameRound);
  const bool reads = next.move.op == Op::Narrow ? next.move.reason != Reason::APriori : startsReading && !next.was.term;
  if (!produces && !(reads && !range.wholeLine())) return std::nullopt;

  // Shift the three terms offered from step to step, so that the right one is not always in the same position.
  Integer first = range.lo.floor() - toInteger((machine.step - 1) % kTermChoices);
  if (state.produced > 0) first = std::max(first, Integer(state.base == kTerms ? 1 : 0));
  // Label the choices with what this kind of machine would do next, both if it has no term and if it has one.
  std::string other = machine.passesBounds ? "Pass on a bound" : "Ingest";
  std::string chosen = "Produce ";
  std::string asked = other + " or produce, and which " + unitOf(state.base) + "?";
  if (state.fixedPoint) {
    if (!machine.passesBounds) other = machine.inputs.empty() ? "Not known" : "Ingest from x";
    chosen = "Feed back ";
    asked = "Is there a term to feed back, and which?";
  }
  Question question{describeRange(state, next.was, "is", ColourRole::Text) + ". " + RichText(asked, ColourRole::Text),
                    {other},
                    0,
                    state,
                    first};
  for (size_t i = 0; i < kTermChoices; ++i) {
    question.choices.push_back(chosen + abbreviate(Integer(first + toInteger(i)), 7));
    if (produces && first + toInteger(i) == next.move.term) question.right = i + 1;
  }
  return question;
}

RichText markAnswer(const Question& question, std::optional<size_t> chosen) {
  const std::string answer = lowerCase(question.choices[question.right]) + ". ";
  if (!chosen || chosen == question.right) return {(chosen ? "Right: " : "Answer: ") + answer, ColourRole::Output};
  if (*chosen == 0) return {"No, the answer is " + answer, ColourRole::Error};
  const auto refusal = judgeTerm(question.state, question.firstTerm + toInteger(*chosen - 1));
  if (!refusal) return {"That is allowed, but the machine will " + answer, ColourRole::Output};
  return RichText("No, the answer is " + answer, ColourRole::Error) + refusal->why + " ";
}

}  // namespace cfscope
