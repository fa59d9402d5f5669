// Every line of a working is true: its formulas are read back from their text, and evaluated at random tails.
#include "model/view/working.h"

#include <random>
#include <regex>

#include "support/arithmetic.h"
#include "support/model_helpers.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

using Letters = Arithmetic::Letters;
using Tails = std::array<mpq_class, 2>;

/// It stands for ∞, so that a limit can be evaluated.
const mpq_class kHuge = tenTo(400);

mpq_class finiteValue(const Ratio& end) { return end.finite() ? end.reduced() : mpq_class(end.sign() * kHuge); }

mpz_class wholePart(const mpq_class& value) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole;
}

/// One row of a matrix at these tails.
mpq_class rowAt(const Matrix& matrix, size_t row, const Tails& tails) {
  const auto cell = [&](size_t column) { return mpq_class(matrix.cells[row * matrix.columns() + column]); };
  const auto& [x, y] = tails;
  if (matrix.columns() == 2) return cell(0) * x + cell(1);
  return cell(0) * x * y + cell(1) * x + cell(2) * y + cell(3);
}

std::optional<mpq_class> matrixAt(const Matrix& matrix, const Tails& tails) {
  if (rowAt(matrix, 1, tails) == 0) return std::nullopt;
  return rowAt(matrix, 0, tails) / rowAt(matrix, 1, tails);
}

/// The larger z for which a square root's matrix gives back z.
std::optional<mpq_class> fixedPointAt(const Matrix& matrix, Tails tails) {
  const auto with = [&](size_t row, int own) {
    tails.at(matrix.inputs() - 1) = own;
    return rowAt(matrix, row, tails);
  };
  const mpq_class a = with(1, 1) - with(1, 0);
  const mpq_class b = with(1, 0) - (with(0, 1) - with(0, 0));
  if (a == 0) return std::nullopt;
  return (rootOf(b * b + 4 * a * with(0, 0)) - b) / (2 * a);
}

/// A side of a relation. A decimal that ends in dots stands for a stretch.
struct Stretch {
  mpq_class lo, hi;
  bool infinite = false;
};

Stretch stretchOf(const Math& math, const Letters& letters) {
  std::string text = math.unstyled();
  if (text == "∞" || text == "−∞") return text == "∞" ? Stretch{kHuge, kHuge, true} : Stretch{-kHuge, -kHuge, true};
  const bool cut = text.ends_with("…");
  if (cut) text.resize(text.size() - std::string("…").size());
  const mpq_class value = Arithmetic::valueOf(text, letters);
  const mpq_class slack = cut ? tenTo(-static_cast<long>(text.size() - text.find('.') - 1)) : mpq_class(0);
  return text.starts_with("−") ? Stretch{value - slack, value} : Stretch{value, value + slack};
}

/// `slack` is for a limit, or for a root that is known to 200 places.
bool holds(const Stretch& a, const std::string& relation, const Stretch& b, const mpq_class& slack) {
  if (relation == "<") return a.lo < b.hi;
  if (relation == "≤") return a.lo <= b.hi + slack;
  if (relation == "≥") return b.lo <= a.hi + slack;
  if (relation == "≈") return abs(a.lo - b.lo) <= abs(a.lo) / 10 + slack;
  if (b.infinite) return relation == "→" && abs(a.lo) > tenTo(100);
  const mpq_class allowed = relation == "→" ? tenTo(-100) : slack;
  return a.lo <= b.hi + allowed && b.lo <= a.hi + allowed;
}

bool holds(const Chain& chain, const Letters& letters, bool rounded, const mpq_class& slack = 0) {
  if (chain.links.empty()) return true;
  try {
    Stretch left = stretchOf(chain.subject, letters);
    for (const Chain::Link& link : chain.links) {
      // Rounded numbers may cancel, so nothing follows from a formula that has them.
      if (link.relation == "≈" && rounded) return true;
      const Stretch right = stretchOf(link.value, letters);
      if (!holds(left, link.relation, right, slack)) return false;
      left = right;
    }
    return true;
  } catch (const Arithmetic::DividesByZero&) {
    return false;
  }
}

class WorkingCheck {
 public:
  WorkingCheck(const MachineRecord& machine, size_t digits, std::mt19937_64& random)
      : step_(machine.log, machine.step), working_(workingOf(machine, {digits})), rounded_(digits < 100) {
    const Op op = step_.move.op;
    for (Side side = 0; side < step_.after.inputs.size(); ++side) {
      after_.at(side) = drawn(step_.after.tailOf(side), random);
    }
    before_ = after_;
    inPrior_ = drawn(step_.after.prior, random);
    if (isIngest(op)) {
      before_.at(step_.side()) = unread(after_.at(step_.side()), step_.before.inputs[step_.side()].base);
    }
    if (isInputEnd(op) && step_.before.inputs[step_.side()].base == kTerms) before_.at(step_.side()) = kHuge;
  }

  /// Returns how many chains it has checked.
  size_t run() {
    for (const WorkedPart& part : working_.parts) {
      const bool isTest = part.title.starts_with("Is the next") || part.title.starts_with("Why the");
      const bool ofAfter = isTest && &part != working_.parts.data();
      for (const WorkedLine& line : part.lines) {
        SCOPED_TRACE(line.unstyled());
        const MachineState& state = ofAfter ? step_.after : step_.before;
        if (line.role == WorkedLine::Role::End) {
          checkEnd(line, state);
        } else if (isTest && state.fixedPoint && !line.chains.empty() && line.chains[0].links[0].relation == "=") {
          checkQuadratic(line.chains[0], state.matrix, ofAfter ? after_ : before_);
        } else {
          checkLine(line);
        }
      }
      if (!isTest && !rounded_) checkResult(part);
    }
    return checked_;
  }

 private:
  static mpq_class drawn(const Interval& range, std::mt19937_64& random) {
    const mpq_class share = mpq_class(1 + random() % 9972) / 9973;
    if (range.finite()) return finiteValue(range.lo) + share * (finiteValue(range.hi) - finiteValue(range.lo));
    if (range.lo.finite()) return finiteValue(range.lo) + share / (1 - share);
    return (range.hi.finite() ? finiteValue(range.hi) : mpq_class(2)) - share / (1 - share);
  }

  mpq_class unread(const mpq_class& tail, Base base) const {
    return step_.move.term + (base == kTerms ? mpq_class(1 / tail) : mpq_class(tail / base));
  }

  void checkLine(const WorkedLine& line) {
    for (const Chain& chain : line.chains) {
      const bool bounds = !chain.links.empty() && chain.links[0].relation != "=" && chain.links[0].relation != "≈" &&
                          chain.links[0].relation != "→";
      const bool byRoot = step_.before.fixedPoint && bounds;
      auto z = byRoot ? fixedPointAt(step_.before.matrix, before_) : matrixAt(step_.before.matrix, before_);
      if (!z) continue;
      // A level knows that some tails cannot occur. Its a-priori bound must hold wherever the level may lie.
      const bool ofZ = bounds && chain.unstyled().find('z') != std::string::npos;
      if (ofZ && step_.move.reason == Reason::APriori) z = inPrior_;
      if (ofZ && !step_.after.prior.contains(Ratio(*z))) continue;
      Letters letters{{"x", before_[0]}, {"y", before_[1]}, {"x′", after_[0]}, {"y′", after_[1]}, {"z", *z}};
      const mpq_class rest = *z - step_.move.term;
      if (step_.before.base != kTerms) letters["z′"] = rest * step_.before.base;
      if (step_.before.base == kTerms && rest != 0) letters["z′"] = 1 / rest;
      EXPECT_TRUE(holds(chain, letters, rounded_));
      ++checked_;
    }
  }

  void checkQuadratic(const Chain& chain, const Matrix& matrix, const Tails& tails) {
    const auto z = fixedPointAt(matrix, tails);
    if (!z) return;
    EXPECT_TRUE(holds(chain, {{"x", tails[0]}, {"x′", tails[0]}, {"z", *z}}, rounded_, tenTo(-100)));
    ++checked_;
  }

  /// Some corner of the tails must make all of the line true.
  void checkEnd(const WorkedLine& line, const MachineState& state) {
    bool found = false;
    for (int corner = 0; corner < 4 && !found; ++corner) {
      Tails tails;
      for (Side side = 0; side < 2; ++side) {
        tails.at(side) = finiteValue((corner >> side & 1) != 0 ? state.tailOf(side).hi : state.tailOf(side).lo);
      }
      Letters letters{{"x", tails[0]}, {"y", tails[1]}, {"x′", tails[0]}, {"y′", tails[1]}};
      if (!std::all_of(line.chains.begin(), line.chains.end() - 1,
                       [&](auto& at) { return holds(at, letters, false); })) {
        continue;
      }
      const auto z = state.fixedPoint ? fixedPointAt(state.matrix, tails) : matrixAt(state.matrix, tails);
      const std::string said = line.chains.back().unstyled();
      if (said.ends_with("∞") || said.ends_with("/0") || said == "the bottom is 0") {
        found = !z || abs(*z) > tenTo(100) || said.find(" 0/0") != std::string::npos;
      } else if (z) {
        letters["z"] = *z;
        const mpq_class slack = state.fixedPoint ? tenTo(-100) : mpq_class(0);
        const std::string remark = line.words.unstyled();
        const std::string floor = remark.substr(remark.rfind(' ') + 1);
        const mpq_class beside = remark.starts_with("just under") ? -tenTo(-100) : tenTo(-100);
        const bool floorIsRight = floor.empty() || floor.find('e') != std::string::npos ||
                                  Arithmetic::valueOf(floor, {}) == wholePart(*z + beside);
        found = floorIsRight && holds(line.chains.back(), letters, false, slack);
      }
    }
    EXPECT_TRUE(found);
    ++checked_;
  }

  /// The last formula of an ingest or a produce has the machine's next numbers, and not only a multiple of them.
  void checkResult(const WorkedPart& part) const {
    if (!isIngest(step_.move.op) && step_.move.op != Op::Produce) return;
    for (const WorkedLine& line : part.lines) {
      if (line.role != WorkedLine::Role::Main || line.chains.empty() || line.chains[0].links.size() < 3) continue;
      const Math& result = line.chains[0].links.back().value;
      const Letters letters{{"x", after_[0]}, {"y", after_[1]}, {"x′", after_[0]}, {"y′", after_[1]}};
      ASSERT_EQ(result.kind, Math::Kind::Fraction);
      for (size_t row = 0; row < 2; ++row) {
        EXPECT_EQ(Arithmetic::valueOf(result.parts[row].unstyled(), letters), rowAt(step_.after.matrix, row, after_));
      }
    }
  }

  Explanation step_;
  WorkedStep working_;
  bool rounded_;
  Tails before_;
  Tails after_;
  mpq_class inPrior_;
  size_t checked_ = 0;
};

struct Coverage {
  std::set<Op> ops;
  size_t chains = 0;
};

void checkRun(const std::string& text, size_t steps, Coverage& coverage) {
  constexpr size_t kMostMachines = 4;
  std::mt19937_64 random(text.size());
  const Playback run = runAt(text, steps);
  for (NodeId node = 0; node < std::min(run.nodeCount(), kMostMachines); ++node) {
    for (size_t step = 0; run.stepAt(node) && step <= std::min(run.stepAt(node).value_or(0), steps); ++step) {
      SCOPED_TRACE(text + ", machine " + std::to_string(node) + ", step " + std::to_string(step));
      const MachineRecord machine = recordOf(run, node, step);
      if (machine.root) return;
      coverage.ops.insert(machine.lastEvent().op);
      coverage.chains += WorkingCheck(machine, step % 2 == node % 2 ? 1000 : 11, random).run();
      if (testing::Test::HasFailure()) return;
    }
  }
}

TEST(Working, EveryLineIsTrueForEveryKindOfEvent) {
  Coverage coverage;
  for (const char* text : {"pi/2",       "-pi/2",         "415/93",       "-7/3",
                           "[3]/2",      "[1;2,3]+[0;4]", "pi+sqrt(2)",   "e-pi",
                           "sqrt(11)",   "sqrt(9/4)",     "sqrt(pi)",     "sqrt(2)*sqrt(2)*pi",
                           "exp(1/2)",   "exp(sqrt(2))",  "1/(pi-3)",     "1/(sqrt(2)*sqrt(2)-2)",
                           "digits(pi)", "digits(5/4)",   "3.14159.../2", "cos(1)",
                           "log(2)",     "asin(1/2)",     "exp(-1/3)",    "pi"}) {
    checkRun(text, 24, coverage);
  }
  EXPECT_EQ(coverage.ops.size(), 10U);
  EXPECT_GT(coverage.chains, 3000U);
}

TEST(Working, EveryLineIsTrueForRandomExpressions) {
  Coverage coverage;
  for (uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    const oracle::Sample sample = oracle::randomSample(seed, static_cast<oracle::Mix>(seed / 3 % 3), 200);
    if (sample.kind == oracle::Sample::Kind::Defined) checkRun(sample.text, 12, coverage);
  }
  EXPECT_GT(coverage.chains, 3000U);
}

TEST(Working, LagrangesLinesAreTrue) {
  const Playback run = runAt("polyroot(x^3-8x-10)", 10);
  for (size_t step = 1; step <= 10; ++step) {
    const WorkedPart part = workingOf(recordOf(run, run.node(), step), {1000}).parts.at(0);
    const mpq_class tail(17, 5);
    const mpq_class term = std::array{3, 3, 7, 4, 2}.at((step - 1) / 2);
    ASSERT_FALSE(part.lines.at(0).chains.empty());
    for (const WorkedLine& line : part.lines) {
      for (const Chain& chain : line.chains) {
        EXPECT_TRUE(holds(chain, {{"x′", tail}, {"x", term + 1 / tail}}, false)) << chain.unstyled();
      }
    }
  }
}

std::string spokenAt(const std::string& text, size_t step, const WorkingStyle& style = {}) {
  return workingOf(recordOf(runAt(text, step)), style).spoken();
}

TEST(Working, ItDerivesHalfOfPiAsThePaperDoes) {
  EXPECT_MENTIONS(spokenAt("pi/2", 4), "x = 7 + 1/x′");
  EXPECT_MENTIONS(spokenAt("pi/2", 4), "= (8x′ + 1)/(6x′ + 1)");
  EXPECT_MENTIONS(spokenAt("pi/2", 4), "both ends have the floor 1");
  EXPECT_MENTIONS(spokenAt("pi/2", 5), "z′ = 1/(z − 1) = (6x + 1)/((8x + 1) − 1·(6x + 1)) = (6x + 1)/(2x + 0)");
  EXPECT_MENTIONS(spokenAt("pi/2", 7), "the floor could be 30 or 31");
  EXPECT_MENTIONS(spokenAt("pi/2", 8), "z → 32/1 = 32, just under: floor 31");
  EXPECT_MENTIONS(spokenAt("1/(sqrt(2)*sqrt(2)-2)", 5), "The denominator changes sign");
}

TEST(Working, ItSaysWhatItsLettersStandFor) {
  EXPECT_MENTIONS(spokenAt("pi/2", 1), "Here z = π/2 and x = π.");
  EXPECT_MENTIONS(spokenAt("pi/2", 4), "Here π/2 = [1; 1, z] and π = [3; x].");
  EXPECT_MENTIONS(spokenAt("pi/2", 9), "Here π/2 = [1; 1, 1, 3, z] and π = [3; 7, 15, 1, x].");
  EXPECT_MENTIONS(spokenAt("pi/2", 10), "Here π/2 = […, 3, 31, z] and π = [3; 7, 15, 1, x].");
  EXPECT_MENTIONS(spokenAt("pi+sqrt(2)", 14), "π + √2 = [4; 1, 1, z], π = [3; 7, 15, 1, x] and √2 = [1; 2, 2, y].");
  EXPECT_MENTIONS(spokenAt("(123456*pi+654321)/(pi+1000000)", 3), "Here the value = [1; z]");
  EXPECT_MENTIONS(spokenAt("415/93", 2), "Here 415/93 = [4; z].");
}

TEST(Working, ACornerHasTheNumbersThatItsEndsGive) {
  // The formula is (x + 2y)/x.
  EXPECT_MENTIONS(spokenAt("log(3)", 4), "x = 20, y = 1, z = 22/20");
}

TEST(Working, ASurdShowsItsQuadratic) {
  // The tail of √19 after 4 and 2 is (2 + √19)/5.
  EXPECT_MENTIONS(spokenAt("sqrt(19)", 5), "z = (2z + 3)/(5z − 2). It is the positive solution of 5z² − 4z − 3 = 0");
}

TEST(Working, ALevelDerivesItsBoundAndDavisonsProductIsMultipliedOut) {
  EXPECT_MENTIONS(spokenAt("exp(1/2)", 1), "z ≥ 1 + 1/2 = 3/2");
  EXPECT_MENTIONS(spokenAt("exp(1/2)", 1), "z ≤ 3¹ = 3");
  // By PARI/GP.
  EXPECT_MENTIONS(spokenAt("davison(1/3)", 0), "(4 3; 3 2)(10 9; 9 8) = (67 60; 48 43)");
  EXPECT_MENTIONS(spokenAt("davison(1/3)", 0), "1972/1413 = 1.395612…, 1845/1322 = 1.395612…");
}

TEST(Working, APredictionIsNotGivenAway) {
  for (const WorkingStyle style : {WorkingStyle{11, true}, WorkingStyle{11, true, true}}) {
    const std::string spoken = spokenAt("pi/2", 4, style);
    EXPECT_FALSE(std::regex_search(spoken, std::regex("floor|Yes"))) << spoken;
  }
}

}  // namespace
}  // namespace cfscope
