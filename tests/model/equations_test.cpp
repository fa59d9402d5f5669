// Every equation that the Map and the Fraction draw is read as it is written, and worked out by MPFR.
#include "model/draw/svg_canvas.h"
#include "model/figure/panels.h"
#include "support/model_helpers.h"
#include "support/oracle.h"
#include "support/referee.h"

namespace cfscope {
namespace {

/// At a desk, in a hall and on a phone.
constexpr std::array<Box, 3> kPanelBoxes{{{0, 0, 1100, 520}, {0, 0, 690, 250}, {0, 0, 330, 300}}};

class Equations {
 public:
  explicit Equations(const Playback& run) : run_(run), referee_(run) {}

  /// The first fault at the step on show, or nothing.
  std::string judge() {
    referee_.learnNames();
    for (const Box& box : kPanelBoxes) {
      const std::vector<std::string> map = drawn(kMap, box);
      for (const std::string& fault : {judgeAll(map), undefinedLetter(map)}) {
        if (!fault.empty()) return fault;
      }
    }
    if (!run_.started()) return "";
    const NodeInfo& info = run_.info(0);
    const MachineState state = run_.stateAt(0, run_.step());
    for (Side side = 0; side < state.inputs.size(); ++side) {
      const auto input = side < info.inputs.size() ? referee_.valueOf(info.inputs[side]) : referee_.valueOf(NodeId{0});
      referee_.set(letterOf(side), Referee::tailOf(input, state.inputs[side].ingested, state.inputs[side].base));
    }
    referee_.set("z", Referee::tailOf(referee_.valueOf(NodeId{0}), state.produced, state.base));
    const std::string fault = judgeAll(drawn(kFraction, kPanelBoxes[0]));
    return fault.empty() ? judgeBounds() : fault;
  }

  std::string judgeAll(const std::vector<std::string>& equations) {
    static const std::regex kRelation(" = | ≈ ");
    // A letter with no machine has only its own equation to go by.
    for (const std::string& equation : equations) {
      const std::vector<std::string> sides = splitOn(equation, kRelation);
      if (sides.size() == 2 && isLetter(sides[0]) && sides[0] != "z" && !referee_.knows(sides[0])) {
        referee_.set(sides[0], referee_.read(sides[1]));
      }
    }
    for (const std::string& equation : equations) {
      const bool rounded = equation.find("≈") != std::string::npos || std::regex_search(equation, kRounded);
      if (!seen_.insert(equation + std::to_string(equation.find_first_of("xyz") != std::string::npos ? run_.step() : 0))
               .second) {
        continue;
      }
      std::optional<Measured> first;
      for (const std::string& side : splitOn(equation, kRelation)) {
        const auto value = referee_.read(side);
        if (!value || !first) {
          first = first ? first : value;
          continue;
        }
        ++judged;
        const bool near = rounded && 20 * sizeOf(first->value() - value->value()) < sizeOf(first->value());
        if (!near && !first->equals(*value)) {
          return equation + ": " + first->value().text() + " is not " + value->value().text();
        }
      }
    }
    return "";
  }

  size_t judged = 0;

 private:
  inline static const std::regex kRounded{R"(\d\.\d+e\d)"};

  static bool isLetter(const std::string& text) {
    try {
      return oracle::lettersIn(text) == std::set{text};
    } catch (const oracle::Unreadable&) {
      return false;
    }
  }

  std::vector<std::string> drawn(Panel panel, const Box& box) const {
    static const std::regex kBetween("^with |,  (with )?| not built yet|: terms? .*|, as digits");
    std::vector<std::string> equations;
    SvgCanvas canvas;
    Pointing pointing;
    Drawing drawing{canvas, pointing};
    drawing.onFormula = [&](const Math& math) {
      for (const std::string& equation : splitOn(math.unstyled(), kBetween)) equations.push_back(equation);
    };
    pictureOf(panel, run_, {.following = true}).draw(drawing, box);
    return equations;
  }

  /// The levels of a tower count as one letter, which any of them defines.
  static std::string undefinedLetter(const std::vector<std::string>& equations) {
    static const std::regex kEquals(" = ");
    const auto family = [](const std::string& letter) { return letter.substr(0, letter.find('\xe2')); };
    // That of bounds(…) and of a period is bound there.
    std::set<std::string> defined{"k"};
    std::map<std::string, std::string> used;
    for (const std::string& equation : equations) {
      for (const std::string& side : splitOn(equation, kEquals)) {
        if (isLetter(side)) defined.insert(family(side));
        try {
          for (const std::string& letter : oracle::lettersIn(side)) used[family(letter)] = equation;
        } catch (const oracle::Unreadable&) {
          continue;
        }
      }
    }
    for (const auto& [letter, equation] : used) {
      if (defined.count(letter) == 0) return std::string(letter).append(" is not defined, in ").append(equation);
    }
    return "";
  }

  /// Each formula is also what its machine closes in on.
  std::string judgeBounds() {
    for (NodeId node = 0; node < std::min<size_t>(run_.nodeCount(), 40); ++node) {
      const auto step = run_.stepAt(node);
      const Interval bound = step ? run_.stateAt(node, *step).enclosure() : Interval();
      const auto value = bound.finite() ? referee_.valueOf(node) : std::nullopt;
      if (value && !value->within(bound.lo.reduced(), bound.hi.reduced())) {
        return nameOf(run_, node) + " = " + run_.info(node).label + " is " + value->value().text() +
               ", outside its bound";
      }
    }
    return "";
  }

  const Playback& run_;
  Referee referee_;
  std::set<std::string> seen_;
};

/// How many equations could be worked out.
size_t expectTrueEquations(const std::string& text) {
  std::optional<Playback> run;
  try {
    run.emplace(Expression(text), Options{Schedule::Width, 200, 1});
  } catch (const Error&) {
    return 0;
  }
  Equations equations(*run);
  for (const size_t step : {0, 9}) {
    run->seek(0, step);
    run->finishWork();
    EXPECT_EQ(equations.judge(), "") << text << ", step " << step;
  }
  return equations.judged;
}

TEST(Equations, TheRefereeSeesFalseOnes) {
  const Playback erf = runAt("erf(pi^2)", 0);
  EXPECT_NE(Equations(erf).judgeAll({"exp(−π²²) = exp(−π⁴)"}), "");
  EXPECT_EQ(Equations(erf).judgeAll({"exp(−(π²)²) = exp(−π⁴)"}), "");
  const std::string near =
      "exp(u·log(8) − 8)·(Σ(k=0 to ∞) 8^k/(Π(j=0 to k) (u + j)) + 1/(9 − u + K(k=1 to ∞) (−k·(k − u))/(2k + 9 − u)))";
  EXPECT_NE(Equations(erf).judgeAll({"u = 4/3", "Γ(1/3) = " + near + "/(1/3·(1/3 + 1))"}), "");
  EXPECT_EQ(Equations(erf).judgeAll({"u = 4/3", "Γ(1/3) = " + near + "/(1/3)"}), "");
}

TEST(Equations, OfEachKindOfReduction) {
  for (const char* text : {"erf(pi^2)",  "erfc(-5)",      "erf(1/2)",    "gamma(1/3)",       "gamma(pi)", "gamma(-5/2)",
                           "gamma(e+5)", "cos(pi/5)",     "sin(69)",     "asin(1)",          "atan(-5)",  "log(1000)",
                           "log(pi)",    "exp(-5/2)",     "cbrt(-5)",    "zeta(5)",          "zeta(41)",  "eulergamma",
                           "catalan",    "besselj(2,pi)", "floor(e)+pi", "exp(1/2)*exp(1/3)"}) {
    EXPECT_GE(expectTrueEquations(text), 4U) << text;
  }
}

class EquationsOf : public testing::TestWithParam<const char*> {};

TEST_P(EquationsOf, TheTable) {
  size_t judged = 0;
  size_t rows = 0;
  for (const auto& row : table(std::string("cases/") + GetParam() + ".tsv")) {
    if (row[1] != "terms" && row[1] != "exact") continue;
    judged += expectTrueEquations(row[0]);
    ++rows;
  }
  EXPECT_GT(judged, rows);
}

INSTANTIATE_TEST_SUITE_P(Cases, EquationsOf,
                         testing::Values("arithmetic", "functions", "typed", "more", "series", "more_series"));

TEST(Equations, OfRandomExpressions) {
  size_t judged = 0;
  for (uint64_t seed = 1; seed <= 150; ++seed) {
    const oracle::Sample sample =
        seed % 5 == 0 ? oracle::randomSeries(seed) : oracle::randomSample(seed, oracle::Mix::Functions, 600);
    if (sample.kind == oracle::Sample::Kind::Defined && !sample.mayStall) judged += expectTrueEquations(sample.text);
  }
  EXPECT_GT(judged, 500U);
}

}  // namespace
}  // namespace cfscope
