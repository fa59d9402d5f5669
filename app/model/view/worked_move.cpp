// Writes the part of a working that derives a move: the algebra of an ingest, a produce, and each other kind of step.
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"
#include "model/view/worked_parts.h"

namespace cfscope {
namespace {

constexpr size_t kLongestLabel = 36;

Terms numbersOf(const Explanation& step) {
  Terms numbers = step.before.matrix.cells;
  numbers.insert(numbers.end(), step.after.matrix.cells.begin(), step.after.matrix.cells.end());
  numbers.push_back(step.move.term);
  return numbers;
}

/// Returns a term plus its new tail: "7 + 1/x′", or for a digit "7 + x′/10".
std::string withRest(const std::string& term, const std::string& letter, Base base) {
  return term + " + " + (base == kTerms ? "1/" + letter + "′" : letter + "′/" + std::to_string(base));
}

std::string sourceOf(const MachineRecord& machine, Side side) {
  const Quantity& input = machine.inputs.at(side);
  return machine.amongOthers ? input.name.text() : elide(input.label, kLongestLabel);
}

/// Returns the last few terms that the machine had ingested from one input by the step `last`.
Terms latestRead(const MachineRecord& machine, size_t last, Side side) {
  constexpr size_t kStepsSearched = 200;
  Terms terms;
  for (size_t step = last; step > last - std::min(last, kStepsSearched) && terms.size() < kMostTermsListed; --step) {
    const Event& event = machine.event(step);
    if (isIngest(event.op) && sideOf(event.op) == side) terms.insert(terms.begin(), event.term);
  }
  return terms;
}

class MoveWriter {
 public:
  MoveWriter(const MachineRecord& machine, const Explanation& step, size_t digits)
      : machine_(machine),
        step_(step),
        write_(numbersOf(step), digits),
        side_(step.side()),
        colour_(colourRoleOf(step.move.op)) {}

  WorkedPart write() && {
    const Op op = step_.move.op;
    if (op == Op::Start) start();
    if (isIngest(op)) ingest();
    if (isBound(op)) readBound();
    if (isInputEnd(op)) endInput();
    if (op == Op::Produce) produce();
    if (op == Op::Narrow) passOn();
    if (op == Op::End) end();
    if (sideOf(op) && step_.was.term && !step_.choosesTerm() && !machine_.byHand) {
      aside("The " + unitOf(step_.before.base) + " " + write_.number(*step_.was.term) + " was known already. " +
            (step_.was.byMatrix
                 ? "The machine reads on, since it tests only after it has read from each input as planned."
                 : "The machine reads on until its formula shows that without the a-priori bound."));
    }
    if (machine_.step <= 2 && !machine_.amongOthers && (isIngest(op) || op == Op::Produce)) {
      const std::string letter = op == Op::Produce ? "z" : letterOf(side_);
      aside("From the next step on, " + letter + "′ is called " + letter + ".");
    }
    if (!write_.whole()) aside("Long numbers are rounded.");
    return std::move(part_);
  }

 private:
  void say(RichText words, std::vector<Chain> chains = {}) {
    part_.lines.push_back({std::move(words), std::move(chains)});
  }
  void aside(RichText words, std::vector<Chain> chains = {}) {
    part_.lines.push_back({std::move(words), std::move(chains), WorkedLine::Role::Aside});
  }
  RichText term() const { return {write_.number(step_.move.term), colour_}; }
  std::string source(Side side) const { return sourceOf(machine_, side); }
  bool isOwnOutput(Side side) const { return step_.before.fixedPoint && side + 1 == step_.before.inputs.size(); }

  /// Adds a remark in small type with the sums that give the matrix's new entries, unless any number had to be rounded.
  void addSums() {
    if (!write_.whole()) return;
    std::vector<Chain> chains;
    for (size_t cell = 0; cell < step_.sums.size(); ++cell) {
      if (!step_.showsSum(cell)) continue;
      chains.push_back(
          {sumText(step_, cell), {{"=", Math(write_.number(step_.after.matrix.cells[cell]), colour_, true)}}});
    }
    if (!chains.empty()) aside("The new numbers:", chains);
  }

  void start() {
    const MachineState& state = step_.after;
    part_.title =
        machine_.level > 1 ? "Add level " + std::to_string(machine_.level) + " to the tower" : "The first formula";
    const RichText z("z", ColourRole::Output);
    RichText names;
    for (Side side = 0; side < machine_.inputs.size(); ++side) {
      names += (side == kX ? " Write " : " and ") + colouredLetter(side) + " for " + source(side) +
               (side + 1 == machine_.inputs.size() ? "." : "");
    }
    const bool defined = machine_.amongOthers && !state.fixedPoint;
    if (!machine_.reduction.identity.empty() && machine_.level == 0) say(machine_.reduction.identity.unstyled() + ".");
    if (!machine_.whyReduced.empty()) aside(machine_.whyReduced);
    say("We want " + z + " = " +
        (defined ? machine_.definition.unstyled() : elide(machine_.output.label, kLongestLabel)) + "." + names);
    if (state.fixedPoint) {
      say("A square root is its radicand over itself. So " + colouredLetter(state.inputs.size() - 1) + " stands for " +
          z + " again:");
    }

    Chain chain{outputLetter(), {{write_.equals(), write_.asInGrid(state, letters_)}}};
    const FormulaWriter natural{
        {tinted(Formula::symbol("x"), ColourRole::X), tinted(Formula::symbol("y"), ColourRole::Y)},
        [&](const Integer& value) { return write_.number(value); }};
    const bool hasLetters = !state.inputs[kX].ended;
    const bool leavesOutCells = std::any_of(state.matrix.cells.begin(), state.matrix.cells.end(),
                                            [](const Integer& cell) { return abs(cell) <= 1; });
    if (hasLetters && write_.whole() && leavesOutCells) {
      chain.links.insert(chain.links.begin(), {"=", mathOf(natural.of(state.matrix))});
    }
    say({}, {chain});
    if (!hasLetters) return aside("The grid holds these two numbers, one above the other.");
    aside(state.inputs.size() == 1
              ? "The grid holds these four numbers as they stand: those with " + colouredLetter(kX) + " on the left."
              : "The grid holds these eight numbers as they stand, in the columns " + withInputColours("xy, x, y") +
                    " and 1.");
  }

  void ingest() {
    const Matrix& old = step_.before.matrix;
    const Base base = step_.before.inputs[side_].base;
    const std::string put = withRest(write_.number(step_.move.term), letterOf(side_), base);
    const std::string which = step_.before.inputs[side_].ingested == 0 ? "first " : "next ";
    part_.title = "Ingest from " + letterOf(side_);
    say(isOwnOutput(side_)
            ? colouredLetter(side_) + " is " + RichText("z", ColourRole::Output) + ", so it has that floor too:"
            : "The " + which + unitOf(base) + " of " + source(side_) + " is " + term() + ":",
        {{letters_.at(side_),
          {{write_.number(step_.move.term) == inFull(step_.move.term) ? "=" : "≈", marked(put, colour_)}}}});

    const auto with = [&](const Math& value) {
      return quotientOf(write_.gathered(old, true, side_, value), write_.gathered(old, false, side_, value));
    };
    MatrixWriter::Letters primed = letters_;
    primed.at(side_) = tailLetter(side_, true);
    const RichText times = base == kTerms ? RichText(letterOf(side_) + "′", colour_) : RichText(std::to_string(base));
    say({}, {{outputLetter(),
              {{write_.equals(), with(letters_.at(side_)), {}, true},
               {write_.equals(), with(marked("(" + put + ")", colour_))},
               {write_.equals(), write_.asInGrid(step_.after, primed, step_.sums, colour_),
                "times " + times + " above and below"}}}});
    addSums();
  }

  void readBound() {
    const InputState& input = step_.after.inputs[side_];
    part_.title = "Read a bound on " + letterOf(side_);
    if (input.tail.wholeLine()) return say("The machine for " + source(side_) + " has no bound to give yet.");
    part_.lines.push_back(rangeLine(
        source(side_) + " has no " + unitOf(input.base) + " to give, only a bound:", letters_.at(side_), input.tail));
    say("The formula stays:", {{outputLetter(), {{write_.equals(), write_.asInGrid(step_.after, letters_)}}}});
  }

  void endInput() {
    const Matrix& old = step_.before.matrix;
    const Math& letter = letters_.at(side_);
    part_.title = "Ingest the end of " + letterOf(side_);
    Chain chain{outputLetter(), {{write_.equals(), write_.fraction(old, letters_)}}};
    const Math result = write_.asInGrid(step_.after, letters_);
    if (step_.before.inputs[side_].base == kTerms) {
      say(source(side_) + " has no more terms, so nothing is added to its last: 1/" + colouredLetter(side_) + " is 0.",
          {{letter, {{"→", "∞"}}}});
      chain.links.push_back({write_.equals(),
                             quotientOf(write_.dividedBy(old, true, side_), write_.dividedBy(old, false, side_)),
                             "top and bottom divided by " + colouredLetter(side_)});
      chain.links.push_back({"→", result, "only what had " + colouredLetter(side_) + " is left"});
    } else {
      say(source(side_) + " has no more digits:", {{letter, {{"=", "0"}}}});
      chain.links.push_back({write_.equals(), result});
    }
    say({}, {chain});
  }

  void produce() {
    const Matrix& old = step_.before.matrix;
    const Base base = step_.before.base;
    const Integer& k = step_.move.term;
    const Math bottom = write_.row(old, false, letters_);
    const auto held = [](const Math& row) {
      return row.unstyled().find_first_not_of("0123456789") == std::string::npos ? row : bracketed(row);
    };
    const Math factor(write_.factor(k), colour_, true);
    const Math less = outputLetter() + " − " + factor;
    const Math remainder = held(write_.row(old, true, letters_)) + " − " + factor + "·" + held(bottom);
    const auto newRow = std::span(step_.after.matrix.cells).last(old.columns());
    part_.title = "Produce " + write_.number(k);
    if (base == kTerms && std::count(newRow.begin(), newRow.end(), 0) == std::ssize(newRow)) {
      say("Subtract it:", {{less, {{write_.equals(), quotientOf(remainder, bottom)}, {"=", "0"}}}});
      return say("Nothing is left to flip, so the grid's new row is 0.");
    }
    say(base == kTerms ? "Subtract it, and flip what is left:" : "Subtract it, and move the point:",
        {{outputLetter(),
          {{write_.number(k) == inFull(k) ? "=" : "≈", marked(withRest(write_.number(k), "z", base), colour_)}}}});
    const Math scale = std::to_string(base);
    say({}, {{outputLetter(true),
              {{write_.equals(), base == kTerms ? quotientOf("1", less) : scale + bracketed(less)},
               {write_.equals(),
                base == kTerms ? quotientOf(bottom, remainder) : quotientOf(scale + bracketed(remainder), bottom)},
               {write_.equals(), write_.asInGrid(step_.after, letters_, step_.sums, colour_),
                base == kTerms ? "the old bottom is the new top" : ""}}}});
    addSums();
    if (step_.before.fixedPoint) {
      aside("The input " + colouredLetter(step_.before.inputs.size() - 1) + " was the number " +
            RichText("z", ColourRole::Output) + " itself. Each has now lost the term " + term() +
            ", so they are equal again.");
    }
    if (machine_.periodStep == machine_.step) say("The machine has been in this state before, so its terms repeat.");
  }

  void passOn() {
    const bool aPriori = step_.move.reason == Reason::APriori;
    part_.title = aPriori ? "Pass on the a-priori bound" : "Pass on a bound";
    const Interval& range = step_.is.range();
    if (range.wholeLine()) return say("There is no bound to pass on yet, so the machine reads on.");
    if (aPriori) {
      deriveAPriori(range);
      return part_.lines.push_back(rangeLine("So before it reads anything, it knows that", outputLetter(), range));
    }
    part_.lines.push_back(rangeLine(
        "It has no " + unitOf(step_.after.base) + " to give, so it gives what it knows:", outputLetter(), range));
    aside("The formula stays as it is.");
  }

  void deriveAPriori(const Interval& range) {
    constexpr size_t kLongestSum = 50;
    if (!machine_.whyBounded.empty()) say(machine_.whyBounded);
    if (!machine_.priorEnds) return;
    bool high = false;
    for (const BoundEnd& end : machine_.priorEnds()) {
      const Ratio& value = high ? range.hi : range.lo;
      Chain chain{outputLetter(), {{std::exchange(high, true) ? "≤" : "≥", mathOf(end.value)}}};
      const auto text = endText(value, placesFor(range));
      if (text && text != end.value.text()) chain.links.push_back({"=", Math(*text, ColourRole::Bound, true)});
      end.value.text().size() <= kLongestSum ? say(end.why, {chain}) : say(end.why + " that gives one end.");
    }
  }

  void end() {
    part_.title = "The end";
    say(step_.after.base == kTerms
            ? "The grid's bottom row is 0, so the tail is ∞. A term plus 1/∞ is that term, so it was the last."
            : "The grid's top row is 0, so every further digit is 0.");
  }

  const MachineRecord& machine_;
  const Explanation& step_;
  MatrixWriter write_;
  Side side_;
  ColourRole colour_;
  MatrixWriter::Letters letters_{tailLetter(kX), tailLetter(kY)};
  WorkedPart part_;
};

}  // namespace

WorkedLine legendAt(const MachineRecord& machine, size_t step, const MachineState& state) {
  std::vector<RichText> clauses;
  const auto define = [&](const RichText& letter, const std::string& name, Base base, std::span<const Integer> latest,
                          size_t count) {
    if (count == 0) return clauses.push_back(letter + " = " + name);
    clauses.push_back(base == kTerms ? name + " = " + listEndingIn(letter, latest, count)
                                     : letter + " has the further digits of " + name);
  };
  define(RichText("z", ColourRole::Output), machine.valueName(), state.base, machine.produced().first(state.produced),
         state.produced);
  for (Side side = 0; side < machine.inputs.size(); ++side) {
    const InputState& input = state.inputs[side];
    if (input.ended) continue;
    define(colouredLetter(side), sourceOf(machine, side), input.base, latestRead(machine, step, side), input.ingested);
  }
  RichText text = "Here " + clauses[0];
  for (size_t i = 1; i < clauses.size(); ++i) text += (i + 1 == clauses.size() ? " and " : ", ") + clauses[i];
  return {text + ".", {}, WorkedLine::Role::Legend};
}

WorkedPart workedMove(const MachineRecord& machine, const Explanation& step, size_t digits) {
  return MoveWriter(machine, step, digits).write();
}

std::optional<WorkedPart> workedProduct(const MachineRecord& machine, size_t digits) {
  constexpr size_t kFactors = 3;
  constexpr size_t kPlaces = 6;
  const auto isFull = [](const Matrix& level) {
    return level.inputs() == 1 && std::count(level.cells.begin(), level.cells.end(), 0) == 0;
  };
  if (machine.firstLevels.size() < kFactors || !isFull(machine.firstLevels[1])) return std::nullopt;
  WorkedPart part{"The tower as a product of matrices", {{"To put one level into another, multiply their matrices."}}};
  Matrix product = machine.firstLevels[0];
  for (const Matrix& level : machine.firstLevels.subspan(1, kFactors - 1)) {
    const Matrix next = compose(product, level);
    const MatrixWriter write(next.cells, digits);
    part.lines.push_back({{}, {{write.block(product) + write.block(level), {{write.equals(), write.block(next)}}}}});
    product = next;
    if (!write.whole() || next.bottom(0) == 0 || next.bottom(1) == 0) continue;
    WorkedLine& ratios = part.lines.emplace_back(WorkedLine{"Its columns give"});
    for (size_t column = 0; column < 2; ++column) {
      ratios.chains.push_back({quotientOf(inFull(next.top(column)), inFull(next.bottom(column))).withSlashes(0),
                               {decimalLink({next.top(column), next.bottom(column)}, kPlaces)}});
    }
  }
  part.lines.push_back({"With more factors, both tend to the value."});
  return part;
}

WorkedPart workedLagrange(const MachineRecord& machine, size_t digits) {
  constexpr size_t kMostParts = 6;
  const LagrangeView view = lagrangeView(machine, machine.step);
  const Integer k = view.term.value_or(0);
  const Polynomial next = view.after();
  Terms numbers = view.polynomial.coefficients;
  numbers.insert(numbers.end(), next.coefficients.begin(), next.coefficients.end());
  numbers.insert(numbers.end(), {k, k + 1, view.polynomial.at(k), view.polynomial.at(k + 1)});
  const MatrixWriter write(numbers, digits);
  const char* equals = view.polynomial.coefficients.size() <= kMostParts ? write.equals() : "≈";
  const auto at = [&](const Polynomial& p, const Formula& x) {
    return mathOf(FormulaWriter{{x}, [&](const Integer& value) { return write.number(value); }}.of(p, kMostParts),
                  Fractions::Inline);
  };
  const auto whole = [&](const Integer& value) {
    return value < 0 ? -Formula::number(write.number(-value)) : Formula::number(write.number(value));
  };
  const Formula x = tinted(Formula::symbol("x"), ColourRole::X);
  if (!view.term) {
    if (machine.step > 0) {
      return {"The end", {{"The polynomial is 0 at the last term, so that term is the root itself."}}};
    }
    return {"The polynomial",
            {{"The value is an " + colouredLetter(kX) + " at which this is 0:", {{at(view.polynomial, x), {}}}}}};
  }
  if (!view.producing) {
    WorkedPart part{"Find the floor"};
    for (const Integer& place : {k, Integer(k + 1)}) {
      part.lines.push_back(
          {"At " + write.number(place) + ":",
           {{at(view.polynomial, whole(place)), {{equals, write.number(view.polynomial.at(place))}}}}});
    }
    const bool changes = sgn(view.polynomial.at(k)) * sgn(view.polynomial.at(k + 1)) < 0;
    part.lines.push_back({(changes ? "The sign changes between them, so the root's floor is "
                                   : "The signs do not show it, but the root's floor is ") +
                          RichText(write.number(k), ColourRole::Output) + "."});
    return part;
  }
  const Formula tail = tinted(Formula::symbol("x′"), ColourRole::X);
  const Math cleared =
      mathOf(view.polynomial.degree() == 1 ? tail : tail.power(Formula::of(view.polynomial.degree()))) +
      bracketed(at(view.polynomial, whole(k) + Formula::of(1) / tail));
  return {"Produce " + write.number(k),
          {{"The root is",
            {{tailLetter(kX), {{write.equals(), marked(withRest(write.number(k), "x", kTerms), ColourRole::X)}}}}},
           {"Put that in, and clear the denominators:", {{cleared, {{equals, at(next, tail)}}}}},
           {"The tail is a root of this new polynomial."}}};
}

}  // namespace cfscope
