#include "model/view/narration.h"

#include "model/text/numbers.h"
#include "model/view/formulas.h"
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

constexpr size_t kDigitsShown = 10;
constexpr size_t kLongestTerm = 20;
constexpr size_t kLabelShown = 32;

std::string number(const Integer& value) { return abbreviate(value, kLongestTerm); }
std::string factor(const Integer& value) { return asFactor(number(value)); }

/// A rule, and as many of its sums as make one readable line.
class Sums {
 public:
  explicit Sums(const std::string& rule) : text_(rule) {}

  /// With a number shortened it would not add up as shown, so it is left out.
  void add(std::initializer_list<const Integer*> numbers, const std::function<std::string()>& write) {
    constexpr size_t kLongest = 110;
    const auto whole = [](const Integer* value) { return fitsWhole(*value, kDigitsShown); };
    const std::string sum = std::all_of(numbers.begin(), numbers.end(), whole) ? write() : "";
    if (sum.empty() || (any_ && text_.unstyled().size() + sum.size() > kLongest)) {
      more_ = true;
    } else {
      text_ += (std::exchange(any_, true) ? ",   " : ":  ") + unbroken(sum);
    }
  }

  RichText text() const {
    if (!any_) return text_ + ".";
    return more_ ? text_ + ", …" : text_;
  }

 private:
  RichText text_;
  bool any_ = false;
  bool more_ = false;
};

class Narrator {
 public:
  Narrator(const Playback& run, NodeId node, size_t step)
      : run_(run),
        node_(node),
        name_(isNetwork(run) ? inkedName(run, node) : RichText()),
        info_(run.info(node)),
        event_(run.event(node, step)),
        before_(run.stateAt(node, step - std::min<size_t>(step, 1))),
        after_(before_),
        previous_(step > 0 ? run.event(node, step - 1).op : Op::Start) {
    after_.apply(event_);
  }

  Narration tell() const {
    const Side side = sideOf(event_.op).value_or(kX);
    if (event_.op == Op::Start) return start();
    if (isIngest(event_.op)) {
      return after_.fedBack() && side + 1 == after_.inputs.size() ? feedBack(side) : ingest(side);
    }
    if (isBound(event_.op)) return readBound(side);
    if (isInputEnd(event_.op)) return endInput(side);
    if (event_.op == Op::Produce) return produce();
    if (event_.op == Op::Narrow) return narrow();
    if (after_.base != kTerms) return {"Nothing is left: the digits have ended.", "The top row is all zero."};
    return {std::string("The tail is ∞, so the fraction has ended.") +
                (run_.engine().mayBeUndefined() ? "" : " It is exact."),
            "The denominator is zero: nothing is left to subtract and flip."};
  }

 private:
  RichText inputs() const {
    RichText text;
    for (Side side = 0; side < info_.inputs.size(); ++side) {
      text += RichText(side == kX ? ", where " : " and ") + inkedLetter(side) + " = " +
              (name_.pieces.empty() ? elide(run_.info(info_.inputs[side]).label, kLabelShown)
                                    : nameOf(run_, info_.inputs[side]));
    }
    return text;
  }

  /// Among other machines an input goes by its name. Alone, its letter is enough.
  RichText source(Side side) const {
    return name_.pieces.empty() || side >= info_.inputs.size()
               ? inkedLetter(side)
               : RichText(nameOf(run_, info_.inputs[side]), inkOf(side));
  }

  Narration start() const {
    const RichText machine = withInputInks(formula(after_.matrix, kDigitsShown));
    if (!info_.identity.empty()) {
      const ReductionMath reduction = reductionOf(run_, node_, info_.level == 1 ? std::optional(node_) : std::nullopt);
      std::string sentence = reduction.identity.unstyled();
      for (const Math& letter : reduction.where) {
        sentence += (&letter == reduction.where.data() ? ", where " : " and ") + letter.unstyled();
      }
      // The Map has room for all of it, and a sentence may not.
      constexpr size_t kLongestSentence = 130;
      if (sentence.size() > kLongestSentence) {
        sentence = "The machine " + definitionOf(run_, node_).unstyled() + " gives " + elide(info_.label, kLabelShown);
      }
      return {RichText(sentence, Ink::Text) + ".", info_.identity.reason};
    }
    if (info_.level > 0) {
      return {"Level " + std::to_string(info_.level) + " of the tower is " + definitionOf(run_, node_).unstyled() + ".",
              info_.rule.empty() ? "It has a bound of its own, so it can answer before the level below exists."
                                 : info_.rule};
    }
    if (!name_.pieces.empty() && !after_.fixedPoint) {
      return {"This machine computes " + definitionOf(run_, node_).unstyled() + ".",
              "In its grid that is " + machine + inputs() + "."};
    }
    if (after_.fixedPoint) {
      return {"The value is the " + inkedLetter(kX) + " that equals " + machine + ": a fixed point.",
              "The machine will read its own output as its input."};
    }
    if (info_.inputs.empty()) {
      return {"The value is " + machine + ", and there is nothing to read.",
              "Producing term after term is then Euclid's algorithm."};
    }
    return {"The machine starts as " + RichText("z", Ink::Output) + " = " + machine + inputs() + ".",
            after_.base == kTerms
                ? "The window holds its coefficients: the numerator above, the denominator below."
                : "It will produce digits in base " + std::to_string(after_.base) + " instead of terms."};
  }

  RichText ingestArithmetic(Side side) const {
    const size_t gap = before_.matrix.gapOf(side);
    const Base base = before_.inputs[side].base;
    const std::string name = letterOf(side);
    Sums sums("Put " + number(event_.term) + " + " +
              (base == kTerms ? "1/" + name : name + "/" + std::to_string(base)) + " for " + name);
    for (size_t i = 0; i < before_.matrix.cells.size(); ++i) {
      if ((i & gap) != 0) continue;
      const Integer& scaled = before_.matrix.cells[i];
      const Integer& added = before_.matrix.cells[i + gap];
      const Integer& result = after_.matrix.cells[base == kTerms ? i : i + gap];
      sums.add({&event_.term, &scaled, &added, &result}, [&] {
        const std::string sum =
            number(event_.term) + "×" + factor(scaled) + (added < 0 ? " − " : " + ") + number(abs(added));
        return (base == kTerms ? sum : std::to_string(base) + "×(" + sum + ")") + " = " + number(result);
      });
    }
    return sums.text();
  }

  Narration ingest(Side side) const {
    const std::string unit = unitOf(before_.inputs[side].base);
    const RichText term(number(event_.term), inkOf(side));
    RichText sentence;
    if (before_.tailOf(side).wholeLine()) {
      sentence = "Nothing is known of " + source(side) + " yet, so ingest its first " + unit + ", " + term + ".";
    } else if (sideOf(previous_) && (before_.inputs.size() == 2 || before_.provingRange().floor())) {
      sentence = "Before it looks at its range, the machine also ingests the next " + unit + " of " + source(side) +
                 ", " + term + ".";
    } else if (before_.roughRange().wholeLine() || before_.roughRange().floor()) {
      sentence = "The matrix proves no floor yet. Ingest the next " + unit + " of " + source(side) + ", " + term + ".";
    } else {
      sentence = describeRange(before_, "was", Ink::Bound, name_) + ", so its floor was not known. Ingest " + term +
                 " from " + source(side) + ".";
    }
    const auto floor = after_.provingRange().floor();
    return {sentence, ingestArithmetic(side),
            floor ? " Now the floor is known: " + RichText(number(*floor), Ink::Output) + "." : RichText()};
  }

  Narration feedBack(Side side) const {
    const RichText term(number(event_.term), inkOf(side));
    return {"The fixed point has the floor " + term + ". That is also the next term of " + inkedLetter(side) +
                ", so ingest it.",
            ingestArithmetic(side)};
  }

  Narration readBound(Side side) const {
    const Interval& tail = after_.inputs[side].tail;
    const RichText what = after_.inputs[side].ingested == 0 ? source(side) : "the tail of " + source(side);
    if (tail.wholeLine()) return {"Nothing is known of " + what + " yet.", "Its own machine has not ruled out a pole."};
    return {"A bound comes in: " + what + " is " + describeBound(tail, Ink::Bound) + ".",
            "A bound changes none of the machine's numbers. Only its range shrinks."};
  }

  Narration endInput(Side side) const {
    if (before_.inputs[side].base != kTerms) {
      return {inkedLetter(side) + " has no more digits, so its tail is 0.", "Its columns become zero."};
    }
    return {
        inkedLetter(side) + " has no more terms, so its tail is infinite. Ingest " + RichText("∞", inkOf(side)) + ".",
        "In the limit only the coefficients of " + letterOf(side) +
            " count. They move over, and zeros take their place."};
  }

  Narration produce() const {
    const bool digit = before_.base != kTerms;
    const RichText term(number(event_.term), Ink::Output);
    const size_t columns = before_.matrix.columns();
    Sums sums(digit ? "New top row" : "New row = top row − " + factor(event_.term) + " × bottom row");
    for (size_t i = 0; i < columns; ++i) {
      const Integer& top = before_.matrix.top(i);
      const Integer& bottom = before_.matrix.bottom(i);
      const Integer& result = digit ? after_.matrix.top(i) : after_.matrix.bottom(i);
      if (top == 0 && bottom == 0) continue;
      sums.add({&event_.term, &top, &bottom, &result}, [&] {
        const std::string sum = number(top) + " − " + factor(event_.term) + "×" + factor(bottom);
        return (digit ? std::to_string(before_.base) + "×(" + sum + ")" : sum) + " = " + number(result);
      });
    }
    const RichText arithmetic = sums.text();
    if (info_.period && info_.periodStep == event_.step) {
      return {"Produce " + term + ". The machine has been in this state before, so its terms repeat for ever.",
              arithmetic};
    }
    if (before_.fedBack()) {
      return {"Now produce that same " + term + ". What is left is again a fixed point.", arithmetic};
    }
    return {describeRange(before_, "was", Ink::Text, name_) + ", so produce the " + unitOf(before_.base) + " " + term +
                ": subtract it and " + (digit ? "multiply by " + std::to_string(before_.base) : "flip") + ".",
            arithmetic};
  }

  Narration narrow() const {
    const Interval range = after_.roughRange();
    const std::string passes = std::string(node_ == 0 ? "The machine reports" : "The machine hands up") +
                               " this range as a bound, and reads more input.";
    if (previous_ == Op::Start) {
      return {describeRange(after_, "is", Ink::Bound, name_) + ". The series says so before anything is read.",
              info_.rule.empty() ? "This a-priori bound is passed on without waking the next level." : info_.rule};
    }
    if (range.wholeLine()) {
      return {"The denominator could still be zero, so the value could be anything.",
              "There is no bound to pass on. The machine reads more input."};
    }
    RichText sentence = describeRange(after_, "is", Ink::Bound, name_) + ". ";
    if (const auto inside = integerInside(range)) {
      sentence +=
          (range.hi == *inside ? "It may reach " + number(*inside) : "The integer " + number(*inside) + " is inside") +
          ", so the floor could be " + floorsOf(range) + ".";
    } else if (awaitsMatrix(after_)) {
      return {sentence + "That rests on its a-priori bound.", describeMatrixRange(after_)};
    } else {
      sentence += "So its floor could be " + floorsOf(range) + ".";
    }
    return {sentence, "No " + unitOf(after_.base) + " yet. " + passes};
  }

  const Playback& run_;
  NodeId node_;
  /// Empty for a machine that is alone.
  RichText name_;
  const NodeInfo& info_;
  const Event& event_;
  MachineState before_;
  MachineState after_;
  Op previous_;
};

}  // namespace

RichText describeBound(const Interval& range, Ink ink, size_t maxCharacters) {
  if (range.wholeLine()) return "anything at all";
  const auto marked = [&](const std::string& text) { return RichText(text, ink, ink != Ink::Text); };
  if (range.isPoint()) return "exactly " + marked(range.lo.finite() ? legible(range.lo) : "∞");
  const auto [lo, hi] = endsOf(range, maxCharacters);
  if (!range.hi.finite()) return "anything from " + marked(lo) + " up";
  if (lo == hi) return "very near " + marked(lo.substr(lo.starts_with("≈") ? std::string("≈").size() : 0));
  // That an integer at the upper end is not reached decides the floor.
  const bool touches = range.hiOpen && range.hi.isWhole();
  if (touches && !range.loOpen) return "at least " + marked(lo) + " and below " + marked(hi);
  return (touches ? "strictly between " : "between ") + marked(lo) + " and " + marked(hi);
}

RichText describeRange(const MachineState& state, const std::string& verb, Ink ink, const RichText& name) {
  const RichText letter = state.produced == 0 ? RichText() : " " + RichText("z", Ink::Output);
  return "The " + whatIsLeft(state) + (name.pieces.empty() ? letter : " of " + name) + " " + verb + " " +
         describeBound(state.roughRange(), ink);
}

RichText describeMatrixRange(const MachineState& state) {
  return "A level produces only what its matrix proves, and by that its " + whatIsLeft(state) + " is " +
         describeBound(state.provingRange(), Ink::Bound, 5) + ".";
}

Narration narrate(const Playback& run, NodeId node, size_t step) {
  Narration narration = Narrator(run, node, step).tell();
  // A number that trails off also ends its sentence.
  std::vector<Piece>& pieces = narration.sentence.pieces;
  for (size_t i = 1; i < pieces.size(); ++i) {
    if (pieces[i - 1].text.ends_with("…") && pieces[i].text.starts_with('.')) pieces[i].text.erase(0, 1);
  }
  return narration;
}

Narration narrateLabour(const Playback& run) {
  return {"Still working: this machine has taken " + countOf(run.stepCount(run.node()), "step") +
              " so far, and all of them " + withCommas(run.eventCount()) + ".",
          "Esc stops here. Far ahead finds terms without taking steps, which is much quicker."};
}

Narration narrate(const Playback& run) {
  const auto ending = run.ending();
  if (!run.started()) {
    if (ending) return {RichText(ending->message, Ink::Error, false), "The top machine never starts."};
    return {"The function first looks at its argument, to choose its machines.",
            run.seeking() ? "Working…" : "Step on to go on."};
  }
  Narration narration = isLagrange(run) ? narrateLagrange(run) : narrate(run, run.node(), run.step());
  if (!run.atLastStep() || run.event(run.node(), run.step()).op == Op::End) return narration;
  if (run.node() != 0) {
    narration.detail = "Nothing asks this machine for more, for now. Step out to go on.";
  } else if (ending) {
    narration.detail = RichText(ending->message, ending->status() == Status::Approximate ? Ink::Bound : Ink::Error);
  }
  return narration;
}

}  // namespace cfscope
