#include "model/view/working.h"

#include "model/view/tail.h"
#include "model/view/worked_parts.h"

namespace cfscope {

std::vector<Chain::Link> Chain::resultOnly() const {
  if (links.empty()) return {};
  Link result = links.back();
  for (const Link& link : links) {
    if (link.relation == "<" || link.relation == "≤" || link.relation == "≥") return links;
    if (link.relation != "=" && result.relation != "≈") result.relation = link.relation;
  }
  return {result};
}

std::string Chain::unstyled() const {
  std::string text = subject.unstyled();
  for (const Link& link : links) text += " " + link.relation + " " + link.value.unstyled();
  return text;
}

std::string WorkedLine::unstyled() const {
  std::string text;
  for (const Chain& chain : chains) addItem(text, ", ", chain.unstyled());
  std::string said = role == Role::End ? text : words.unstyled();
  addItem(said, role == Role::End ? ", " : " ", role == Role::End ? words.unstyled() : text);
  return said;
}

std::string WorkedStep::spoken() const {
  std::string text;
  for (const WorkedPart& part : parts) {
    addSentence(text, part.title);
    for (const WorkedLine& line : part.lines) {
      text.ends_with('?') || text.ends_with(':') ? addItem(text, " ", line.unstyled())
                                                 : addSentence(text, line.unstyled());
    }
  }
  return text;
}

namespace {

WorkedStep derive(const MachineRecord& machine, const Explanation& step, const WorkingStyle& style) {
  const Op op = step.move.op;
  if (style.asking) return {{workedTest(machine, {step.after, step.is, std::nullopt, true}, style.digits)}};
  WorkedPart move = workedMove(machine, step, style.digits);
  if (step.choosesTerm() || (op == Op::Narrow && step.move.reason != Reason::APriori)) {
    WorkedPart test = workedTest(machine, {step.before, step.was, std::nullopt, false, true}, style.digits);
    return {{std::move(test), std::move(move)}};
  }
  if (auto product = op == Op::Start ? workedProduct(machine, style.digits) : std::nullopt) {
    return {{std::move(move), std::move(*product)}};
  }
  if (!sideOf(op)) return {{std::move(move)}};
  const auto primed = isIngest(op) ? std::optional(step.side()) : std::nullopt;
  return {{std::move(move), workedTest(machine, {step.after, step.is, primed, style.predicting}, style.digits)}};
}

}  // namespace

WorkedStep workingOf(const MachineRecord& machine, const WorkingStyle& style) {
  if (machine.root) return {{workedLagrange(machine, style.digits)}};
  const Explanation step(machine.log, machine.step);
  WorkedStep working = derive(machine, step, style);
  // The first step introduces the letters itself. Any other starts from the letters as they were a step ago,
  // unless it only asks about the step to come.
  if (machine.step > 0) {
    std::vector<WorkedLine>& lines = working.parts[0].lines;
    lines.insert(lines.begin(), style.asking ? legendAt(machine, machine.step, step.after)
                                             : legendAt(machine, machine.step - 1, step.before));
  }
  return working;
}

}  // namespace cfscope
