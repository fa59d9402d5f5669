// The engine's machines, in lockstep, take exactly the steps of the algorithm in plain form.
#include "../../engine/examples/plain_algorithm.h"

#include <random>

#include "support/helpers.h"

namespace cfscope {
namespace {

using plain::Item;
using plain::Number;
using Steps = std::vector<std::string>;

std::string describeStep(Op op, const Integer& term, const Interval& bound, const Matrix& matrix) {
  const bool hasTerm = isIngest(op) || op == Op::Produce;
  const std::string value = hasTerm ? term.get_str() : isBound(op) || op == Op::Narrow ? textOf(bound) : "";
  return std::string(nameOf(op)) + " " + value + ": " + joined(matrix.cells);
}

/// A number as the engine reads it, and as the plain algorithm does.
struct Twin {
  std::string text;
  std::function<Number(const plain::Watcher&)> open;
};

class Twins {
 public:
  explicit Twins(uint64_t seed) : random_(seed) {}

  int pick(int count) { return static_cast<int>(random_() % count); }

  Twin fraction(int first, bool endless) {
    Terms terms{first};
    for (int i = 1 + pick(5); i > 0; --i) terms.emplace_back(2 + pick(6));
    const std::string text = endless ? formatPeriodic(terms, {terms.size() - 1, 1}) : formatTerms(terms, false);
    return {text, [=](const plain::Watcher&) -> Number {
              return [=, i = size_t{0}]() mutable {
                if (i == terms.size() && !endless) return Item{};
                return Item{Item::Term,
                            terms[std::min(i++, terms.size() - 1)],
                            {Ratio(1), Ratio::infinity(), endless, endless}};
              };
            }};
  }

  /// Its denominator is positive wherever its inputs are, and so is it.
  Twin machine(const std::vector<Twin>& inputs) {
    Matrix m{{}};
    std::string text = "matrix(";
    for (size_t i = 0; i < 4 * inputs.size(); ++i) {
      text += m.cells.emplace_back(pick(4) + (i % (2 * inputs.size()) == 1 ? 1 : 0)).get_str() + ",";
    }
    text += inputs[0].text + (inputs.size() == 2 ? "," + inputs[1].text : "") + ")";
    return {text, [=](const plain::Watcher& watch) -> Number {
              if (inputs.size() == 1) return plain::OneInput{m, inputs[0].open(plain::unwatched), watch};
              return plain::TwoInputs{m, {inputs[0].open(plain::unwatched)}, {inputs[1].open(plain::unwatched)}, watch};
            }};
  }

  Twin network(int depth) {
    if (depth == 0) return fraction(1 + pick(4), pick(3) > 0);
    const Twin x = network(depth - 1);
    return machine({x, network(pick(depth))});
  }

 private:
  std::mt19937_64 random_;
};

/// Returns how many steps were compared.
size_t expectSameSteps(const Twin& twin, const Definitions& definitions = {}) {
  constexpr size_t kMostSteps = 40;
  Steps real;
  Stepper stepper(Expression(twin.text, definitions), {Schedule::Lockstep});
  while (real.size() < kMostSteps) {
    const auto event = stepper.next();
    if (!event) break;
    if (event->node != 0 || event->op == Op::Start) continue;
    real.push_back(
        describeStep(event->op, event->term, event->bound ? *event->bound : Interval(), stepper.state(0).matrix));
  }
  // One input that stalls at a rational never returns, so it is the watcher that stops the plain run.
  struct Enough {};
  Steps plain;
  try {
    const Number number = twin.open([&](Op op, const Item& item, const Matrix& matrix) {
      if (plain.size() == real.size()) throw Enough();
      plain.push_back(describeStep(op, item.term, item.bound, matrix));
    });
    while (number().kind != Item::End) {
    }
  } catch (const Enough&) {
    EXPECT_TRUE(real.size() == kMostSteps || stepper.ending()->cause == Ending::Cause::Unsettled) << twin.text;
  }
  EXPECT_EQ(plain, real) << twin.text;
  return real.size();
}

TEST(PlainAlgorithm, OneInput) {
  size_t steps = 0;
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    Twins twins(seed);
    steps += expectSameSteps(twins.machine({twins.network(0)}));
  }
  EXPECT_GT(steps, 4000U);
}

TEST(PlainAlgorithm, TwoInputsWithBounds) {
  size_t steps = 0;
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    steps += expectSameSteps(Twins(seed).network(1 + static_cast<int>(seed % 3)));
  }
  EXPECT_GT(steps, 6000U);
}

TEST(PlainAlgorithm, Towers) {
  const Interval unit{Ratio(), Ratio(1)};
  size_t steps = 0;
  for (uint64_t seed = 1; seed <= 60; ++seed) {
    const Series paper = std::array{expSeries(), cosSeries(), sinSeries()}.at(seed % 3);
    // The engine would use all that it knows of the argument when a level starts.
    Definitions own;
    own.series["f"] = {"y", paper.matrix, [=](int64_t n, const Interval&) { return paper.bound(n, unit); }};
    const Twin x = Twins(seed).fraction(0, true);
    const auto argument = [&] { return x.open(plain::unwatched); };
    const auto open = [&](const plain::Watcher& watch) { return plain::level(paper, 1, argument, unit, watch); };
    steps += expectSameSteps({"f(" + x.text + ")", open}, own);
  }
  EXPECT_EQ(steps, 2400U);
}

}  // namespace
}  // namespace cfscope
