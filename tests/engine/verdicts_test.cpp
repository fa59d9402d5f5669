// A refusal says of the value only what is true, and a limit takes back nothing that was proven.
#include "support/helpers.h"
#include "support/judge.h"

namespace cfscope {
namespace {

void expectClaim(const std::vector<std::string>& row, const Result& result) {
  const std::string& kind = row.at(1);
  if (kind == "error") {
    EXPECT_EQ(nameOf(result.status), "error");
    EXPECT_MENTIONS(endingOf(result), row[2]);
  } else if (kind != "honest") {
    EXPECT_EQ(nameOf(result.status), kind == "terms" ? "proven" : "exact");
    EXPECT_EQ(joined(result.terms), row[2]);
  } else if (result.enclosure) {
    const Rational value = Expression(row[2]).rational().value();
    const Rational room = abs(value) / 10'000'000 / 1000;
    EXPECT_FALSE(intersect(*result.enclosure, {Ratio(Rational(value - room)), Ratio(Rational(value + room))}).empty());
  }
  if (kind == "honest") {
    EXPECT_EQ(verdictIn(endingOf(result)), "") << endingOf(result);
  }
}

TEST(Verdicts, TheTableOfClaims) {
  for (const auto& row : table("cases/claims.tsv")) {
    for (const bool exact : {false, true}) {
      for (const Pace pace : {Pace::Stride, Pace::Step}) {
        SCOPED_TRACE(row[0]);
        expectClaim(row, evaluate(row[0], termsRequest(25), {.exact = exact}, pace));
      }
    }
  }
}

TEST(Verdicts, OfRandomExpressions) {
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    const oracle::Verdict verdict = oracle::randomVerdict(seed);
    EXPECT_EQ(oracle::judgeVerdict(verdict), "") << verdict.text;
  }
}

TEST(Verdicts, WhatIsNotComputedSaysWhatToType) {
  EXPECT_MENTIONS(endingOf(evaluate("(1/2)!")), "is not computed");
  EXPECT_MENTIONS(endingOf(evaluate("(1/2)!")), "Write gamma(1/2 + 1)");
  EXPECT_MENTIONS(endingOf(evaluate("root(2,-3)")), "Write 2^(1/(−3))");
}

TEST(Verdicts, ALimitKeepsTheTermsBeforeIt) {
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result result = evaluate("[1;(9^9^k)]", termsRequest(25), {.patience = kMaxPatience}, pace);
    EXPECT_EQ(nameOf(result.status), "approximate");
    EXPECT_TRUE(joined(result.terms).starts_with("1,387420489,"));
    EXPECT_MENTIONS(endingOf(result), "the limit");
  }
}

TEST(Verdicts, AlgebraGivesNoReasonThatItDidNotUse) {
  EXPECT_EQ(prove(Expression("floor(4)")).proof, "floor(4) is exactly 4.");
  EXPECT_MENTIONS(prove(Expression("floor(pi)")).proof, "between two jumps");
}

TEST(Verdicts, NothingSwallowsABrokenInvariant) {
  Definitions broken;
  broken.terms["own"] = [](size_t index) {
    ensure(index < 3, "planted");
    return std::optional(Integer(1));
  };
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    EXPECT_THROW(evaluate(Expression("sqrt(own)", broken), {}, {.exact = true}, pace), BrokenInvariant);
  }
}

TEST(Roots, AHugeFloorTakesFewSteps) {
  const Integer large = power(10, 3000);
  Budget budget = kPolynomialBudget;
  const std::vector<PolynomialRoot> roots = realRoots(Polynomial({-large - 1, 0, 0, 1}), budget);
  EXPECT_EQ(roots.at(0).floor(1, budget), power(10, 1000));
  for (const int offset : {-1, 0, 1}) {
    const std::vector<PolynomialRoot> both = realRoots(Polynomial({-large - offset, 0, 1}), budget);
    EXPECT_EQ(both.at(1).floor(7, budget), sqrt(49 * (large + offset)));
    EXPECT_EQ(both.at(0).floor(1, budget), -power(10, 1500) - (offset > 0 ? 1 : 0));
  }
}

}  // namespace
}  // namespace cfscope
