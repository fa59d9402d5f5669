// The worked examples of Collins's paper, number by number.
#include "support/helpers.h"

namespace cfscope {
namespace {

std::string summary(const Recorded& step) {
  const bool hasTerm = isIngest(step.event.op) || step.event.op == Op::Produce;
  return std::string(nameOf(step.event.op)) + (hasTerm ? " " + step.event.term.get_str() : "") + ": " +
         joined(step.state.matrix.cells);
}

std::vector<std::string> summaries(const std::string& text, size_t count, const Options& options = {}) {
  std::vector<std::string> lines;
  for (const Recorded& step : topSteps(text, count, options)) lines.push_back(summary(step));
  return lines;
}

TEST(Paper, HalfOfPiTakesTheNineStepsOfTheGrid) {
  const std::vector<std::string> expected{"start: 1,0,0,2",      "ingest_x 3: 3,1,2,0",   "produce 1: 2,0,1,1",
                                          "produce 1: 1,1,1,-1", "ingest_x 7: 8,1,6,1",   "produce 1: 6,1,2,0",
                                          "produce 3: 2,0,0,1",  "ingest_x 15: 30,2,1,0", "ingest_x 1: 32,30,1,1",
                                          "produce 31: 1,1,1,-1"};
  EXPECT_EQ(summaries("pi/2", 10), expected);
  EXPECT_EQ(summaries("pi/2", 10, {Schedule::Lockstep}), expected);
  EXPECT_EQ(summaries("matrix(1, 0; 0, 2; pi)", 10), expected);
  EXPECT_EQ(textOf(topSteps("pi/2", 2)[1].state.range()), "3/2 2");
}

TEST(Paper, PiPlusRootTwo) {
  const std::vector<std::string> expected{"start: 0,1,1,0,0,0,0,1",       "ingest_x 3: 1,3,0,1,0,1,0,0",
                                          "ingest_y 1: 4,1,1,0,1,0,0,0",  "narrow: 4,1,1,0,1,0,0,0",
                                          "ingest_x 7: 29,7,4,1,7,0,1,0", "ingest_y 2: 65,29,9,4,14,7,2,1",
                                          "produce 4: 14,7,2,1,9,1,1,0"};
  EXPECT_EQ(summaries("pi+sqrt(2)", 7), expected);
}

TEST(Paper, TheFourOperationsStartFromItsMatrices) {
  EXPECT_EQ(summaries("pi-e", 1)[0], "start: 0,1,-1,0,0,0,0,1");
  EXPECT_EQ(summaries("pi*e", 1)[0], "start: 1,0,0,0,0,0,0,1");
  EXPECT_EQ(summaries("pi/e", 1)[0], "start: 0,1,0,0,0,0,1,0");
  EXPECT_EQ(summaries("pi+1/2", 1)[0], "start: 2,1,0,2");
  EXPECT_EQ(summaries("pi*sqrt(2)", 3)[2], "ingest_y 1: 3,3,1,1,1,0,0,0");
}

TEST(Paper, RootTwoTimesRootTwoNarrowsAndNeverProduces) {
  const auto steps = topSteps("sqrt(2)*sqrt(2)", 5000);
  EXPECT_EQ(summary(steps[6]), "narrow: 9,3,3,1,4,2,2,1");
  EXPECT_EQ(textOf(*steps[6].event.bound), "16/9 9/4");
  EXPECT_EQ(summary(steps[9]), "narrow: 49,21,21,9,25,10,10,4");
  EXPECT_EQ(textOf(*steps[9].event.bound), "49/25 100/49");
  EXPECT_EQ(summary(steps[12]), "narrow: 289,119,119,49,144,60,60,25");
  EXPECT_EQ(textOf(*steps[12].event.bound), "576/289 289/144");
  EXPECT_LT(steps.size(), 5000U);
  EXPECT_EQ(steps.back().state.produced, 0U);
}

TEST(Paper, AFiniteInputEndsByIngestingInfinityOnce) {
  const std::vector<std::string> expected{"start: 1,0,0,2",     "ingest_x 3: 3,1,2,0", "end_x: 0,3,0,2",
                                          "produce 1: 0,2,0,1", "produce 2: 0,1,0,0",  "end: 0,1,0,0"};
  EXPECT_EQ(summaries("[3]/2", 20), expected);
}

TEST(Paper, TwentyTwoSeventhsIsEuclidsAlgorithm) {
  const std::vector<std::string> expected{"start: 0,22,0,7", "produce 3: 0,7,0,1", "produce 7: 0,1,0,0",
                                          "end: 0,1,0,0"};
  EXPECT_EQ(summaries("22/7", 20), expected);
}

TEST(Paper, RootElevenIsAFixedPointThatRepeats) {
  const auto steps = summaries("sqrt(11)", 7);
  EXPECT_EQ(steps[0], "start: 0,11,1,0");
  EXPECT_EQ(steps[2], "produce 3: 3,1,2,-3");
  EXPECT_EQ(steps[4], "produce 3: 3,2,1,-3");
  EXPECT_EQ(steps[6], "produce 6: 3,1,2,-3");
  EXPECT_EQ(summaries("sqrt(pi)", 1)[0], "start: 0,1,0,0,0,0,1,0");
}

TEST(Paper, Periods) {
  for (const auto& [text, expected] :
       std::vector<std::pair<std::string, std::string>>{{"sqrt(7)", "[2; (1, 1, 1, 4)]"},
                                                        {"sqrt(7)/2", "[1; (3, 10, 3, 2)]"},
                                                        {"sqrt(11)", "[3; (3, 6)]"},
                                                        {"sqrt(11)/2", "[1; (1, 1, 1, 12, 1, 1, 1, 2)]"},
                                                        {"phi", "[1; (1)]"},
                                                        {"sqrt(2/3)*1", "[0; 1, (4, 2)]"},
                                                        {"[1;2,2,(2,2)]", "[1; (2)]"}}) {
    for (const Pace pace : {Pace::Stride, Pace::Step}) {
      const Result result = evaluate(text, termsRequest(30), {}, pace);
      EXPECT_EQ(result.period ? formatPeriodic(result.periodTerms, *result.period) : "none", expected);
    }
  }
  for (const char* text : {"e", "pi/2", "[1;2,2,2,2,2,2,2,...]", "[1;2,2,2,2,2,2,2,2]"}) {
    EXPECT_FALSE(evaluate(text, termsRequest(30), {}, Pace::Step).period) << text;
  }
}

TEST(Paper, LevelsHaveItsMatricesAndBounds) {
  const Interval half = Interval::point({1, 2});
  EXPECT_EQ(joined(expSeries().matrix(3).cells), "1,0,0,3,0,0,0,3");
  EXPECT_EQ(textOf(expSeries().bound(3, half)), "7/6 5/3");
  EXPECT_EQ(joined(logSeries().matrix(2).cells), "3,0,0,5,0,0,0,5");
  EXPECT_EQ(textOf(logSeries().bound(2, half)), "1 8/5");
  EXPECT_EQ(formula(cosSeries().matrix(3)), "1 − xy/30");
  EXPECT_EQ(textOf(cosSeries().bound(2, Interval::point({5, 2}))), "19/24 1");
  EXPECT_EQ(formula(asinSeries().matrix(2)), "1 + 9xy/20");
  EXPECT_EQ(formula(piSeries().matrix(1)), "3 + x/60");
  EXPECT_EQ(textOf(piSeries().bound(1, half)), "3 459/125");
}

TEST(Paper, DigitsAreProducedAndIngestedByItsRules) {
  Matrix matrix{{1, 2, 3, 4, 5, 6, 7, 8}};
  matrix.ingest(kX, 3, 10);
  EXPECT_EQ(joined(matrix.cells), "1,2,60,100,5,6,220,260");
  matrix = {{0, 22, 0, 7}};
  matrix.produce(3, 10);
  EXPECT_EQ(joined(matrix.cells), "0,10,0,7");
  EXPECT_EQ(summaries("digits(pi)", 2)[1], "ingest_x 3: 1,30,0,10");
}

}  // namespace
}  // namespace cfscope
