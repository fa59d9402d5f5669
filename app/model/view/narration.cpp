#include "model/view/narration.h"

#include "model/text/numbers.h"
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

constexpr size_t kDigitsShown = 10;
constexpr size_t kLongestTerm = 20;
constexpr size_t kLabelShown = 32;

std::string number(const Integer& value) { return abbreviate(value, kLongestTerm); }
std::string factor(const Integer& value) { return asFactor(number(value)); }

/// Returns `text` followed by the sums, such as 7×1 + 1, that give the new entries of the matrix, as many as fit in one
/// readable line.
RichText withSums(RichText text, const Explanation& step) {
  constexpr size_t kLongest = 110;
  bool any = false;
  bool more = false;
  for (size_t cell = 0; cell < step.sums.size(); ++cell) {
    if (!step.showsSum(cell)) continue;
    const CellSum& sum = step.sums[cell];
    const std::vector<Integer>& cells = step.before.matrix.cells;
    // Leave out a sum in which a number would have to be shortened, since it would not add up as shown.
    const Integer& result = step.after.matrix.cells[cell];
    const bool whole =
        allFitWhole(std::array{step.move.term, cells[sum.addend], cells[sum.scaled], result}, kDigitsShown);
    const std::string written = whole ? sumText(step, cell) + " = " + number(result) : "";
    if (written.empty() || (any && text.unstyled().size() + written.size() > kLongest)) {
      more = true;
    } else {
      text += (std::exchange(any, true) ? ",   " : ":  ") + unbroken(written);
    }
  }
  if (!any) return text + ".";
  return more ? text + ", …" : text;
}

class Narrator {
 public:
  explicit Narrator(const MachineRecord& machine)
      : machine_(machine),
        step_(machine.log, machine.step),
        name_(machine.amongOthers ? machine.output.colouredName() : RichText()) {}

  Narration tell() const {
    const Side side = step_.side();
    if (step_.move.op == Op::Start) return start();
    if (isIngest(step_.move.op)) return step_.choosesTerm() ? feedBack(side) : ingest(side);
    if (isBound(step_.move.op)) return readBound(side);
    if (isInputEnd(step_.move.op)) return endInput(side);
    if (step_.move.op == Op::Produce) return produce();
    if (step_.move.op == Op::Narrow) return narrow();
    if (step_.after.base != kTerms) return {"Nothing is left: the digits have ended.", "The top row is all zero."};
    return {std::string("The tail is ∞, so the fraction has ended.") + (machine_.mayBeUndefined ? "" : " It is exact."),
            "The denominator is zero: nothing is left to subtract and flip."};
  }

  std::optional<Narration> headline() const {
    const Event& move = step_.move;
    const Side side = step_.side();
    const std::string unit = unitOf(step_.after.base);
    const RichText term(number(move.term), colourRoleOf(move.op));
    if (isIngest(move.op) && !step_.choosesTerm()) {
      return Narration{"Ingest " + term + " from " + source(side) + ".", {}, outcomeOfRead()};
    }
    if (isBound(move.op) && !step_.after.tailOf(side).wholeLine()) {
      return Narration{"Read a bound from " + source(side) + ".", {}, outcomeOfRead()};
    }
    if (move.op == Op::Produce && step_.choosesTerm() && machine_.periodStep != move.step) {
      return Narration{"The " + floorOfZ() + " is certain, so produce " + term + " as a " + unit + ".", {}};
    }
    if (move.op == Op::Narrow && move.reason != Reason::APriori && !step_.is.term && !step_.is.range().wholeLine()) {
      return Narration{"The " + floorOfZ() + " could be " + RichText(floorsOf(step_.is.range()), ColourRole::Bound) +
                           ", so the machine passes on a bound instead.",
                       {}};
    }
    return std::nullopt;
  }

 private:
  static RichText floorOfZ() { return "floor of " + RichText("z", ColourRole::Output); }

  RichText outcomeOfRead() const {
    if (!step_.is.term) return " The " + floorOfZ() + " is not known yet.";
    const RichText term(number(*step_.is.term), ColourRole::Output);
    return step_.was.term ? " The " + floorOfZ() + ", " + term + ", was known already."
                          : " Now the " + floorOfZ() + " is known: " + term + ".";
  }

  RichText inputs() const {
    RichText text;
    for (Side side = 0; side < machine_.inputs.size(); ++side) {
      text +=
          RichText(side == kX ? ", where " : " and ") + colouredLetter(side) + " = " +
          (name_.spans.empty() ? elide(machine_.inputs[side].label, kLabelShown) : machine_.inputs[side].name.text());
    }
    return text;
  }

  /// Returns what to call an input in a sentence: its own name if the run has several machines, and otherwise x or y.
  RichText source(Side side) const {
    return name_.spans.empty() || side >= machine_.inputs.size()
               ? colouredLetter(side)
               : RichText(machine_.inputs[side].name.text(), colourRoleOf(side));
  }

  Narration start() const {
    const RichText machine = withInputColours(formula(step_.after.matrix, kDigitsShown));
    if (const ReductionMath& reduction = machine_.reduction; !reduction.identity.empty()) {
      std::string sentence = reduction.identity.unstyled();
      for (const Math& letter : reduction.where) {
        sentence += (&letter == reduction.where.data() ? ", where " : " and ") + letter.unstyled();
      }
      // If the function's identity, such as exp t = e·exp(t − 1), is too long for a sentence, give a summary. The Map
      // panel has room to show all of it.
      constexpr size_t kLongestSentence = 130;
      if (sentence.size() > kLongestSentence) {
        sentence =
            "The machine " + machine_.definition.unstyled() + " gives " + elide(machine_.output.label, kLabelShown);
      }
      return {RichText(sentence, ColourRole::Text) + ".", machine_.whyReduced};
    }
    if (machine_.level > 0) {
      return {"Level " + std::to_string(machine_.level) + " of the tower is " + machine_.definition.unstyled() + ".",
              machine_.whyBounded.empty() && step_.after.prior.finite()
                  ? "It has a bound of its own, so it can answer before the level below exists."
                  : machine_.whyBounded};
    }
    if (!name_.spans.empty() && !step_.after.fixedPoint) {
      return {"This machine computes " + machine_.definition.unstyled() + ".",
              "In its grid that is " + machine + inputs() + "."};
    }
    if (step_.after.fixedPoint) {
      return {"The value is the " + colouredLetter(kX) + " that equals " + machine + ": a fixed point.",
              "The machine will read its own output as its input."};
    }
    if (machine_.inputs.empty()) {
      return {"The value is " + machine + ", and there is nothing to read.",
              "Producing term after term is then Euclid's algorithm."};
    }
    return {"The machine starts as " + RichText("z", ColourRole::Output) + " = " + machine + inputs() + ".",
            step_.after.base == kTerms
                ? "The window holds its coefficients: the numerator above, the denominator below."
                : "It will produce digits in base " + std::to_string(step_.after.base) + " instead of terms."};
  }

  RichText ingestArithmetic(Side side) const {
    const Base base = step_.before.inputs[side].base;
    const std::string name = letterOf(side);
    const std::string rest = base == kTerms ? "1/" + name : name + "/" + std::to_string(base);
    return withSums("Put " + number(step_.move.term) + " + " + rest + " for " + name, step_);
  }

  Narration ingest(Side side) const {
    const std::string unit = unitOf(step_.before.inputs[side].base);
    const RichText term(number(step_.move.term), colourRoleOf(side));
    RichText sentence;
    if (step_.before.tailOf(side).wholeLine()) {
      sentence = "Nothing is known of " + source(side) + " yet, so ingest its first " + unit + ", " + term + ".";
    } else if (step_.move.reason == Reason::SameRound && (step_.before.inputs.size() == 2 || step_.was.byMatrix)) {
      sentence = "Before it looks at its range, the machine also ingests the next " + unit + " of " + source(side) +
                 ", " + term + ".";
    } else if (step_.was.range().wholeLine() || step_.was.term) {
      sentence = "The matrix proves no floor yet. Ingest the next " + unit + " of " + source(side) + ", " + term + ".";
    } else {
      sentence = describeRange(step_.before, step_.was, "was", ColourRole::Bound, name_) +
                 ", so its floor was not known. Ingest " + term + " from " + source(side) + ".";
    }
    const auto floor = step_.is.byMatrix ? step_.is.term : std::nullopt;
    return {sentence, ingestArithmetic(side),
            floor ? " Now the floor is known: " + RichText(number(*floor), ColourRole::Output) + "." : RichText()};
  }

  Narration feedBack(Side side) const {
    const RichText term(number(step_.move.term), colourRoleOf(side));
    return {"The fixed point has the floor " + term + ". That is also the next term of " + colouredLetter(side) +
                ", so ingest it.",
            ingestArithmetic(side)};
  }

  Narration readBound(Side side) const {
    const Interval& tail = step_.after.inputs[side].tail;
    const RichText what = step_.after.inputs[side].ingested == 0 ? source(side) : "the tail of " + source(side);
    if (tail.wholeLine()) return {"Nothing is known of " + what + " yet.", "Its own machine has not ruled out a pole."};
    return {"A bound comes in: " + what + " is " + describeBound(tail, ColourRole::Bound) + ".",
            "A bound changes none of the machine's numbers. Only its range shrinks."};
  }

  Narration endInput(Side side) const {
    if (step_.before.inputs[side].base != kTerms) {
      return {colouredLetter(side) + " has no more digits, so its tail is 0.", "Its columns become zero."};
    }
    return {colouredLetter(side) + " has no more terms, so its tail is infinite. Ingest " +
                RichText("∞", colourRoleOf(side)) + ".",
            "In the limit only the coefficients of " + letterOf(side) +
                " count. They move over, and zeros take their place."};
  }

  Narration produce() const {
    const bool digit = step_.before.base != kTerms;
    const RichText term(number(step_.move.term), ColourRole::Output);
    const RichText arithmetic =
        withSums(digit ? "New top row" : "New row = top row − " + factor(step_.move.term) + " × bottom row", step_);
    if (machine_.periodStep == step_.move.step) {
      return {"Produce " + term + ". The machine has been in this state before, so its terms repeat for ever.",
              arithmetic};
    }
    if (!step_.choosesTerm()) {
      return {"Now produce that same " + term + ". What is left is again a fixed point.", arithmetic};
    }
    return {describeRange(step_.before, step_.was, "was", ColourRole::Text, name_) + ", so produce the " +
                unitOf(step_.before.base) + " " + term + ": subtract it and " +
                (digit ? "multiply by " + std::to_string(step_.before.base) : "flip") + ".",
            arithmetic};
  }

  Narration narrow() const {
    const Interval& range = step_.is.range();
    const std::string passes = std::string(machine_.isTop ? "The machine reports" : "The machine hands up") +
                               " this range as a bound, and reads more input.";
    if (step_.move.reason == Reason::APriori) {
      return {describeRange(step_.after, step_.is, "is", ColourRole::Bound, name_) +
                  ". The series says so before anything is read.",
              machine_.whyBounded.empty() ? "This a-priori bound is passed on without waking the next level."
                                          : machine_.whyBounded};
    }
    if (range.wholeLine()) {
      return {"The denominator could still be zero, so the value could be anything.",
              "There is no bound to pass on. The machine reads more input."};
    }
    RichText sentence = describeRange(step_.after, step_.is, "is", ColourRole::Bound, name_) + ". ";
    if (const auto inside = integerInside(range)) {
      sentence +=
          (range.hi == *inside ? "It may reach " + number(*inside) : "The integer " + number(*inside) + " is inside") +
          (fitsWhole(*inside, kDigitsShown) ? ", so the floor could be " + floorsOf(range) + "." : ".");
    } else if (awaitsMatrix(step_.is)) {
      return {sentence + "That rests on its a-priori bound.", describeMatrixRange(step_.after, step_.is)};
    } else {
      sentence += "So its floor could be " + floorsOf(range) + ".";
    }
    return {sentence, "No " + unitOf(step_.after.base) + " yet. " + passes};
  }

  const MachineRecord& machine_;
  Explanation step_;
  /// The machine's name. It is empty if the run has only one machine.
  RichText name_;
};

}  // namespace

RichText describeBound(const Interval& range, ColourRole colour, size_t maxCharacters) {
  if (range.wholeLine()) return "anything at all";
  const auto marked = [&](const std::string& text) { return RichText(text, colour, colour != ColourRole::Text); };
  if (range.isPoint()) return "exactly " + marked(range.lo.finite() ? legible(range.lo) : "∞");
  const auto [lo, hi] = endsOf(range, maxCharacters);
  if (!range.hi.finite()) return "anything from " + marked(lo) + " up";
  if (lo == hi) return "very near " + marked(lo.substr(lo.starts_with("≈") ? std::string("≈").size() : 0));
  // If the upper end is an integer that is never reached, say so, because that decides the floor.
  const bool touches = range.hiOpen && range.hi.isWhole();
  if (touches && !range.loOpen) return "at least " + marked(lo) + " and below " + marked(hi);
  return (touches ? "strictly between " : "between ") + marked(lo) + " and " + marked(hi);
}

RichText describeRange(const MachineState& state, const Verdict& verdict, const std::string& verb, ColourRole colour,
                       const RichText& name) {
  const RichText letter = state.produced == 0 ? RichText() : " " + RichText("z", ColourRole::Output);
  return "The " + whatIsLeft(state) + (name.spans.empty() ? letter : " of " + name) + " " + verb + " " +
         describeBound(verdict.range(), colour);
}

RichText describeMatrixRange(const MachineState& state, const Verdict& verdict) {
  return "A level produces only what its matrix proves. By the matrix alone, its " + whatIsLeft(state) + " is " +
         describeBound(verdict.ofMatrix, ColourRole::Bound, 5) + ".";
}

Narration narrate(const MachineRecord& machine) {
  if (machine.root) return narrateLagrange(machine);
  Narration narration = Narrator(machine).tell();
  // Drop the full stop after a number that ends in "…", so that the sentence does not end in "3.14….".
  std::vector<TextSpan>& spans = narration.sentence.spans;
  for (size_t i = 1; i < spans.size(); ++i) {
    if (spans[i - 1].text.ends_with("…") && spans[i].text.starts_with('.')) spans[i].text.erase(0, 1);
  }
  return narration;
}

Narration headlineOf(const MachineRecord& machine) {
  const auto headline = machine.root ? std::nullopt : Narrator(machine).headline();
  return headline ? *headline : Narration{narrate(machine).sentence, {}};
}

}  // namespace cfscope
