// Requests, statuses and schedules.
#include "support/helpers.h"

namespace cfscope {
namespace {

class BothPaces : public testing::TestWithParam<Pace> {
 protected:
  static Result run(const std::string& text, const Request& request, const Options& options = {}) {
    return evaluate(text, request, options, GetParam());
  }
  static Result run(const Expression& expression, size_t terms) {
    return evaluate(expression, termsRequest(terms), {}, GetParam());
  }
  static std::string digits(const std::string& text, size_t places, Base base = 10) {
    return run(text, {1, std::nullopt, places, base}).digits.value_or("none");
  }
};

TEST_P(BothPaces, TheEnclosureOfThreeTermsOfHalfOfPi) {
  EXPECT_EQ(textOf(run("pi/2", termsRequest(3)).enclosure.value_or(Interval())), "25/16 11/7");
}

TEST_P(BothPaces, AFractionIsExactOnlyWhenItIsWhole) {
  EXPECT_EQ(run("22/7", termsRequest(1)).status, Status::Proven);
  EXPECT_EQ(run("22/7", termsRequest(2)).status, Status::Exact);
}

TEST_P(BothPaces, DigitsAreTruncated) {
  EXPECT_EQ(digits("-e", 3), "-2.718");
  EXPECT_EQ(digits("pi", 30), "3.141592653589793238462643383279");
  EXPECT_EQ(digits("pi", 8, 16), "3.243f6a88");
  EXPECT_EQ(digits("100*pi", 3, 2), "100111010.001");
  EXPECT_EQ(digits("-1/3", 4), "-0.3333");
  EXPECT_EQ(digits("1/4", 4), "0.2500");
  EXPECT_EQ(digits("sqrt(99)", 0), "9");
  EXPECT_EQ(digits("exp(sqrt(2))", 12), "4.113250378782");
}

TEST_P(BothPaces, DigitsStopAtAHiddenDecimalOrWhereTheInputDoes) {
  EXPECT_EQ(digits("sqrt(2)*sqrt(2)/16", 6), "0.12");
  EXPECT_EQ(digits("3.14159.../3", 9), "1.047");
  EXPECT_EQ(run("sqrt(2)*sqrt(2)", {1, std::nullopt, 3}).status, Status::Approximate);
}

TEST_P(BothPaces, WithinGivesTheSimplestFractionOfANarrowEnoughEnclosure) {
  for (const auto& [text, nearest] :
       {std::pair{"pi", "3,7,16"}, {"sqrt(2)*sqrt(2)", "2"}, {"-sqrt(2)*sqrt(2)/3", "-1,3"}}) {
    const Rational width(1, 1'000'000);
    const Result result = run(text, {1, width, std::nullopt});
    const Interval enclosure = result.enclosure.value_or(Interval());
    EXPECT_EQ(nameOf(result.status), "proven");
    EXPECT_LE(enclosure.hi.reduced() - enclosure.lo.reduced(), width);
    EXPECT_EQ(joined(result.nearest.value_or(Terms())), joined(simplestIn(enclosure)));
    // The step pace stops at its first enclosure that is narrow enough, which may have passed 355/113.
    if (GetParam() == Pace::Stride || nearest[0] != '3') EXPECT_EQ(joined(result.nearest.value_or(Terms())), nearest);
  }
  EXPECT_EQ(run("sqrt(2)*sqrt(2)", {1, Rational(1, power(10, 400)), std::nullopt}).status, Status::Proven);
  EXPECT_EQ(run("3.14...", {1, Rational(1, 1000), std::nullopt}).status, Status::Approximate);
}

TEST_P(BothPaces, PatienceDecidesHowLongANearIntegerIsFollowed) {
  const std::string text = "sqrt(2)*sqrt(2)+1e-900";
  EXPECT_EQ(run(text, termsRequest(1)).status, Status::Approximate);
  EXPECT_EQ(joined(run(text, termsRequest(1), {Schedule::Width, 4000}).terms), "2");
}

TEST_P(BothPaces, AnEdgeOfADomainIsAssumedAndSaidSo) {
  const Result result = run("asin(sqrt(2)*sqrt(2)/2)", {});
  ASSERT_EQ(result.assumptions.size(), 1U);
  EXPECT_MENTIONS(result.assumptions[0], "assumed to be inside [−1, 1]");
  EXPECT_TRUE(run("asin(1)", {}).assumptions.empty());
  EXPECT_TRUE(run("asin(1-1e-100*pi)", {}).assumptions.empty());
}

TEST_P(BothPaces, TwoNumbersThatStartAlikeAreNotEqual) {
  EXPECT_NE(run("3.14...-3.14...", {}).status, Status::Exact);
  EXPECT_NE(run("[1;2,...]/[1;2,...]", {}).status, Status::Exact);
}

TEST_P(BothPaces, CallbacksOfTermsBoundsAndDigits) {
  Definitions own;
  own.terms["golden"] = [](size_t) { return std::optional<Integer>(1); };
  own.terms["short"] = [](size_t i) { return i < 2 ? std::optional<Integer>(3) : std::nullopt; };
  own.bounds["Third"] = [](size_t k) { return k <= 2 ? std::optional(Interval{{3, 10}, {2, 5}}) : std::nullopt; };
  own.digits["seventh"] = {10, [](size_t i) { return std::optional<Integer>(i == 0 ? 0 : "714285"[i % 6] - '0'); }};
  own.digits["eighth"] = {2, [](size_t i) { return i <= 3 ? std::optional<Integer>(i == 3 ? 1 : 0) : std::nullopt; }};
  EXPECT_EQ(joined(run(Expression("4golden", own), 5).terms), "6,2,8,2,8");
  EXPECT_EQ(joined(run(Expression("short*3", own), 5).terms), "10");
  EXPECT_EQ(joined(run(Expression("third+5", own), 5).terms), "5");
  EXPECT_EQ(joined(run(Expression("seventh*7*pi", own), 5).terms), "3,7,15,1,292");
  EXPECT_EQ(run(Expression("eighth", own), 5).status, Status::Exact);
  EXPECT_EQ(joined(run(Expression("eighth", own), 5).terms), "0,8");
}

TEST_P(BothPaces, CallbacksAreChecked) {
  Definitions own;
  own.terms["bad"] = [](size_t i) { return std::optional<Integer>(i == 2 ? 0 : 1); };
  own.terms["none"] = [](size_t) { return std::optional<Integer>(); };
  own.bounds["drift"] = [](size_t k) {
    return std::optional(Interval{Ratio(Integer(2 * k)), Ratio(Integer(2 * k + 1))});
  };
  own.digits["ten"] = {10, [](size_t) { return std::optional<Integer>(10); }};
  EXPECT_MENTIONS(endingOf(run(Expression("bad", own), 5)), "at least 1");
  EXPECT_MENTIONS(endingOf(run(Expression("none", own), 5)), "no first term");
  EXPECT_MENTIONS(endingOf(run(Expression("drift", own), 5)), "contradict");
  EXPECT_MENTIONS(endingOf(run(Expression("ten", own), 5)), "no digit");
}

TEST_P(BothPaces, ASeriesOfTheCallersOwnNeedNotBeAffine) {
  // Lambert's tanh(x)/x in w = x²: level n is 1/(2n − 1 + wy).
  Definitions own;
  own.series["lambert"] = {"t",
                           [](int64_t n) {
                             return Matrix{{0, 0, 0, 1, 1, 0, 0, toInteger(2 * n - 1)}};
                           },
                           [](int64_t n, const Interval& w) {
                             return w.lo.sign() < 0 ? Interval() : Interval{Ratio(), {1, toInteger(2 * n - 1)}};
                           }};
  EXPECT_EQ(joined(run(Expression("lambert(1/4)/2", own), 6).terms), "0,2,6,10,14,18");
  EXPECT_EQ(joined(run(Expression("pi*lambert(pi^2)", own), 8).terms),
            joined(evaluate("tanh(pi)", termsRequest(8)).terms));
  EXPECT_EQ(run(Expression("lambert(-pi)", own), 6).status, Status::Undecided);
}

INSTANTIATE_TEST_SUITE_P(Evaluate, BothPaces, testing::Values(Pace::Stride, Pace::Step),
                         [](const auto& pace) { return pace.param == Pace::Step ? "step" : "stride"; });

size_t stepsToTerm(const std::string& text, size_t terms, Schedule schedule) {
  Stepper stepper{Expression(text), {schedule}};
  size_t steps = 0;
  while (stepper.terms(0).size() < terms) {
    const auto event = stepper.next();
    if (!event) return 0;
    steps = event->step;
  }
  return steps;
}

TEST(Schedule, ReadingByWidthTakesAtMostTenStepsATerm) {
  for (const char* text : {"exp(sqrt(2))", "log(pi)", "cos(1)", "asin(1/3)"}) {
    const size_t steps = stepsToTerm(text, 20, Schedule::Width);
    EXPECT_GE(steps, 20U) << text;
    EXPECT_LE(steps, 200U) << text;
    EXPECT_LT(2 * steps, stepsToTerm(text, 20, Schedule::Lockstep)) << text;
  }
}

TEST(Schedule, ALevelGivesItsBoundBeforeTheNextOneStarts) {
  Stepper stepper{Expression("exp(1/2)")};
  for (int i = 0; i < 400; ++i) {
    const Event event = stepper.next().value_or(Event());
    if (event.step != 1) continue;
    EXPECT_EQ(event.op, Op::Narrow);
    EXPECT_EQ(stepper.info(stepper.info(event.node).inputs.back()).role, NodeInfo::Role::Function);
  }
}

TEST(Evaluation, WorksInPiecesWithRisingProgress) {
  Evaluation evaluation(Expression("exp(sqrt(2))"), termsRequest(3000));
  int pieces = 0;
  std::vector<int> percents;
  for (; evaluation.advance(); ++pieces) percents.push_back(evaluation.percent());
  EXPECT_GT(pieces, 100);
  EXPECT_TRUE(std::is_sorted(percents.begin(), percents.end()));
  EXPECT_TRUE(std::any_of(percents.begin(), percents.end(), [](int percent) { return percent > 20 && percent < 90; }));
  EXPECT_EQ(evaluation.result().terms.size(), 3000U);
}

}  // namespace
}  // namespace cfscope
