// Seeded random expressions against exact rationals and MPFR.
#include "support/helpers.h"
#include "support/judge.h"

namespace cfscope {
namespace {

using oracle::kQuick;
using oracle::Mix;
using oracle::Sample;

template <typename Judge>
void forSamples(Mix mix, uint64_t count, long precision, Judge judge) {
  uint64_t judged = 0;
  for (uint64_t seed = 1; seed <= count; ++seed) {
    const Sample sample = oracle::randomSample(seed, mix, precision);
    judged += sample.kind == Sample::Kind::Defined ? 1 : 0;
    EXPECT_EQ(std::string(judge(sample)), "") << "seed " << seed << ": " << sample.text;
  }
  EXPECT_GT(judged, count / 2);
}

TEST(Random, RationalsAreExact) {
  forSamples(Mix::Rationals, 1500, 100, [](const Sample& sample) {
    for (const Pace pace : {Pace::Stride, Pace::Step}) {
      const Result result = evaluate(sample.text, termsRequest(1000), {}, pace);
      EXPECT_EQ(result.status, sample.kind == Sample::Kind::Defined ? Status::Exact : Status::Error) << sample.text;
    }
    return oracle::judgeBothPaces(sample, 1000, {});
  });
}

TEST(Random, Arithmetic) {
  forSamples(Mix::Arithmetic, 500, 3000,
             [](const Sample& sample) { return oracle::judgeBothPaces(sample, 15, kQuick); });
}

TEST(Random, Functions) {
  forSamples(Mix::Functions, 500, 3000,
             [](const Sample& sample) { return oracle::judgeBothPaces(sample, 10, kQuick); });
}

TEST(Random, InLockstep) {
  for (const Mix mix : {Mix::Arithmetic, Mix::Functions}) {
    forSamples(mix, 120, 3000, [](const Sample& sample) {
      return oracle::judgeSteps(sample, 4, {Schedule::Lockstep, 400, 1});
    });
  }
}

TEST(Random, FarAheadAtTheStridePace) {
  forSamples(Mix::Functions, 150, 12'000, [](const Sample& sample) {
    return oracle::judgeResult(sample, evaluate(sample.text, termsRequest(1500)), 1500);
  });
}

TEST(Random, DigitsAndWidthsHoldTheValue) {
  forSamples(Mix::Functions, 120, 3000,
             [](const Sample& sample) { return oracle::judgeDigitsAndWidth(sample, kQuick); });
}

TEST(Random, InputsKnownOnlySoFar) {
  forSamples(Mix::Functions, 200, 3000, [](const Sample& sample) { return oracle::judgeKnownSoFar(sample, kQuick); });
}

TEST(Random, FarAheadAtTheStepPace) {
  forSamples(Mix::Arithmetic, 40, 12'000, [](const Sample& sample) {
    return oracle::judgeResult(sample, evaluate(sample.text, termsRequest(900), {}, Pace::Step), 900);
  });
}

TEST(Random, TheRoughRangeHoldsTheExactOneAndHasItsFloor) {
  size_t rounded = 0;
  for (const char* text : {"pi+sqrt(2)", "phi/(-e)", "(pi+e)*(1-sqrt(3)*phi)"}) {
    for (const Recorded& step : topSteps(text, 5000)) {
      const Interval exact = step.state.range();
      const Interval rough = step.state.roughRange();
      ASSERT_TRUE(rough.contains(exact) && rough.floor() == exact.floor()) << text << " at step " << step.event.step;
      rounded += rough == exact ? 0 : 1;
    }
  }
  EXPECT_GT(rounded, 1000U);
}

TEST(Random, TheJudgeNoticesFaults) {
  const Sample third{"1/3", Sample::Kind::Defined, Rational(1, 3), Rational(1, 3)};
  Result result = evaluate("1/3");
  EXPECT_EQ(oracle::judgeResult(third, result, 20), "");
  result.terms = {0, 4};
  EXPECT_MENTIONS(oracle::judgeResult(third, result, 20), "wrong");
  EXPECT_MENTIONS(oracle::judgeResult(third, evaluate("1/4"), 20), "misses");
  EXPECT_MENTIONS(oracle::judgeResult(third, evaluate("1/0"), 20), "no value");
  const Sample mistaken{"pi", Sample::Kind::Defined, third.lo, third.hi};
  EXPECT_MENTIONS(oracle::judgeDigitsAndWidth(mistaken, kQuick), "misses");
  EXPECT_MENTIONS(oracle::judgeKnownSoFar(mistaken, kQuick), "3.14159265358979...");
}

}  // namespace
}  // namespace cfscope
