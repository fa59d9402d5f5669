// Gosper's original, and the paper's series with no reduction. Expected terms are MPFR's or PARI/GP's.
#include <random>

#include "support/helpers.h"

namespace cfscope {
namespace {

constexpr Options kOriginal{.schedule = Schedule::Gosper, .budget = 2};
constexpr Options kUnreduced{.reduce = false};

Result stepped(const std::string& text, size_t terms, const Options& options) {
  return evaluate(text, termsRequest(terms), options, Pace::Step);
}

TEST(Gosper, GivesTheSameTermsWhereNoMachineStalls) {
  EXPECT_EQ(joined(stepped("pi+sqrt(2)", 6, kOriginal).terms), "4,1,1,3,1,48");
  for (const Recorded& step : topSteps("(pi+sqrt(2))*e", 60, kOriginal)) {
    EXPECT_FALSE(step.event.op == Op::Narrow || isBound(step.event.op));
  }
}

TEST(Gosper, AReaderOfAStallStarves) {
  const Result result = stepped("sqrt(2)*sqrt(2)+pi", 5, kOriginal);
  EXPECT_EQ(result.status, Status::Undecided);
  EXPECT_TRUE(result.terms.empty());
  EXPECT_MENTIONS(result.ending.value().message, "√2 · √2 + π starved: it waits for a term from √2 · √2");
  EXPECT_EQ(joined(stepped("sqrt(2)*sqrt(2)+pi", 5, {}).terms), "5,7,15,1,292");
}

TEST(Gosper, EveryTowerStarves) {
  for (const char* text :
       {"exp(1/2)", "log(2)", "cos(e-2)", "asin(1/2)+1", "pi", "sum(1/k!,0)", "kfrac(k,k)", "davison(1/3)"}) {
    const Result result = stepped(text, 1, kOriginal);
    EXPECT_TRUE(result.terms.empty()) << text;
    EXPECT_MENTIONS(result.ending.value().message, "each level of its tower waits");
  }
}

TEST(Gosper, AnHonestRunThatIsCutShortDoesNotStarve) {
  EXPECT_EQ(stepped("(pi+sqrt(2))*e", 100'000, kOriginal).ending.value().cause, Ending::Cause::Budget);
}

/// Each root of a prime is used once, so that no part can be rational.
std::string irrationalArithmetic(std::mt19937_64& random, std::vector<std::string>& leaves, int depth) {
  if (depth == 0 || random() % 5 == 0) {
    const auto leaf = leaves.begin() + static_cast<ptrdiff_t>(random() % leaves.size());
    std::string text =
        "(" + *leaf + "*" + std::to_string(1 + random() % 9) + "/7-" + std::to_string(random() % 4) + ")";
    leaves.erase(leaf);
    return text;
  }
  const std::string left = irrationalArithmetic(random, leaves, depth - 1);
  const char operation = "+-*/"[random() % 4];
  return "(" + left + operation + irrationalArithmetic(random, leaves, depth - 1) + ")";
}

TEST(Gosper, ReachesTheDefaultsTermsOnRandomIrrationalArithmetic) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    std::mt19937_64 random(seed);
    std::vector<std::string> leaves{"pi",       "e",        "sqrt(2)",  "sqrt(3)", "sqrt(7)",
                                    "sqrt(11)", "sqrt(13)", "sqrt(17)", "sqrt(19)"};
    const std::string text = irrationalArithmetic(random, leaves, 3);
    const Result original = stepped(text, 10, kOriginal);
    EXPECT_EQ(original.status, Status::Proven) << text;
    EXPECT_EQ(original.terms, evaluate(text, termsRequest(10)).terms) << text;
  }
}

size_t machinesBesideLevels(const std::string& text, const Options& options) {
  Stepper stepper(Expression(text), options);
  size_t machines = 0;
  while (stepper.terms(0).size() < 3 && stepper.next()) {
  }
  for (NodeId node = 0; node < stepper.nodeCount(); ++node) {
    const NodeInfo& info = stepper.info(node);
    machines += info.role == NodeInfo::Role::Machine ? 1 : 0;
  }
  return machines;
}

TEST(Unreduced, TheSeriesAloneGivesTheSameTerms) {
  for (const auto& [text, terms] : {std::pair{"exp(5)", "148,2,2,2,1,1"},
                                    {"log(50)", "3,1,10,2,1,2"},
                                    {"cos(1)", "0,1,1,5,1,2"},
                                    {"asin(1/sqrt(2))", "0,1,3,1,1,1"}}) {
    const Result result = stepped(text, 6, kUnreduced);
    EXPECT_EQ(joined(result.terms), terms);
    EXPECT_TRUE(result.notes.empty()) << text;
  }
  EXPECT_EQ(machinesBesideLevels("exp(5)", kUnreduced), 0U);
  EXPECT_LT(2 * machinesBesideLevels("asin(1/sqrt(2))", kUnreduced), machinesBesideLevels("asin(1/sqrt(2))", {}));
  EXPECT_EQ(stepped("exp(pi-pi)", 3, kUnreduced).status, Status::Exact);
}

TEST(Unreduced, ItSaysWhereThePapersConditionFails) {
  for (const auto& [text, terms] : {std::pair{"exp(-1)", "0,2,1,2"},
                                    {"cos(2)", "-1,1,1,2"},
                                    {"asin(1)", "1,1,1,3"},
                                    {"asin(sqrt(2)*sqrt(2)/2)", "1,1,1,3"}}) {
    const Result result = stepped(text, 4, kUnreduced);
    EXPECT_EQ(joined(result.terms), terms);
    EXPECT_MENTIONS(result.notes.at(0), "is computed as usual");
  }
}

}  // namespace
}  // namespace cfscope
