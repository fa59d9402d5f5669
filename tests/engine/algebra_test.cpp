// Exact answers: the table, identities that are built to be true, and the same moved ever so slightly.
#include <random>

#include "exact/proof_budget.h"
#include "support/helpers.h"

namespace cfscope {
namespace {

Result exactly(const std::string& text, Pace pace = Pace::Stride) {
  return evaluate(text, termsRequest(25), {.exact = true}, pace);
}

void expectRow(const std::vector<std::string>& row, Pace pace) {
  const Result result = exactly(row[0], pace);
  SCOPED_TRACE(row[0] + ": " + endingOf(result) + " " + result.proof);
  const std::string& kind = row[1];
  if (kind == "error" || kind == "unproven") {
    EXPECT_EQ(result.status == Status::Error, kind == "error");
    EXPECT_MENTIONS(endingOf(result), kind == "error" ? row[2] : " ");
    EXPECT_TRUE(result.ending.has_value());
    return;
  }
  EXPECT_EQ(nameOf(result.status), kind == "exact" ? "exact" : "proven");
  const std::string length = result.period ? std::to_string(result.period->length) + ":" : "";
  EXPECT_EQ(length + joined(result.terms), row[2]);
  EXPECT_TRUE(kind == "terms" || !result.proof.empty());
}

TEST(Algebra, EveryRowOfTheTable) {
  for (const auto& row : table("cases/algebra.tsv")) {
    expectRow(row, Pace::Stride);
    if (row[1] != "terms") expectRow(row, Pace::Step);
  }
}

/// Two sides that are equal whatever A, B and C are. The first has a slot, ~, for a slight change of A.
std::pair<std::string, std::string> randomIdentity(std::mt19937& random) {
  static const std::vector<std::pair<std::string, std::string>> kIdentities{
      {"(sqrt(A~)+sqrt(B))^2", "A+B+2*sqrt(A*B)"},
      {"sqrt(A~+B+2*sqrt(A*B))", "sqrt(A)+sqrt(B)"},
      {"(cbrt(A~)+C)*(cbrt(A)^2-C*cbrt(A)+C^2)", "A+C^3"},
      {"1/(sqrt(A~+B)+sqrt(B))", "(sqrt(A+B)-sqrt(B))/A"},
      {"root(A~,4)^2*sqrt(B)", "sqrt(A*B)"},
      {"cos(pi*A/C)*cos(pi*B/C)*2~", "cos(pi*(A+B)/C)+cos(pi*(A-B)/C)"},
      {"log((A~)*B^C)", "log(A)+C*log(B)"},
      {"exp(sqrt(A~)+B/C)", "exp(sqrt(A))*root(e,C)^B"},
      {"(A~)^log(B)", "B^log(A)"},
      {"atan(1/(A~))+atan(1/B)", "atan((A+B)/(A*B-1))"},
      {"sin(A~+B/C)", "sin(A)*cos(B/C)+cos(A)*sin(B/C)"},
      {"(pi+A~)*(pi-B)/(e+C)", "(pi^2+(A-B)*pi-A*B)/(C+e)"},
      {"sinh(2*(A~)/C)", "2*sinh(A/C)*cosh(A/C)"}};
  auto [left, right] = kIdentities[random() % kIdentities.size()];
  for (const char letter : {'A', 'B', 'C'}) {
    const std::string number = std::to_string(2 + random() % (letter == 'C' ? 8 : 30));
    for (std::string* side : {&left, &right}) {
      for (size_t at = 0; (at = side->find(letter)) != std::string::npos;) side->replace(at, 1, number);
    }
  }
  return {left, right};
}

TEST(Algebra, ProvesSeededIdentitiesAndNoneOfTheirNeighbours) {
  std::mt19937 random(15);  // NOLINT(cert-msc51-cpp): the same numbers every run
  for (int i = 0; i < 100; ++i) {
    const auto [left, right] = randomIdentity(random);
    const auto places = static_cast<int64_t>(1 + random() % (i % 2 == 0 ? 2000 : 60));
    const std::string tiny = "+1e-" + std::to_string(places);
    const auto difference = [&, &left = left, &right = right](const std::string& inside, const std::string& beside) {
      return Expression(std::string(left).replace(left.find('~'), 1, inside).append(beside).append("-(" + right + ")"));
    };
    SCOPED_TRACE(difference(tiny, "").text());
    EXPECT_EQ(prove(difference("", "")).value, Rational(0));
    EXPECT_EQ(prove(difference("", tiny)).value, Rational(1, power(10, places)));
    EXPECT_NE(prove(difference(tiny, ""), {.budget = 10}).value, Rational(0));
  }
}

TEST(Algebra, ANearMissOfAQuadraticHasNoPeriod) {
  for (const char* text : {"sqrt(2)+cbrt(2)*1e-2000", "sqrt(2)+sqrt(3)*1e-30", "phi+exp(-200)", "cos(pi/5+1e-100)",
                           "1.41421356237309504880168872420969807856967187537694..."}) {
    const Findings findings = prove(Expression(text));
    EXPECT_FALSE(findings.quadratic || findings.period || findings.value) << text;
  }
}

TEST(Algebra, GivesTheFormAndPellsSolution) {
  // From quadunit in PARI/GP. The period of 61 is odd and that of 8 even.
  for (const auto& [text, form, pell] :
       std::vector<std::tuple<std::string, std::string, std::string>>{{"sqrt(61)", "√61", "1766319049,226153980"},
                                                                      {"2*sqrt(2)", "√8", "3,1"},
                                                                      {"phi^2", "(3 + √5)/2", ""},
                                                                      {"tan(15°)", "2 − √3", ""},
                                                                      {"(cos(pi/5)+1e-900)*4-4e-900", "1 + √5", ""},
                                                                      {"sqrt(7)/2", "√28/4", ""}}) {
    const Quadratic found = exactly(text).quadratic.value_or(Quadratic());
    EXPECT_EQ(formatQuadratic(found), form);
    EXPECT_EQ(found.pell ? joined(Terms{found.pell->x, found.pell->y}) : "", pell);
  }
}

TEST(Algebra, FindsALongPeriodInManySlices) {
  Algebra algebra(Expression("sqrt(10000000019)"));
  int pieces = 0;
  while (algebra.advance()) ++pieces;
  const Findings& findings = algebra.findings();
  EXPECT_EQ(findings.period, (Period{1, 124134}));
  const auto pell = findings.quadratic.value_or(Quadratic()).pell.value_or(Quadratic::Pell());
  EXPECT_EQ(Integer(pell.x * pell.x - Integer("10000000019") * pell.y * pell.y), 1);
  EXPECT_GT(pieces, 50);
}

TEST(Algebra, SaysHowFarAwayAnotherValueWouldBe) {
  // For √2·√2 − 2: u = 4, l = 1 and the degree is 2, so 1/4, which the rounding of logarithms halves.
  const Findings findings = prove(Expression("sqrt(2)*sqrt(2)"));
  EXPECT_EQ(findings.separation, Rational(1, 8));
  EXPECT_MENTIONS(findings.proof, "at least 1/8");
  EXPECT_EQ(prove(Expression("1-sqrt(2)*sqrt(2)/2")).separation, Rational(1, 16));
  EXPECT_FALSE(prove(Expression("log(e^2)")).separation);
}

TEST(Algebra, SimplifiesOnlyWhatNeedsIt) {
  EXPECT_EQ(simplified(Expression("floor(cos(pi))*(1/2+pi)")).plainReading(), "-1*(1/2 + pi)");
  EXPECT_FALSE(prove(Expression("13/11+1/2")).simplified);
  const Ending fault = exactly("1+cos(pi)+tan(pi/2)").ending.value_or(Ending());
  EXPECT_MENTIONS(fault.message, "tan(pi/2) is undefined");
  EXPECT_EQ(fault.span.value_or(Span()).position, 10U);
}

TEST(Algebra, WithoutTheOptionOnlyTheMessageChanges) {
  const Result stalled = evaluate("sqrt(2)*sqrt(2)");
  EXPECT_EQ(nameOf(stalled.status), "approximate");
  EXPECT_MENTIONS(endingOf(stalled), "Algebra proves that it is 2.");
  EXPECT_EQ(nameOf(evaluate("tan(pi/2)").status), "undecided");
  EXPECT_MENTIONS(endingOf(evaluate("tan(pi/2)")), "proves that tan(pi/2) is undefined");
  EXPECT_FALSE(evaluate("phi^2").period);
}

TEST(Algebra, LongExponentsTakeOneProduct) {
  EXPECT_EQ(prove(Expression("exp(1+10^-20000)*exp(-1-10^-20000)")).value, Rational(1));
  EXPECT_EQ(prove(Expression("log(exp(10^-30000))*10^30000")).value, Rational(1));
  EXPECT_EQ(prove(Expression("cos(4*10^30000*atan(1))")).value, Rational(1));
}

TEST(Algebra, AStepThatCannotPauseIsGivenUpBeforeTheBudgetEnds) {
  ProofBudget budget(100);
  const Integer longest = shifted(1, kMaxBits);
  budget.spendOnGcd(longest, longest);
  EXPECT_THROW(budget.spendOnGcd(longest, longest), OutOfReach);
  budget.startSlice();
  EXPECT_NO_THROW(budget.spendOnGcd(longest, longest));
}

TEST(Algebra, PastTheBudgetTheMachinesHaveTheLastWord) {
  std::string roots = "0";
  for (const int prime : {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71}) {
    roots += "+sqrt(" + std::to_string(prime) + ")";
  }
  const Result result = exactly("sqrt((" + roots + ")^2)/(" + roots + ")");
  EXPECT_EQ(nameOf(result.status), "approximate");
  EXPECT_EQ(result.proof, "");
}

}  // namespace
}  // namespace cfscope
