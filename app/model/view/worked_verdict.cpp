// Writes the part of a working that tests whether the next term is known: the range of each input, the output z at the
// ends of those ranges, the floors there, and the conclusion.
#include <algorithm>

#include "model/view/tail.h"
#include "model/view/worked_parts.h"

namespace cfscope {
namespace {

/// In a machine's first steps, up to this one, the working adds a note on why the output's range can be found from the
/// ends of the inputs' ranges alone.
constexpr size_t kStepsExplained = 5;

class TestWriter {
 public:
  TestWriter(const MachineRecord& machine, const TestOf& test, size_t digits)
      : machine_(machine),
        test_(test),
        state_(test.state),
        verdict_(test.verdict),
        digits_(digits),
        unit_(unitOf(state_.base)) {
    explains_ = test.leads && verdict_.term && verdict_.byMatrix;
    part_.title = explains_ ? "Why the " + unit_ + " is " + sized(verdict_.term.value_or(0), digits)
                            : "Is the next " + unit_ + " known?";
    part_.colour = verdict_.term && !test.withheld ? ColourRole::Output : ColourRole::Bound;
    for (Side side = 0; side + (state_.fixedPoint ? 1 : 0) < state_.inputs.size(); ++side) {
      if (!state_.inputs[side].ended) live_.push_back(side);
    }
  }

  WorkedPart write() && {
    const bool unknown =
        std::any_of(live_.begin(), live_.end(), [&](Side side) { return state_.tailOf(side).wholeLine(); });
    if (verdict_.kind == Verdict::Kind::NothingLeft) {
      say(state_.base == kTerms ? "The bottom row is 0, so nothing is left." : "The top row is 0, so nothing is left.");
      return std::move(part_);
    }
    if (test_.leads && !live_.empty() && !state_.fixedPoint) sayFormula();
    for (const Side side : live_) sayWhere(side);
    if (!unknown) {
      state_.fixedPoint ? tryFixedPoints() : tryCorners();
      part_.plot = plotOfTest(state_, verdict_, test_.primed);
      if (auto* square = std::get_if<TailSquare>(&part_.plot); square != nullptr && test_.withheld) {
        square->regions.clear();
      }
    }
    if (!state_.fixedPoint && verdict_.withinPrior && !state_.prior.contains(verdict_.ofMatrix)) {
      part_.lines.push_back(rangeLine("With its a-priori bound,", outputLetter(), verdict_.range()));
    }
    if (!test_.withheld) say(conclusion());
    return std::move(part_);
  }

 private:
  void say(RichText words) { part_.lines.push_back({std::move(words)}); }
  Math letter(Side side) const { return tailLetter(side, test_.primed == side); }
  RichText named(Side side) const { return {letter(side).span.text, colourRoleOf(side)}; }

  void sayFormula() {
    const MatrixWriter write(state_.matrix.cells, digits_);
    const Math formula = write.fraction(state_.matrix, {tailLetter(kX), tailLetter(kY)});
    part_.lines.push_back({{},
                           {{outputLetter(), {{write.equals(), live_.size() == 1 ? formula.withSlashes(0) : formula}}}},
                           WorkedLine::Role::Aside});
  }

  void sayWhere(Side side) {
    const InputState& input = state_.inputs[side];
    if (input.tail.wholeLine()) return say("Nothing is known of " + named(side) + " yet: it may be any number.");
    std::string why = "By the bound that was read,";
    if (input.tail.closed() == anyTail(input.base)) {
      why = input.base != kTerms ? "After a digit,"
            : input.tail.hiOpen  ? "Later terms are at least 1, so"
                                 : "Later terms are at least 1, or there are none:";
    }
    WorkedLine line = rangeLine(why, letter(side), input.tail);
    // If the previous line gave the other input's range for the same reason, such as "After a digit,", add to that
    // line.
    const bool shared = !part_.lines.empty() && part_.lines.back().words.unstyled() == why && !line.chains.empty();
    shared ? part_.lines.back().chains.push_back(line.chains[0]) : part_.lines.push_back(line);
  }

  /// Returns the label for one end of an input's range: "x = 1" or "x → ∞". If the end would need an exponent, or would
  /// look the same as the other end, the label is "x least" or "x greatest".
  Chain placeOf(Side side, bool high) const {
    const Interval& tail = state_.tailOf(side);
    const Ratio& end = high ? tail.hi : tail.lo;
    const auto text = endText(end, placesFor(tail));
    if (!text || (!tail.isPoint() && text == endText(high ? tail.lo : tail.hi, placesFor(tail)))) {
      return {letter(side) + (high ? " greatest" : " least"), {}};
    }
    return {letter(side), {{end.finite() ? "=" : "→", *text}}};
  }

  /// Calls `visit` for each corner, that is, each combination of ends of the inputs, with its index and labels such as
  /// "x = 1". An input that is a single point has only one end.
  void forEachCorner(const std::function<void(size_t, std::vector<Chain>)>& visit) const {
    const size_t inputs = state_.inputs.size() - (state_.fixedPoint ? 1 : 0);
    for (size_t corner = 0; corner < size_t{1} << inputs; ++corner) {
      std::vector<Chain> place;
      bool repeats = false;
      for (Side side = 0; side < inputs; ++side) {
        const bool high = (corner >> (inputs - 1 - side) & 1) != 0;
        repeats = repeats || (high && state_.tailOf(side).isPoint());
        if (!state_.inputs[side].ended) place.push_back(placeOf(side, high));
      }
      if (!repeats) visit(corner, std::move(place));
    }
  }

  void addEnd(std::vector<Chain> place, Chain value, std::optional<Integer> floor, bool reached) {
    RichText remark;
    if (floor && !reached) --*floor;
    floors_.push_back(floor);
    if (floor && !test_.withheld && verdict_.kind != Verdict::Kind::Pole) {
      remark = (reached ? "floor " : "just under: floor ") + RichText(sized(*floor, 2 * digits_), part_.colour);
    }
    touches_ = touches_ || !reached;
    place.push_back(std::move(value));
    part_.lines.push_back({remark, std::move(place), WorkedLine::Role::End});
  }

  /// Returns the formula with an end of the input substituted, as in "(8·1 + 1)/(6·1 + 1)". Returns nothing unless the
  /// machine has one input, the end is finite and all the numbers are short.
  std::optional<Math> withEndPutIn(size_t corner) const {
    const Ratio& end = corner == 0 ? state_.tailOf(kX).lo : state_.tailOf(kX).hi;
    const MatrixWriter write(state_.matrix.cells, digits_);
    if (state_.inputs.size() != 1 || live_.empty() || !end.finite() || !isShortEnd(end) || !write.whole()) {
      return std::nullopt;
    }
    const Math put = "·" + Math(asFactor(abbreviate(end)), ColourRole::X, true);
    const auto row = [&](size_t first) {
      return write.sum({{state_.matrix.cells[first], put}, {state_.matrix.cells[first + 1]}}, true);
    };
    return quotientOf(row(0), row(2));
  }

  void tryCorners() {
    // Use the ends in lowest terms, as they are shown, so that a learner who puts them in gets the same numbers.
    const auto shown = [&](Side side) {
      Interval tail = state_.tailOf(side);
      for (Ratio* end : {&tail.lo, &tail.hi}) {
        if (end->finite() && isShortEnd(*end)) *end = Ratio(end->reduced());
      }
      return tail;
    };
    const std::vector<Corner> corners = state_.matrix.corners(shown(kX), shown(kY));
    const Interval& range = verdict_.ofMatrix;
    const size_t places = std::min<size_t>(placesFor(range), 5);
    const bool four = live_.size() == 2;
    forEachCorner([&](size_t index, std::vector<Chain> place) {
      const Corner& corner = corners[index];
      const bool limit = std::any_of(place.begin(), place.end(),
                                     [](const Chain& at) { return !at.links.empty() && at.links[0].relation == "→"; });
      Chain value{outputLetter(), {}};
      const auto add = [&](Chain::Link link) {
        if (value.links.empty() && limit && link.relation == "=") link.relation = "→";
        value.links.push_back(std::move(link));
      };
      if (const auto put = withEndPutIn(index)) add({"=", *put, {}, true});
      const bool isShort = allFitWhole(std::array{corner.top, corner.bottom}, std::min<size_t>(digits_, four ? 6 : 9));
      if (isShort || (corner.bottom == 0 && corner.top == 0)) {
        const Math fraction = quotientOf(inFull(corner.top), inFull(corner.bottom));
        add({"=", four ? fraction.withSlashes(0) : fraction});
      }
      if (corner.bottom == 0) {
        if (state_.produced > 0) add({"→", "∞"});
        if (value.links.empty()) value = {"the bottom is 0", {}};
        return addEnd(std::move(place), std::move(value), std::nullopt, true);
      }
      const Ratio z = corner.value();
      add(decimalLink(z, places));
      addEnd(std::move(place), std::move(value), z.floor(), !(range.hiOpen && z.isWhole() && z == range.hi));
    });
    sayWhyEndsSuffice();
  }

  /// Adds a remark on why the values at the ends are enough, and on how the value at ∞ is found.
  void sayWhyEndsSuffice() {
    if (machine_.step > kStepsExplained || live_.empty() || verdict_.kind == Verdict::Kind::Pole) return;
    const bool four = live_.size() == 2;
    const bool anyLimit =
        std::any_of(live_.begin(), live_.end(), [&](Side side) { return !state_.tailOf(side).finite(); });
    const std::string limits = four ? "For a huge x or y, only the parts with that letter matter. "
                                    : "For a huge " + letter(live_[0]).span.text + ", only the parts with it matter. ";
    const std::string ends = four ? "so along each input z only rises or only falls. Its extremes are at corners."
                                  : "so in between z only rises or only falls.";
    part_.lines.push_back(
        {(anyLimit ? limits : "") + "The denominator is never 0 here, " + ends, {}, WorkedLine::Role::Aside});
  }

  /// Adds the equation that a square root's tail z satisfies, since the machine's last input is z itself.
  void sayQuadratic() {
    const Matrix& m = state_.matrix;
    const Side own = m.inputs() - 1;
    const MatrixWriter write(m.cells, digits_);
    MatrixWriter::Letters letters{letter(kX), letter(kY)};
    letters.at(own) = outputLetter();
    part_.lines.push_back(
        {"A root reads its own terms, so " + colouredLetter(own) + " is " + RichText("z", ColourRole::Output) + ", and",
         {{outputLetter(), {{write.equals(), write.fraction(m, letters)}}}}});
    if (m.inputs() == 2 || !write.whole()) return say("Take the positive solution:");
    const Math square = outputLetter() + Math(Math::Kind::Raised, {"2"});
    const Math quadratic = write.sum({{m.bottom(0), square}, {m.bottom(1) - m.top(0), outputLetter()}, {-m.top(1)}});
    part_.lines.push_back({"It is the positive solution of", {{quadratic, {{"=", "0"}}}}});
  }

  /// Adds the lines that find the floor of a square root's tail z. Its machine reads its own output, so z solves
  /// z = (pz + q)/(rz − p). That gives z = (p + √d)/r, where d = p² + qr.
  void tryFixedPoints() {
    sayQuadratic();
    forEachCorner([&](size_t corner, std::vector<Chain> place) {
      const Interval& x = state_.tailOf(kX);
      const Matrix m = state_.inputs.size() == 1 ? state_.matrix : state_.matrix.fixed(kX, corner == 0 ? x.lo : x.hi);
      const Integer& p = m.top(0);
      const Integer& r = m.bottom(0);
      if (r == 0) return addEnd(std::move(place), {outputLetter(), {{"→", "∞"}}}, std::nullopt, true);
      const Integer d = discriminantOf(m);
      const MatrixWriter write(Terms{p, r, d}, digits_);
      Chain value{outputLetter(), {}};
      const Math root(Math::Kind::Root, {write.number(d)});
      if (write.whole()) {
        value.links.push_back({"=", quotientOf(p == 0 ? root : write.number(p) + " + " + root, write.number(r))});
      }
      // To show (p + √d)/r to two decimal places, find a rational with the same two places. The integer square root of
      // 10000d puts the value between two neighbouring multiples of 1/(100r), and their midpoint will do.
      const Integer scaled = sqrt(Integer(d * 10'000));
      const bool exact = scaled * scaled == d * 10'000;
      const Ratio z(200 * p + 2 * scaled + (exact ? 0 : 1), 200 * r);
      value.links.push_back(decimalLink(z, 2));
      const Interval& range = verdict_.range();
      addEnd(std::move(place), std::move(value), z.floor(), !(range.hiOpen && z.isWhole() && z == range.hi));
      if (!live_.empty() || exact || !write.whole()) return;
      const Integer below = sqrt(d);
      const auto square = [&](const Integer& side) { return write.number(side) + Math(Math::Kind::Raised, {"2"}); };
      part_.lines.push_back(
          {"For the floor it is enough that", {{square(below), {{"<", write.number(d)}, {"<", square(below + 1)}}}}});
    });
  }

  /// Returns the input for which moving from one end of its range to the other changes the output's floor. Returns
  /// nothing if that is true of both inputs or of neither. If only one input has not ended, returns that one.
  std::optional<Side> inputThatMatters() const {
    if (floors_.size() != 4) return live_.size() == 1 ? std::optional(live_[0]) : std::nullopt;
    const bool withX = floors_[0] != floors_[2] || floors_[1] != floors_[3];
    const bool withY = floors_[0] != floors_[1] || floors_[2] != floors_[3];
    return withX == withY ? std::nullopt : std::optional(withX ? kX : kY);
  }

  RichText conclusion() const {
    const Interval& range = verdict_.range();
    if (verdict_.kind == Verdict::Kind::InputUnknown) {
      return "No: " + RichText("z", ColourRole::Output) + " may be any number too.";
    }
    if (verdict_.kind == Verdict::Kind::Pole) {
      return "No. The denominator changes sign or is 0 here, so " + RichText("z", ColourRole::Output) +
             " may be of any size.";
    }
    if (const auto& known = verdict_.term) {
      const RichText term(sized(*known, 2 * digits_), ColourRole::Output);
      if (!verdict_.byMatrix && !machine_.byHand) {
        return "Yes, it is " + term + ". But the machine waits until its formula alone shows that.";
      }
      const std::string yes = explains_ ? "So " : "Yes: ";
      if (floors_.size() <= 1) return yes + "the " + unit_ + " is the floor, " + term + ".";
      if (std::count(floors_.begin(), floors_.end(), known) < std::ssize(floors_)) {
        return yes + "with what was known before, the floor is " + term + ".";
      }
      if (touches_) {
        return yes + RichText("z", ColourRole::Output) + " stays below " + sized(*known + 1, 2 * digits_) +
               ", and its floor is " + term + ".";
      }
      return yes + (floors_.size() == 2 ? "both ends" : "all four corners") + " have the floor " + term + ", and " +
             RichText("z", ColourRole::Output) + (floors_.size() == 2 ? " lies between them." : " lies among them.");
    }
    RichText text = range.lo.finite() ? "No: the floor could be " + RichText(floorsOf(range), ColourRole::Bound) + "."
                                      : RichText("No.");
    if (const auto side = inputThatMatters()) {
      text += (live_.size() == 1 ? " More of " : " At these corners only ") + named(*side) +
              (live_.size() == 1 ? " is needed." : " changes it.");
    }
    return text;
  }

  const MachineRecord& machine_;
  const TestOf& test_;
  const MachineState& state_;
  const Verdict& verdict_;
  size_t digits_;
  std::string unit_;
  /// The inputs that have not ended. A square root's own output is not counted as an input.
  std::vector<Side> live_;
  /// The floor of the output z at each combination of ends of the inputs, or nothing where z is infinite. If z only
  /// approaches an integer n from below there, the entry is n − 1.
  std::vector<std::optional<Integer>> floors_;
  bool touches_ = false;
  bool explains_ = false;
  WorkedPart part_;
};

}  // namespace

WorkedPart workedTest(const MachineRecord& machine, const TestOf& test, size_t digits) {
  return TestWriter(machine, test, digits).write();
}

}  // namespace cfscope
