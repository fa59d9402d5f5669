#include "model/practice/exercise.h"

#include <algorithm>

#include "cfscope/format.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

/// The random number generator SplitMix64. The standard library's distributions differ between systems, and a seed must
/// give the same exercise everywhere.
class Dice {
 public:
  explicit Dice(std::string_view seed) : state_(hashOf(seed)) {}

  int between(int least, int most) {
    uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return least + static_cast<int>((bits ^ (bits >> 31)) % static_cast<uint64_t>(most - least + 1));
  }

  Terms terms(size_t count, int least, int most) {
    Terms list;
    while (list.size() < count) list.emplace_back(between(least, most));
    return list;
  }

 private:
  uint64_t state_;
};

std::string listed(std::span<const Integer> terms, const char* gap = ", ") {
  std::string text;
  for (const Integer& term : terms) addItem(text, gap, term.get_str());
  return text;
}

std::string spokenFraction(const Rational& value) { return withTrueMinus(value.get_str()); }

/// Returns the terms of a random fraction whose denominator is below 1000. At the hardest level it may be negative.
Terms fractionTerms(Dice& dice, size_t level) {
  for (;;) {
    Terms terms = dice.terms(2 + level, 1, 6);
    terms.back() += 1;
    if (level == kLevels && dice.between(0, 1) == 0) terms[0] = -terms[0];
    if (valueOf(terms).get_den() < 1000) return terms;
  }
}

Exercise expandFraction(Dice& dice, size_t level) {
  const Terms terms = fractionTerms(dice, level);
  return {valueOf(terms).get_str(), "Find all the terms of " + spokenFraction(valueOf(terms)) + ".", {terms.size()}};
}

Exercise fillConvergents(Dice& dice, size_t level) {
  Terms terms;
  while (terms.empty() || valueOf(terms).get_num() >= 1000) terms = dice.terms(3 + level, 1, 5);
  return {"matrix(1,0; 0,1; [" + terms[0].get_str() + ";" + listed(std::span(terms).subspan(1), ",") + ",...])",
          "Find the first " + std::to_string(terms.size()) + " convergents of x = " + formatTerms(terms, true) +
              ". After each ingest, the left column is the newest one.",
          {terms.size(), true}};
}

/// An input with the terms [a; b, c, b, c, ...], where `terms` holds a, b and c.
struct Repeating {
  Terms terms;

  const Integer& at(size_t index) const { return terms[index == 0 ? 0 : 2 - index % 2]; }
  std::string expression() const {
    return "[" + terms[0].get_str() + ";(" + listed(std::span(terms).subspan(1), ",") + ")]";
  }
  std::string spoken() const { return formatTerms(Terms{at(0), at(1), at(2), at(3), at(4)}, true); }
};

/// Returns whether the machine is a fair exercise by hand. With its inputs read alternately, it must produce `terms`
/// terms in at most `reads` reads, but need more than one read per input on average. No matrix entry may exceed
/// `largest` in absolute value.
bool suitsHandWork(const Matrix& matrix, const std::vector<Repeating>& inputs, size_t terms, size_t reads,
                   int largest) {
  MachineState state;
  state.matrix = matrix;
  state.inputs.assign(inputs.size(), {.tail = {}, .endless = true});
  size_t read = 0;
  while (state.produced < terms) {
    const Verdict verdict = verdictOn(state);
    const Side side = read % inputs.size();
    if (verdict.kind == Verdict::Kind::NothingLeft || (!verdict.term && ++read > reads)) return false;
    const Op ingest = side == kX ? Op::IngestX : Op::IngestY;
    state.apply({.op = verdict.term ? Op::Produce : ingest,
                 .term = verdict.term.value_or(inputs[side].at(state.inputs[side].ingested)),
                 .bound = nullptr});
    if (std::any_of(state.matrix.cells.begin(), state.matrix.cells.end(),
                    [&](const Integer& cell) { return abs(cell) > largest; })) {
      return false;
    }
  }
  return read > inputs.size();
}

Exercise machineExercise(const Matrix& matrix, const std::vector<Repeating>& inputs, size_t terms) {
  const auto row = [&](size_t index) {
    return listed(std::span(matrix.cells).subspan(index * matrix.columns(), matrix.columns()), ",");
  };
  Exercise exercise{
      "matrix(" + row(0) + "; " + row(1) + "; ",
      "Find the first " + (terms == 1 ? "term" : countOf(terms, "term")) + " of z = " + formula(matrix) + ", where ",
      {terms}};
  for (Side side = 0; side < inputs.size(); ++side) {
    exercise.expression += (side == kX ? "" : ", ") + inputs[side].expression();
    exercise.task += (side == kX ? "x = " : " and y = ") + inputs[side].spoken();
  }
  exercise.expression += ")";
  exercise.task += ". The terms go on in that way for ever.";
  return exercise;
}

Exercise runOneInput(Dice& dice, size_t level) {
  const auto size = static_cast<int>(level);
  for (;;) {
    const Matrix matrix{dice.terms(4, level == kLevels ? -4 : 0, 2 + size)};
    const std::vector<Repeating> inputs{{dice.terms(3, 1, 4)}};
    const Integer determinant = matrix.top(0) * matrix.bottom(1) - matrix.top(1) * matrix.bottom(0);
    if (abs(determinant) > 1 && suitsHandWork(matrix, inputs, 2 + level, 2 + level, 30 * size)) {
      return machineExercise(matrix, inputs, 2 + level);
    }
  }
}

Exercise runTwoInputs(Dice& dice, size_t level) {
  const std::array<Matrix, 4> operations{
      {{{0, 1, 1, 0, 0, 0, 0, 1}}, productOfInputs(), quotientOfInputs(), {{0, 1, -1, 0, 0, 0, 0, 1}}}};
  for (;;) {
    const Matrix& matrix = operations.at(dice.between(0, static_cast<int>(level)));
    std::vector<Repeating> inputs{{dice.terms(3, 1, 5)}};
    inputs.push_back({dice.terms(3, 1, 5)});
    if (suitsHandWork(matrix, inputs, level, 3 + level, 100 * static_cast<int>(level))) {
      return machineExercise(matrix, inputs, level);
    }
  }
}

/// Returns the terms of √n up to the end of its first period, which always ends in twice the first term. Returns no
/// terms if that end is not among the first few.
Terms periodOfRoot(int n) {
  const Integer first = sqrt(Integer(n));
  Terms terms;
  Interval root = rootOf(Interval::point(Ratio(n)), 2, 256);
  extractTerms(root, terms, 8);
  const auto last = std::find(terms.begin() + 1, terms.end(), 2 * first);
  return {terms.begin(), last == terms.end() ? terms.begin() : last + 1};
}

Exercise findPeriod(Dice& dice, size_t level) {
  constexpr std::array<std::array<size_t, 2>, kLevels> kLengths{{{1, 2}, {2, 4}, {4, 6}}};
  for (;;) {
    const int n = dice.between(2, 40 * static_cast<int>(level) + 20);
    const Terms terms = periodOfRoot(n);
    const size_t length = terms.size() - std::min<size_t>(terms.size(), 1);
    if (length < kLengths.at(level - 1)[0] || length > kLengths.at(level - 1)[1]) continue;
    const std::string period = listed(std::span(terms).subspan(1));
    return {
        "sqrt(" + std::to_string(n) + ")",
        "Find the terms of √" + std::to_string(n) +
            " until its grid repeats. When z = (pz + q)/(rz − p), the next term is the floor of (p + √" +
            std::to_string(n) + ")/r.",
        {terms.size(), false,
         Goal::Closing{"The grid has come back to numbers that it had before. How many terms long is the period?",
                       {"Length"},
                       {toInteger(static_cast<int64_t>(length))},
                       {"Find the earlier place at which the window held the same numbers.",
                        "The first term is not part of the period.", "The terms that repeat are " + period + "."}}}};
  }
}

Exercise findBestFraction(Dice& dice, size_t level) {
  for (;;) {
    const Terms terms = fractionTerms(dice, level);
    const Rational value = valueOf(terms);
    const int cap = dice.between(3, 15 * static_cast<int>(level));
    // The closest fraction with a denominator up to `cap` is one of two. `convergent` is the last convergent p/q with q
    // ≤ cap. `between` is (kp + p′)/(kq + q′) for the largest k with kq + q′ ≤ cap, where p′/q′ is the convergent
    // before p/q.
    size_t count = 1;
    while (count < terms.size() && valueOf(std::span(terms).first(count + 1)).get_den() <= cap) ++count;
    if (count == terms.size()) continue;
    const Matrix m = convergentsOf(std::span(terms).first(count));
    const Rational convergent = valueOf(std::span(terms).first(count));
    const Integer k = (cap - m.bottom(1)) / m.bottom(0);
    if (k == 0 && m.bottom(1) == 0) continue;
    const Rational between = m.valueAt(Ratio(k)).reduced();
    if (abs(between - value) == abs(convergent - value)) continue;
    const Rational best = abs(between - value) < abs(convergent - value) ? between : convergent;
    const std::string candidates = spokenFraction(convergent) + " and " + spokenFraction(between);
    return {value.get_str(),
            "Find the terms of " + spokenFraction(value) + ", and then the closest fraction with a denominator up to " +
                std::to_string(cap) +
                ". Take the last two convergents p′/q′ and p/q that fit. The answer is p/q, or the last (kp + p′)/(kq "
                "+ q′) that fits.",
            {terms.size(), false,
             Goal::Closing{
                 "Which is the closest fraction with a denominator up to " + std::to_string(cap) +
                     "? Give it in lowest terms.",
                 {"Numerator", "Denominator"},
                 {best.get_num(), best.get_den()},
                 {"A convergent is the fraction that the first few terms make. Work them out until the denominator is "
                  "too large.",
                  "The two to compare are " + candidates + ".", spokenFraction(best) + " is the closer of them."}}}};
  }
}

}  // namespace

uint64_t hashOf(std::string_view text) {
  uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

Attempt Exercise::start() const {
  const auto run = std::make_shared<Playback>(Expression(expression));
  while (run->seeking()) run->work();
  return Attempt(run, goal);
}

Exercise exerciseOf(ExerciseKind kind, size_t level, std::string_view seed) {
  constexpr std::array kGenerators{expandFraction, fillConvergents, runOneInput,
                                   runTwoInputs,   findPeriod,      findBestFraction};
  const auto index = static_cast<size_t>(kind);
  Dice dice(std::string(kExerciseNames.at(index).key) + "/" + std::to_string(level) + "/" + std::string(seed));
  return kGenerators.at(index)(dice, level);
}

}  // namespace cfscope
