#include "model/practice/judge.h"

#include <algorithm>
#include <set>

#include "model/view/tail.h"

namespace cfscope {
namespace {

struct MistakeWords {
  const char* name;
  const char* toLearner;
};

/// For each Mistake, in the order of that enum: its name in the teacher's list, and the explanation for the learner.
constexpr std::array<MistakeWords, 12> kMistakeWords{{
    {"multiplied the wrong column",
     "You multiplied the wrong column. The term multiplies the numbers that stand with its letter."},
    {"kept the wrong column",
     "You kept the wrong column. The numbers that stood with the letter are the ones that stay."},
    {"left the columns unswapped",
     "You have the right numbers, but in each other's columns. The new ones stand with the letter."},
    {"subtracted but did not flip", "You subtracted the term, but did not flip. The old bottom becomes the top."},
    {"added in place of subtracting", "You added the term, where it should be subtracted."},
    {"took the rule of the other move",
     "You took the rule of the other move. An ingest makes new columns, and a produce makes a new row."},
    {"ingested into the other input", "You ingested into the other input."},
    {"rounded in place of taking the floor",
     "The floor is never above the number: it is not the nearest whole number, and a negative number is rounded down "
     "too."},
    {"looked at one end only", "That is the floor at one end, but not everywhere."},
    {"missed a pole", "The ends agree, but the denominator passes through 0 between them."},
    {"another wrong term", ""},
    {"other wrong numbers", ""},
}};

Refusal refusalFor(Mistake mistake, const RichText& more) {
  const std::string words = kMistakeWords.at(static_cast<size_t>(mistake)).toLearner;
  return {mistake, (words.empty() || more.spans.empty() ? words : words + " ") + more};
}

/// Returns the mistake that most likely led the learner to propose this term, which may not be produced.
Mistake mistakeInTerm(const MachineState& state, const Verdict& verdict, const Integer& term) {
  const Interval& range = verdict.range();
  if (verdict.term) {
    const bool nearest = range.lo.nearest() == term;
    return term == *verdict.term + 1 && (nearest || term <= 0) ? Mistake::Rounded : Mistake::OtherTerm;
  }
  if (verdict.kind == Verdict::Kind::InputUnknown) return Mistake::OtherTerm;
  std::vector<bool> agree{range.lo.finite() && range.lo.floor() == term, range.hi.finite() && range.hi.floor() == term};
  if (!state.fixedPoint) {
    agree.clear();
    for (const Corner& corner : state.corners()) agree.push_back(corner.bottom != 0 && corner.value().floor() == term);
  }
  const auto agreeing = std::count(agree.begin(), agree.end(), true);
  if (agreeing == std::ssize(agree) && verdict.kind == Verdict::Kind::Pole) return Mistake::MissedPole;
  return agreeing > 0 ? Mistake::OneEndOnly : Mistake::OtherTerm;
}

std::string spelt(const Ratio& value) { return value.finite() ? abbreviate(Ratio(value.reduced()), 24) : "∞"; }

/// Explains a wrong term when all inputs have ended, so that z is a known fraction. The remainder of the division shows
/// whether the term is too large or too small, without revealing the right one.
RichText describeRemainder(const MachineState& state, const Integer& term) {
  const Corner at = state.corners()[0];
  const Ratio z = at.value();
  const Integer rest = z.num - term * z.den;
  const std::string sum = sized(z.num, 20) + " − " + asFactor(sized(term, 20)) + "×" + sized(z.den, 20);
  return sum + (rest < 0 ? " is negative, so " + sized(term, 20) + " is too large."
                         : " is still at least " + sized(z.den, 20) + ", so " + sized(term, 20) + " is too small.");
}

RichText describeWitness(const MachineState& state, const Witness& witness) {
  RichText text;
  bool possible = true;
  for (Side side = 0; side < state.inputs.size(); ++side) {
    if (state.inputs[side].ended) continue;
    const Interval& tail = state.tailOf(side);
    const Ratio& value = witness.tails.at(side);
    possible = possible && !(tail.loOpen && value == tail.lo) && !(tail.hiOpen && value == tail.hi);
    text += (text.spans.empty() ? "" : " and ") + colouredLetter(side) + " = " + spelt(value);
  }
  text = (possible ? "By what is read so far, the tail could have " : "The test must also allow for the limit ") +
         text + ". There ";
  if (!witness.z.finite()) return text + "the denominator is 0.";
  return text + RichText("z", ColourRole::Output) + " = " + spelt(witness.z) + ", whose floor is " +
         sized(witness.z.floor(), 24) + ".";
}

RichText describeFixedPoint(const MachineState& state, const Verdict& verdict, const Integer& term) {
  if (verdict.kind == Verdict::Kind::InputUnknown) return "Nothing is known of " + colouredLetter(kX) + " yet.";
  const bool below = verdict.range().lo < term;
  const std::string error = below ? "below " + sized(term, 20) : "at least " + sized(term + 1, 20);
  if (verdict.term || state.inputs.size() == 1) return "The fixed point is " + error + ".";
  const Interval& x = state.tailOf(kX);
  MachineState atLow = state;
  atLow.inputs[kX].tail = Interval::point(x.lo);
  const Interval there = verdictOn(atLow).range();
  const bool low = below ? there.lo < term : there.hi >= Integer(term + 1);
  return "At the end " + colouredLetter(kX) + " = " + spelt(low ? x.lo : x.hi) + " the fixed point is " + error + ".";
}

/// Returns the matrix with `rule` applied to each pair cells[i], cells[i + gap]. These are the pairs that a move
/// combines: an ingest, say, turns (a, b) into (ak + b, a). A wrong rule gives the numbers of a learner's mistake.
template <typename Rule>
Matrix byPairs(Matrix matrix, size_t gap, Rule rule) {
  for (size_t i = 0; i < matrix.cells.size(); ++i) {
    if ((i & gap) == 0) {
      std::tie(matrix.cells[i], matrix.cells[i + gap]) = rule(Integer(matrix.cells[i]), Integer(matrix.cells[i + gap]));
    }
  }
  return matrix;
}

/// Returns each common mistake that is possible in this move, with the matrix that it would give.
std::vector<std::pair<Mistake, Matrix>> usualSlips(const Explanation& step, const std::optional<Integer>& otherTerm) {
  using Pair = std::pair<Integer, Integer>;
  using Cell = const Integer&;
  const Matrix& old = step.before.matrix;
  const Integer& k = step.move.term;
  std::vector<std::pair<Mistake, Matrix>> slips;
  if (step.move.op == Op::Produce && step.before.base == kTerms) {
    slips = {{Mistake::NotInverted, byPairs(old, old.columns(), [&](Cell a, Cell c) { return Pair(a - k * c, c); })},
             {Mistake::Added, byPairs(old, old.columns(), [&](Cell a, Cell c) { return Pair(c, a + k * c); })}};
    for (Side side = 0; side < old.inputs(); ++side) {
      if (!step.before.inputs[side].ended) slips.emplace_back(Mistake::OtherMovesRule, old).second.ingest(side, k);
    }
  }
  if (isIngest(step.move.op) && step.before.inputs[step.side()].base == kTerms) {
    const size_t gap = old.gapOf(step.side());
    slips = {{Mistake::WrongColumnMultiplied, byPairs(old, gap, [&](Cell a, Cell b) { return Pair(b * k + a, a); })},
             {Mistake::WrongColumnKept, byPairs(old, gap, [&](Cell a, Cell b) { return Pair(a * k + b, b); })},
             {Mistake::ColumnsUnswapped, byPairs(old, gap, [&](Cell a, Cell b) { return Pair(a, a * k + b); })}};
    slips.emplace_back(Mistake::OtherMovesRule, old).second.produce(k);
    for (const Integer& term : {k, otherTerm.value_or(k)}) {
      if (old.inputs() == 2) slips.emplace_back(Mistake::OtherInput, old).second.ingest(1 - step.side(), term);
    }
  }
  return slips;
}

}  // namespace

const char* nameOf(Mistake mistake) { return kMistakeWords.at(static_cast<size_t>(mistake)).name; }

std::optional<Refusal> judgeTerm(const MachineState& state, const Integer& term) {
  const Verdict verdict = verdictOn(state);
  if (verdict.term == term) return std::nullopt;
  const Mistake mistake = mistakeInTerm(state, verdict, term);
  if (state.fixedPoint) return refusalFor(mistake, describeFixedPoint(state, verdict, term));
  const bool readsOn =
      std::any_of(state.inputs.begin(), state.inputs.end(), [](const InputState& input) { return !input.ended; });
  if (!readsOn && verdict.term) return refusalFor(mistake, describeRemainder(state, term));
  const auto witness = witnessAgainst(state, term);
  return refusalFor(
      mistake, witness ? describeWitness(state, *witness) : "The test needs a term or a bound from each input first.");
}

std::vector<size_t> cellsToFill(const MachineState& state) {
  std::vector<size_t> cells;
  for (size_t cell = 0; cell < state.matrix.cells.size(); ++cell) {
    if (!state.isSpent(cell)) cells.push_back(cell);
  }
  return cells;
}

bool areProportional(const Terms& a, const Terms& b) {
  const auto lead =
      static_cast<size_t>(std::find_if(a.begin(), a.end(), [](const Integer& cell) { return cell != 0; }) - a.begin());
  if (a.size() != b.size() || lead == a.size()) return a == b;
  for (size_t i = 0; i < a.size(); ++i) {
    if (a[i] * b[lead] != b[i] * a[lead]) return false;
  }
  return b[lead] != 0;
}

Refusal diagnose(const Explanation& move, const Terms& given, const std::optional<Integer>& otherTerm) {
  std::set<Mistake> matching;
  for (const auto& [mistake, matrix] : usualSlips(move, otherTerm)) {
    Terms cells;
    for (const size_t cell : cellsToFill(move.after)) cells.push_back(matrix.cells[cell]);
    if (areProportional(cells, given)) matching.insert(mistake);
  }
  // Name a mistake only if it alone gives these numbers. If two do, naming either might be false.
  return refusalFor(matching.size() == 1 ? *matching.begin() : Mistake::OtherNumbers, {});
}

}  // namespace cfscope
