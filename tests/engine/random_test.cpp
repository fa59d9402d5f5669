// Seeded random expressions against exact rationals and MPFR.
#include <random>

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
  // Lockstep crawls in a tower, so it has a hundredth of the budget here, and some runs end on that.
  size_t unfinished = 0;
  for (const Mix mix : {Mix::Arithmetic, Mix::Functions}) {
    forSamples(mix, 120, 3000, [&](const Sample& sample) {
      const std::string fault = oracle::judgeSteps(sample, 4, {Schedule::Lockstep, 400, 1});
      unfinished += fault == oracle::kOutOfBudget ? 1 : 0;
      return fault == oracle::kOutOfBudget ? "" : fault;
    });
  }
  EXPECT_LT(unfinished, 24U);
}

TEST(Random, SeriesFractionsRootsAndSpecialFunctions) {
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    const Sample sample = oracle::randomSeries(seed);
    ASSERT_EQ(sample.kind, Sample::Kind::Defined) << sample.text;
    EXPECT_EQ(oracle::judgeBothPaces(sample, 8, kQuick), "") << "seed " << seed << ": " << sample.text;
    EXPECT_EQ(oracle::judgeResult(sample, evaluate(sample.text, termsRequest(100)), 100), "") << sample.text;
  }
}

TEST(Random, SeriesThatTelescope) {
  for (uint64_t seed = 1; seed <= 100; ++seed) {
    const Sample sample = oracle::randomTelescope(seed);
    EXPECT_EQ(oracle::judgeClosedForm(sample), "") << sample.text;
  }
}

/// An input that is known only so far, moved so that one of its ends, or its middle, is on the edge of a domain.
TEST(Random, InputsKnownOnlySoFarAtTheEdgeOfADomain) {
  struct Edge {
    std::string before;
    std::string after;
    int at;
    /// Which side of the edge is inside, and the value there.
    int inward;
    Interval value;
  };
  const Interval zero = Interval::point(Ratio());
  const Interval halfPi{{157, 100}, {158, 100}};
  const std::vector<Edge> edges{{"sqrt(", ")", 0, 1, zero},     {"root(", ",4)", 0, 1, zero},
                                {"(", ")^(3/2)", 0, 1, zero},   {"asin(", ")", 1, -1, halfPi},
                                {"asin(", ")", -1, 1, -halfPi}, {"acos(", ")", 1, -1, zero},
                                {"acosh(", ")", 1, 1, zero}};
  for (uint64_t seed = 1; seed <= 140; ++seed) {
    std::mt19937_64 random(seed);
    const Edge& edge = edges[seed % edges.size()];
    const int whole = static_cast<int>(random() % 9);
    const int next = 2 + static_cast<int>(random() % 7);
    const bool open = random() % 2 == 0;
    const std::string input =
        open ? formatTerms(Terms{whole, next}, true) : std::to_string(whole) + "." + std::to_string(next) + "...";
    const Rational lo = whole + (open ? Rational(1, next + 1) : Rational(next) / 10);
    const Rational hi = whole + (open ? Rational(1, next) : Rational(next + 1) / 10);
    const uint64_t place = random() % 3;
    const Rational pivot = place == 0 ? lo : place == 1 ? hi : Rational((lo + hi) / 2);
    const std::string text = edge.before + std::to_string(edge.at) + (edge.inward > 0 ? "+(" : "-(") + input + "-" +
                             pivot.get_str() + ")" + edge.after;
    for (const Pace pace : {Pace::Stride, Pace::Step}) {
      const Result result = evaluate(text, termsRequest(5), kQuick, pace);
      SCOPED_TRACE(text + ": " + endingOf(result));
      if (place == 1 && open) {
        EXPECT_EQ(result.status, Status::Error);
        continue;
      }
      ASSERT_EQ(result.status, Status::Approximate);
      EXPECT_FALSE(intersect(result.enclosure.value_or(Interval::point(Ratio(9))), edge.value).empty());
      EXPECT_EQ(result.assumptions.empty(), place == 0);
      EXPECT_TRUE(place == 0 || result.terms.empty());
    }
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

/// Each engine is the real one with one fault, which changes a result and says whether it did.
TEST(Random, TheJudgeFailsBrokenEngines) {
  const auto stalled = [](const Result& result) {
    return result.ending && result.ending->cause == Ending::Cause::Unsettled;
  };
  const std::map<std::string, std::function<bool(Result&)>> engines{
      {"takes the nearest fraction's terms for proven",
       [&](Result& result) {
         if (!stalled(result) || result.nearest.value_or(Terms()).size() <= result.terms.size()) return false;
         result.terms = result.nearest.value_or(Terms());
         return true;
       }},
      {"makes up terms after a hidden value",
       [&](Result& result) {
         if (!stalled(result)) return false;
         result.terms = result.nearest.value_or(Terms());
         result.terms.insert(result.terms.end(), {7, 7});
         result.enclosure =
             hull(result.enclosure.value_or(Interval()), rangeOf(convergentsOf(result.terms), anyTail()));
         return true;
       }},
      {"assumes whatever is undefined to be inside",
       [](Result& result) {
         if (result.status != Status::Error) return false;
         result = evaluate("sqrt(sin(pi))");
         return true;
       }},
      {"runs out of budget", [](Result& result) {
         if (result.status != Status::Proven) return false;
         result.terms.pop_back();
         result.status = Status::Approximate;
         result.ending = Ending::of(Ending::Cause::Budget);
         return true;
       }}};
  std::map<std::string, int> caught;
  for (uint64_t seed = 1; seed <= 300; ++seed) {
    const Sample sample = oracle::randomSample(seed, Mix::Functions, 3000);
    if (sample.kind == Sample::Kind::Doubtful) continue;
    const Result real = evaluate(sample.text, termsRequest(10), kQuick);
    for (const auto& [fault, engine] : engines) {
      Result result = real;
      if (!engine(result) || (sample.kind == Sample::Kind::Defined && real.status == Status::Error)) continue;
      EXPECT_NE(oracle::judgeResult(sample, result, 10), "") << sample.text << ", by an engine that " << fault;
      ++caught[fault];
    }
  }
  for (const auto& engine : engines) EXPECT_GE(caught[engine.first], 5) << engine.first;
}

TEST(Random, TheJudgeNoticesErrors) {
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
