#include "model/practice/turn_view.h"

#include "cfscope/format.h"
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"
#include "model/view/worked_parts.h"

namespace cfscope {
namespace {

/// Numbers with up to this many digits are shown in full, since the learner must see every digit to compute with them.
constexpr size_t kDigitsGiven = 24;

WorkedLine formulaLine(const MachineRecord& machine) {
  if (machine.root) {
    return {"The value is a root of P(x) = " +
            polynomialText(lagrangeView(machine, machine.step).after(), kDigitsGiven) + "."};
  }
  const MachineState state = machine.state();
  const MatrixWriter write(state.matrix.cells, kDigitsGiven);
  return {{}, {{outputLetter(), {{write.equals(), write.asInGrid(state, {tailLetter(kX), tailLetter(kY)})}}}}};
}

void addTails(WorkedPart& part, const MachineRecord& machine) {
  const MachineState state = machine.state();
  for (Side side = 0; side < machine.inputs.size() && !machine.root; ++side) {
    const InputState& input = state.inputs[side];
    if (input.ended) continue;
    const WorkedLine range = input.tail.wholeLine()
                                 ? WorkedLine{"Nothing of " + colouredLetter(side) + " has been read yet."}
                                 : rangeLine({}, tailLetter(side), input.tail);
    std::vector<Chain>& beside = part.lines[0].chains;
    range.chains.empty() ? part.lines.push_back(range) : beside.push_back(range.chains[0]);
  }
  if (!machine.inputs.empty() && !machine.root) {
    part.lines.push_back({legendAt(machine, machine.step, state).words, {}, WorkedLine::Role::Aside});
  }
  if (!state.fixedPoint && !state.prior.wholeLine()) {
    part.lines.push_back(rangeLine("By its a-priori bound,", outputLetter(), state.prior));
  }
  if (state.fixedPoint) {
    part.lines.push_back(
        {"Here " + colouredLetter(state.inputs.size() - 1) + " is " + RichText("z", ColourRole::Output) + " itself."});
  }
}

std::string labelOf(const Event& item, Side side) {
  if (isIngest(item.op)) return "Ingest " + sized(item.term, 12) + " from " + letterOf(side);
  return (item.bound ? "Read a bound on " : "Ingest the end of ") + letterOf(side);
}

std::array<std::string, 2> hintsOnChoice(const MachineRecord& machine) {
  const MachineState state = machine.state();
  if (machine.root) {
    return {"The term is the floor of the root.",
            "Work out P at whole numbers, until it changes sign between two neighbours."};
  }
  if (state.fixedPoint) {
    return {"The term is the floor of the z that the formula gives back unchanged.",
            "For (pz + q)/(rz − p) that is (p + √d)/r, with d = p² + qr. The whole part of √d is enough to find its "
            "floor."};
  }
  if (cellsToFill(state).size() == 2) {
    return {"Nothing is left to read, so the term is the floor of z.",
            "Divide the top by the bottom, and round down, even if z is negative."};
  }
  return {
      "You may produce a term only if z has that floor wherever the tails may lie. Otherwise read more input.",
      "Work out z at each end of each tail, and compare the floors. For a huge x or y, only the parts with it matter. "
      "Check too that the denominator keeps its sign."};
}

void askForChoice(TurnView& view, const Attempt& attempt) {
  const MachineRecord machine = attempt.record();
  WorkedPart part{"Choose a move", {formulaLine(machine)}};
  addTails(part, machine);
  view.given.parts = {part};
  for (Side side = 0; side < 2 && !machine.root; ++side) {
    if (const Event* item = attempt.offer(side)) view.reads.push_back({side, labelOf(*item, side)});
  }
  if (!attempt.goal().onlyReads) view.produce = "Produce";
  const auto hints = hintsOnChoice(machine);
  view.hints = {hints.begin(), hints.end()};
  if (attempt.goal().onlyReads) {
    view.hints = {"Ingest the next term.", "Each ingest adds the next convergent to the table."};
  }
  if (attempt.hints() < Attempt::kLastHint) return;
  if (machine.root) {
    const Event* next = attempt.offer(kX);
    const Integer term = isIngest(machine.lastEvent().op) || next == nullptr ? machine.lastEvent().term : next->term;
    view.hints.push_back("Try " + sized(term, kDigitsGiven) + " and " + sized(term + 1, kDigitsGiven) + ".");
    return;
  }
  const MachineState state = machine.state();
  view.working = {{workedTest(machine, {state, verdictOn(state), std::nullopt}, kDigitsGiven)}};
}

/// Returns three sentences: a description of the move, and two hints on how to carry it out.
std::array<std::string, 3> wordsOn(const Explanation& step, bool byLagrange) {
  const std::string k = asFactor(sized(step.move.term, kDigitsGiven));
  const std::string x = letterOf(step.side());
  const Base base = step.move.op == Op::Produce ? step.before.base : step.before.inputs[step.side()].base;
  const std::string scale = std::to_string(base);
  if (byLagrange) {
    return {"Put " + k + " + 1/x for x.", "Multiply by a power of x, to clear the denominators.",
            "Expand P(x + " + k + "), and write its coefficients in reverse."};
  }
  if (isInputEnd(step.move.op)) {
    if (base != kTerms) {
      return {"Put 0 for " + x + ".", "The numbers that stand with " + x + " vanish.", "The others stay as they are."};
    }
    return {x + " has no more terms, so it tends to ∞.", "Divide above and below by " + x + ".",
            "Only the numbers that stood with " + x + " are left."};
  }
  if (step.move.op == Op::Produce) {
    if (base != kTerms) {
      return {"Subtract " + k + ", and multiply by " + scale + ".", "The bottom stays as it is.",
              "The new top is " + scale + " × (top − " + k + " × bottom)."};
    }
    return {"Subtract " + k + ", and flip: the new z is 1/(z − " + k + ").",
            "Write z − " + k + " as one fraction, and then turn it over.",
            "The old bottom is the new top. Under each number goes the old top minus " + k + " times that number."};
  }
  if (base != kTerms) {
    return {"Put " + k + " + " + x + "′/" + scale + " for " + x + ".",
            "Then multiply above and below by " + scale + ".", "The numbers with " + x + " stay as they are."};
  }
  return {"Put " + k + " + 1/" + x + "′ for " + x + ".",
          "Then multiply above and below by " + x + "′, and collect like terms.",
          "A part a" + x + " + b becomes (" + k + "a + b)" + x + "′ + a."};
}

void askForNumbers(TurnView& view, const Attempt& attempt) {
  const MachineRecord after = attempt.recordAfter();
  const Explanation step(after.log, after.step);
  const auto [move, first, second] = wordsOn(step, after.root != nullptr);
  const std::string name =
      step.move.op == Op::Produce ? "Produce " + sized(step.move.term, 12) : labelOf(step.move, step.side());
  view.given.parts = {{name + ": fill in the new numbers", {formulaLine(attempt.record()), {move}}}};
  view.hints = {first, second};
  if (attempt.hints() == Attempt::kLastHint) {
    view.working = {{after.root ? workedLagrange(after, kDigitsGiven) : workedMove(after, step, kDigitsGiven)}};
  }
  if (after.root) {
    for (size_t power = attempt.answer().size(); power-- > 0;) {
      view.columns.push_back(power == 0 ? "1" : "x" + (power == 1 ? "" : superscript(static_cast<int>(power))));
      view.labels.push_back(power == 0 ? "The constant" : "The number with " + view.columns.back());
    }
    return;
  }
  const Matrix& matrix = step.after.matrix;
  for (const size_t cell : cellsToFill(step.after)) {
    std::string letters;
    for (Side side = 0; side < matrix.inputs(); ++side) {
      if ((cell & matrix.gapOf(side)) == 0) {
        letters += letterOf(side) + (isIngest(step.move.op) && side == step.side() ? "′" : "");
      }
    }
    const bool top = cell < matrix.columns();
    if (top) view.columns.push_back(letters.empty() ? "1" : letters);
    view.labels.push_back((top ? "Top, " : "Bottom, ") +
                          (letters.empty() ? "the constant" : "the number with " + letters));
  }
}

}  // namespace

TurnView turnView(const Attempt& attempt) {
  TurnView view;
  if (attempt.phase() == Attempt::Phase::Choose) askForChoice(view, attempt);
  if (attempt.phase() == Attempt::Phase::Fill) askForNumbers(view, attempt);
  if (const auto& closing = attempt.goal().closing; closing && attempt.phase() == Attempt::Phase::Closing) {
    view.given.parts = {{"One last question", {{closing->question}}}};
    view.columns = view.labels = closing->labels;
    view.hints = {closing->hints.begin(), closing->hints.end()};
  }
  if (attempt.phase() == Attempt::Phase::Done) {
    std::string why = verdictOn(attempt.record().state()).kind == Verdict::Kind::NothingLeft
                          ? "Nothing is left, so that was the last term."
                          : "The inputs have nothing more to give.";
    if (attempt.goal().count > 0) {
      why = "You have " + std::to_string(attempt.marks()) + " of " + countOf(attempt.goal().marks(), "mark") +
            " for this exercise.";
    }
    view.given.parts = {{"Finished", {{why}}}};
  }
  view.hints.resize(std::min(view.hints.size(), attempt.hints()));
  return view;
}

}  // namespace cfscope
