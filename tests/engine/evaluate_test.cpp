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

TEST_P(BothPaces, WithinGivesTheSimplestFractionAndANarrowEnclosureOfIt) {
  for (const auto& [text, nearest] :
       {std::pair{"pi", "3,7,16"}, {"sqrt(2)*sqrt(2)", "2"}, {"-sqrt(2)*sqrt(2)/3", "-1,3"}}) {
    const Rational width(1, 1'000'000);
    const Result result = run(text, {1, width, std::nullopt});
    const Interval enclosure = result.enclosure.value_or(Interval());
    EXPECT_EQ(nameOf(result.status), "proven");
    EXPECT_LE(enclosure.hi.reduced() - enclosure.lo.reduced(), width);
    EXPECT_EQ(joined(result.nearest.value_or(Terms())), joined(simplestIn(enclosure)));
    EXPECT_EQ(joined(result.nearest.value_or(Terms())), nearest);
  }
  EXPECT_EQ(run("sqrt(2)*sqrt(2)", {1, Rational(1, power(10, 400)), std::nullopt}).status, Status::Proven);
  EXPECT_EQ(run("3.14...", {1, Rational(1, 1000), std::nullopt}).status, Status::Approximate);
}

TEST_P(BothPaces, PatienceDecidesHowLongANearIntegerIsFollowed) {
  const std::string text = "sqrt(2)*sqrt(2)+1e-900";
  EXPECT_EQ(run(text, termsRequest(1)).status, Status::Approximate);
  EXPECT_EQ(joined(run(text, termsRequest(1), {Schedule::Width, 4000}).terms), "2");
}

TEST_P(BothPaces, NothingRestsOnAnEdgeThatIsNotConfirmed) {
  const Request tolerance{.within = Rational(1, 100)};
  for (const Request& request : {Request(), Request{.digits = 3}, tolerance, Request{.maxDenominator = 10}}) {
    EXPECT_EQ(nameOf(run("pi+sqrt(sqrt(2)*sqrt(2)-2)", request).status), "proven");
    EXPECT_EQ(nameOf(run("pi+sqrt(sqrt(2)*sqrt(2)-2-1e-2000)", request).status), "error");
    EXPECT_EQ(nameOf(run("pi+sqrt(sum(1/k!,0)-e)", request).status), "undecided");
    EXPECT_EQ(nameOf(run("pi+sqrt(bounds(-1,1)/10^9)", request).status), "approximate");
  }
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
  EXPECT_MENTIONS(endingOf(run(Expression("ten", own), 5)), "not a digit");
}

TEST_P(BothPaces, ASeriesOfTheCallersOwnNeedNotBeAffine) {
  // Lambert's tanh(x)/x in w = x²: level n is 1/(2n − 1 + wy).
  Definitions own;
  const auto level = [](int64_t n) -> Matrix { return {{0, 0, 0, 1, 1, 0, 0, toInteger(2 * n - 1)}}; };
  const auto bound = [](int64_t n, const Interval& w) {
    return w.lo.sign() < 0 ? Interval() : Interval{Ratio(), {1, toInteger(2 * n - 1)}};
  };
  own.series["lambert"] = {"t", level, bound};
  EXPECT_EQ(joined(run(Expression("lambert(1/4)/2", own), 6).terms), "0,2,6,10,14,18");
  EXPECT_EQ(joined(run(Expression("pi*lambert(pi^2)", own), 8).terms),
            joined(evaluate("tanh(pi)", termsRequest(8)).terms));
  EXPECT_EQ(run(Expression("lambert(-pi)", own), 6).status, Status::Undecided);
}

TEST_P(BothPaces, TwoSeriesThatShareALetterStayApart) {
  Definitions own;
  own.series["f"] = expSeries();
  own.series["g"] = cosSeries();
  own.series["g"].name = own.series["f"].name;
  // The name and the letter together spell the same as those of f.
  own.series["fy"] = cosSeries();
  own.series["fy"].name = "";
  // exp(1/4) − cos(1/2)
  for (const char* text : {"f(1/4)-g(1/4)", "f(1/4)-fy(1/4)", "exp(1/4)-g(1/4)"}) {
    EXPECT_EQ(joined(run(Expression(text, own), 5).terms), "0,2,2,5,1") << text;
  }
}

TEST_P(BothPaces, TheBudgetStopsASlowSeriesOfTheCallersOwn) {
  // 1 − 1/2 + 1/3 − …
  Definitions own;
  const auto level = [](int64_t n) -> Matrix { return {{-toInteger(n), 1, 0, toInteger(n)}}; };
  const auto bound = [](int64_t n, const Interval&) -> Interval { return {Ratio(), {1, toInteger(n)}}; };
  own.series["slow"] = {"s", level, bound};
  const Result result =
      evaluate(Expression("slow(0)", own), termsRequest(1000), {Schedule::Width, 1024, 1}, GetParam());
  EXPECT_EQ(result.status, Status::Approximate);
  EXPECT_EQ(result.ending.value_or(Ending()).cause, Ending::Cause::Budget);
  const Interval logOfTwo{{693147, 1000000}, {693148, 1000000}};
  EXPECT_TRUE(result.enclosure && result.enclosure->contains(logOfTwo));
}

TEST_P(BothPaces, AFaultInASeriesOfTheCallersOwnKeepsItsPlace) {
  Definitions own;
  own.series["f"] = expSeries();
  own.series["f"].matrix = [](int64_t n) { return n < 3 ? expSeries().matrix(n) : Matrix{{1, 2}}; };
  const Result result = run(Expression("1+f(1/2)", own), 9);
  EXPECT_MENTIONS(endingOf(result), "4 or 8 entries");
  EXPECT_EQ(result.ending.value_or(Ending()).span.value_or(Span()).position, 2U);
}

TEST_P(BothPaces, AWideArgumentAtAnEdgeProvesNothing) {
  for (const Request& request :
       {termsRequest(1), Request{1, Rational(1, 10), std::nullopt}, Request{1, std::nullopt, 2}}) {
    const Result result = run("pi+0*sqrt(bounds(-5,4))", request);
    EXPECT_EQ(result.status, Status::Approximate);
    EXPECT_MENTIONS(endingOf(result), "may be undefined");
    EXPECT_EQ(joined(result.terms) + result.digits.value_or(""), "");
  }
}

TEST(Stepper, ASourceOpensByItsValueAndNotByItsLabel) {
  for (const auto& [text, value] : {std::pair{"acosh(1e30)", "sqrt(1e60-1)"},
                                    {"sqrt([5])+1", "sqrt(5)"},
                                    {"pi*sqrt(2/3)", "pi"},
                                    {"1+sqrt(0.6)", "sqrt(3/5)"},
                                    {"1+polyroot(x^2-2,-2,0)", "-sqrt(2)"}}) {
    Stepper stepper{Expression(text)};
    while (stepper.terms(0).empty() && stepper.next()) {
    }
    NodeId node = 0;
    while (stepper.info(node).alone.empty()) ++node;
    EXPECT_EQ(joined(evaluate(stepper.info(node).alone).terms), joined(evaluate(value).terms)) << text;
  }
}

TEST(Stepper, ATypedLevelNamesTheRuleBehindItsBound) {
  for (const auto& [text, rule] : {std::pair{"sum(1/k!)", "ratio rule"},
                                   {"sum((-1)^k/k)", "alternating rule"},
                                   {"sum(1/k^2)", "Kummer"},
                                   {"sum(1/(2^k*(2k-301)))", "comparison rule"},
                                   {"kfrac(k,k)", "positive"},
                                   {"kfrac(-1,2k+1)", "Worpitzky"},
                                   {"kfrac(-100,2k+1)", "No rule"}}) {
    Stepper stepper{Expression(text)};
    stepper.next();
    EXPECT_MENTIONS(stepper.info(0).rule, rule);
  }
}

TEST(Help, IsMadeFromTheEntries) {
  std::string all;
  for (const HelpLine& line : functionHelp()) all += line.usage + "  ";
  for (const char* usage : {"pi  ", "erfc", "root(x,n)", "kfrac(k^2, 2k+1)", "polyroot(x^3-2)", "sum(1/k!, 0)"}) {
    EXPECT_MENTIONS(all, usage);
  }
  EXPECT_EQ(all.find("degree"), std::string::npos);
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

TEST(Evaluation, StepsStopAtTheFirstNarrowEnclosureThatDecidesTheFraction) {
  for (const char* text : {"pi/2", "pi+e", "sqrt(2)*sqrt(2)", "1/(e-1)", "exp(sqrt(2))"}) {
    for (int digits = 1; digits < 70; digits += 17) {
      const Ratio width(1, power(10, digits));
      int narrowEnough = 0;
      const auto count = [&](const Event& event, const Stepper& stepper) {
        if (event.node != 0) return;
        const Interval value = stepper.enclosure();
        if (!value.finite() || value.hi - value.lo > width) return;
        const auto answerFor = [&](const Ratio& end) { return simplestIn({end - width, end + width}); };
        narrowEnough += answerFor(value.lo) == answerFor(value.hi) ? 1 : 0;
      };
      Evaluation evaluation(Expression(text), {.within = width.reduced()}, {}, Pace::Step, count);
      while (evaluation.advance()) {
      }
      EXPECT_EQ(narrowEnough, 1) << text << " to " << digits << " places";
    }
  }
}

TEST(Evaluation, AskingForMoreTermsNeverGivesFewer) {
  for (const char* text : {"sum(sin(k),1,200)", "sum((pi/4)^k/k^2)", "[1;(2^2^k)]"}) {
    size_t most = 0;
    for (size_t terms = 5; terms < 40'000; terms += terms / 2) {
      const size_t found = evaluate(text, termsRequest(terms), {.budget = 1}).terms.size();
      EXPECT_GE(found, most) << terms << " terms of " << text;
      most = found;
    }
    EXPECT_LT(most, 20'000U) << text << " should meet the budget or a limit";
  }
}

TEST(Stepper, AnUndefinedValueGetsNoTermAtAnyStep) {
  Stepper stepper{Expression("pi+sqrt(sqrt(2)*sqrt(2)-2-1e-2000)")};
  while (stepper.next()) ASSERT_TRUE(stepper.terms(0).empty());
  EXPECT_EQ(nameOf(stepper.ending().value_or(Ending()).status()), "error");
}

TEST(Stepper, KnowsWhichMachinesWillNeverBe) {
  Stepper root{Expression("polyroot(x^3-2)")};
  Stepper tower{Expression("exp(1/2)")};
  EXPECT_TRUE(root.mayHaveSteps(0) && root.next() && tower.next());
  EXPECT_FALSE(root.mayHaveSteps(1));
  EXPECT_FALSE(root.mayHaveSteps(2));
  EXPECT_TRUE(tower.mayHaveSteps(50));
}

TEST(Evaluation, WorksInSlicesWithRisingProgress) {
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
