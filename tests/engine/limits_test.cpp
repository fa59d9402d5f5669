// Input up to the stated limits works, and input past them is refused.
#include "support/helpers.h"

namespace cfscope {
namespace {

void expectRefused(const std::string& text, const std::string& cause) {
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result result = evaluate(text, {}, {}, pace);
    EXPECT_EQ(nameOf(result.status), "error") << text.substr(0, 60);
    EXPECT_MENTIONS(endingOf(result), cause);
  }
}

void expectTerms(const std::string& text, const std::string& terms) {
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result result = evaluate(text, termsRequest(5), {}, pace);
    EXPECT_EQ(joined(result.terms), terms) << endingOf(result);
  }
}

TEST(Limits, APastedFractionOfTenThousandTerms) {
  const std::string text = "[5" + repeated(", 12345678", 9999) + "]";
  const Result result = evaluate(text, termsRequest(20'000));
  EXPECT_EQ(nameOf(result.status), "exact");
  EXPECT_EQ(formatTerms(result.terms, false), "[5; " + text.substr(4));
  expectTerms(text, "5,12345678,12345678,12345678,12345678");
}

TEST(Limits, DeepNesting) {
  expectTerms(repeated("(", kMaxNesting) + "pi" + repeated(")", kMaxNesting), "3,7,15,1,292");
  expectTerms(repeated("abs(", kMaxNesting - 1) + "pi" + repeated(")", kMaxNesting - 1), "3,7,15,1,292");
  expectTerms(repeated("sqrt(1+", 200) + "1" + repeated(")", 200), "1,1,1,1,1");
  expectTerms(repeated("-", 100'000) + "pi", "3,7,15,1,292");
}

TEST(Limits, ASumOfAThousandParts) {
  std::string text = "0";
  for (int i = 1; i <= 1000; ++i) text += "+sqrt(" + std::to_string(i) + ")";
  expectTerms(text, "21097,2,5,5,1");
  expectTerms("0" + repeated("+1", 100'000), "100000");
}

TEST(Limits, IntegersOfAHundredThousandDigits) {
  const std::string nines(100'000, '9');
  expectTerms(nines + "/" + std::string(100'000, '3'), "3");
  EXPECT_TRUE(evaluate(nines + "+1/pi", termsRequest(3)).terms == Terms({Integer(nines), 3, 7}));
}

TEST(Limits, SizesAreRefused) {
  for (const char* text : {"9^9^9", "1e999999999", "2^2^2^2^2^2", "exp(10^100)", "(10^9)!", "sinh(1e9)", "pi^pi^pi^pi",
                           "1e300000*1e300000"}) {
    expectRefused(text, "too large");
  }
  for (const char* text : {"1e-999999999", "exp(-10^100)", "(1/3)^(10^9)"}) expectRefused(text, "too small");
  for (const char* text : {"tanh(1e9)", "gamma(1/2-10^6)"}) expectRefused(text, "on the way");
  expectRefused(std::string(400'000, '7'), "too large");
  expectRefused(repeated("1+", 600'000) + "1", "too long");
  expectRefused("0" + repeated("+3^600000", 5000), "too much");
  expectRefused("0" + repeated("+1e300000", 5000), "too many");
}

TEST(Limits, NestingIsRefused) {
  for (const char* opener : {"(", "[", "sqrt ", "2^", "\\frac", "|", "log_"}) {
    expectRefused(repeated(opener, 100'000) + "2", "nested too deeply");
  }
}

TEST(Limits, LongRunsOfOtherNotationsEnd) {
  for (const char* part :
       {"N[", "FromContinuedFraction[{", "1\u0305,", "1,000", "¹/", "2 x ", "{,}", "\\[Pi", "log3", "a"}) {
    EXPECT_EQ(evaluate(repeated(part, 40'000) + "@").status, Status::Error) << part;
  }
}

TEST(Limits, APromptAloneIsNoExpression) {
  for (const char* text : {"?", ">>>", "%1 =", "In[1]:="}) EXPECT_EQ(evaluate(text).status, Status::Error) << text;
  EXPECT_EQ(joined(evaluate("1\n?").terms), "1");
}

TEST(Limits, RequestsAreChecked) {
  EXPECT_EQ(evaluate("pi", termsRequest(0)).status, Status::Error);
  EXPECT_EQ(evaluate("pi", termsRequest(kMaxTerms + 1)).status, Status::Error);
  EXPECT_EQ(evaluate("pi", {20, Rational(0), std::nullopt}).status, Status::Error);
  EXPECT_EQ(evaluate("pi", {20, std::nullopt, 5, 37}).status, Status::Error);
}

TEST(Limits, SlowBoundsEndWithWhatIsKnown) {
  for (const Schedule schedule : {Schedule::Width, Schedule::Lockstep}) {
    const Result result = evaluate("bounds(2-1/k,2+1/k)", {}, {schedule, 1024, 1}, Pace::Step);
    EXPECT_EQ(nameOf(result.status), "approximate");
    EXPECT_EQ(joined(result.nearest.value_or(Terms())), "2");
  }
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result result = evaluate("bounds(4/3,7/5)", {}, {}, pace);
    EXPECT_EQ(nameOf(result.status), "approximate");
    EXPECT_EQ(textOf(result.enclosure.value_or(Interval())), "4/3 7/5");
  }
}

TEST(Limits, TheBudgetKeepsTheTermsSoFar) {
  const Result result = evaluate("exp(sqrt(2))", termsRequest(5000), {Schedule::Width, 1024, 1}, Pace::Step);
  EXPECT_EQ(nameOf(result.status), "approximate");
  EXPECT_MENTIONS(endingOf(result), "budget");
  EXPECT_TRUE(joined(result.terms).starts_with("4,8,1,4,1,7,2,12"));
}

}  // namespace
}  // namespace cfscope
