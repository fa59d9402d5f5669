// What other programs print and books set, read as it is or refused with its meanings named.
#include <algorithm>

#include "language/parser.h"
#include "support/helpers.h"

namespace cfscope {
namespace {

/// The table writes a line break as \n.
std::string withLineBreaks(std::string text) {
  for (size_t at = 0; (at = text.find("\\n", at)) != std::string::npos;) text.replace(at, 2, "\n");
  return text;
}

std::string answerTo(const std::string& text) {
  const Result result = evaluate(text, termsRequest(25));
  return std::string(nameOf(result.status)) + " " + joined(result.terms);
}

// `same` must give the value, and `plain` too but with nothing to remark except the value of a list. `refused` must be
// refused with advice, and `flagged` that or carry a note. `either` may do one or the other.
TEST(Pasted, EveryRowOfTheTable) {
  for (const auto& row : table("cases/pasted.tsv")) {
    const std::string text = withLineBreaks(row[0]);
    const Result result = evaluate(text, termsRequest(25));
    SCOPED_TRACE(row[0] + " → " + result.reading + " " + endingOf(result));
    const bool advised =
        result.status == Status::Error && lowerCase(endingOf(result)).find("write") != std::string::npos;
    const bool flagged = advised || !result.notes.empty();
    if (row[1] == "flagged" || row[1] == "refused" || (row[1] == "either" && flagged)) {
      EXPECT_TRUE(row[1] == "refused" ? advised : flagged);
      continue;
    }
    EXPECT_NE(nameOf(result.status), "error");
    EXPECT_EQ(answerTo(text), answerTo(row[2]));
    EXPECT_EQ(answerTo(result.reading), answerTo(row[2]));
    const auto isValue = [](const std::string& note) { return note.starts_with("Its value is "); };
    EXPECT_TRUE(row[1] != "plain" ||
                (std::all_of(result.notes.begin(), result.notes.end(), isValue) && !result.respelled));
  }
}

// `same` must give the value, and so must both forms of its reading. `strict` may be refused with advice instead, and
// `refused` must be.
TEST(Pasted, ATextGetsTheValueThatWasMeantOrNone) {
  for (const auto& row : table("cases/meant.tsv")) {
    const Result result = evaluate(row[0], termsRequest(25));
    SCOPED_TRACE(row[0] + " → " + result.reading + " " + endingOf(result));
    if (row[1] == "refused" || (row[1] == "strict" && result.status == Status::Error)) {
      EXPECT_EQ(nameOf(result.status), "error");
      EXPECT_MENTIONS(lowerCase(endingOf(result)), "write");
      continue;
    }
    ASSERT_NE(nameOf(result.status), "error");
    for (const std::string& text : {row[0], result.reading, Expression(row[0]).reading()}) {
      EXPECT_EQ(answerTo(text), answerTo(row[2])) << text;
    }
    EXPECT_TRUE(row[1] != "strict" || !result.notes.empty());
  }
}

TEST(Pasted, NotesSayWhatAListOrAMatrixStandsFor) {
  for (const auto& [text, note] : std::vector<std::pair<std::string, std::string>>{
           {"[9,12,21,2]", "Its value is 4705/518."},
           {"[2;(1,2k+2,1)]", "With k = 1, 2, …, the terms are [2; 1, 4, 1, 1, 6, 1, ...]."},
           {"matrix(0,1;1,0;pi)", "The matrix stands for 1/x, with x = pi."},
           {"matrix(1,0,0,2;0,0,1,0;pi,e)", "The matrix stands for (xy + 2)/y, with x = pi and y = e."},
           {"bounds(0.34, 0.33)", "The simplest fraction in this range is 1/3."}}) {
    EXPECT_EQ(Expression(text).notes(), std::vector{note});
  }
}

TEST(Pasted, SumsFractionsAndRootsBecomePlainCalls) {
  for (const auto& [text, reading] : std::vector<std::pair<std::string, std::string>>{
           {"\\sum_{n=0}^{\\infty} \\frac{(-1)^n}{(2n+1)!} + 1", "sum((-1)^k/(2*k + 1)!, 0) + 1"},
           {"Σₖ₌₀^∞ 1/k!", "sum(1/k!, 0)"},
           {"∑_{j≥2} 2^-j", "sum(2^-k, 2)"},
           {"Sum[1/(n 2^n), {n, 1, Infinity}]", "sum(1/(k*2^k), 1)"},
           {"Sum[1/i!, {i, \\[Infinity]}]", "sum(1/k!)"},
           {"Sum(1/factorial(n), (n, 0, oo)).doit()", "sum(1/k!, 0)"},
           {"sum(1/n!, n = 0 .. infinity)", "sum(1/k!, 0)"},
           {"sum(1/n!, n, 0, inf)", "sum(1/k!, 0)"},
           {"suminf(n=0, n(n+1)/n!)", "sum(k*(k + 1)/k!, 0)"},
           {"ContinuedFractionK[n^2, 2 n + 1, {n, 1, Infinity}]", "kfrac(k^2, 2*k + 1)"},
           {"ContinuedFractionK[n + 1, {n, 0, ∞}]", "kfrac(1, k - 1 + 1)"},
           {"kfrac(-k(2k-1),34k^3+51k^2)", "kfrac(-k*(2*k - 1), 34*k^3 + 51*k^2)"},
           {"sum(k!^2/(2k)!)", "sum(k!^2/(2*k)!)"},
           {"polyroot(x^3-8x-10)", "polyroot(x^3 - 8*x - 10)"},
           {"polyroot(t^2-2,1,2)+polyroot(y^3-2)", "polyroot(x^2 - 2, 1, 2) + polyroot(x^3 - 2)"},
           {"Root[-2 + #1^3 &, 1, 0] # a cube root", "polyroot(-2 + x^3)"},
           {"CRootOf(x**5 - x - 1, 0)", "polyroot(x^5 - x - 1)"},
           {"RootOf(_Z^2-2, 1 .. 2)", "polyroot(x^2 - 2, 1, 2)"},
           {"Γ(1/3)+γ+\\Gamma(2)+\\gamma+Gamma[3]+EulerGamma+Euler",
            "gamma(1/3) + eulergamma + gamma(2) + eulergamma + gamma(3) + eulergamma + eulergamma"},
           {"BesselJ[0, 1]+J_2(3)+ζ(3)+Catalan", "besselj(0, 1) + besselj(2, 3) + zeta(3) + catalan"}}) {
    EXPECT_EQ(parse(text, {}).reading, reading);
    EXPECT_EQ(parse(reading, {}).reading, reading);
  }
  for (const char* text :
       {"Sum[k/n!, {n, 0, Infinity}]", "Sum[1/n, {n, 1, 10, 2}]", "sum(n=1, m, 1/n)", "\\sum_{n=1}^3\\sum_{m=1}^2 n",
        "2+3i", "2 x - 3", "\\sum 1/k!", "Root[#^3 - 2 &, 2]", "polyroot(x*y)", "polyroot(x^3-2)+x"}) {
    EXPECT_THROW(parse(text, {}), Error) << text;
  }
}

TEST(Pasted, ThePlainReadingOfEveryCaseIsItsOwn) {
  for (const std::string file : {"arithmetic", "functions", "typed", "more"}) {
    for (const auto& row : table("cases/" + file + ".tsv")) {
      if (row[1] != "terms" && row[1] != "exact") continue;
      const std::string reading = Expression(row[0]).plainReading();
      EXPECT_EQ(Expression(reading).plainReading(), reading);
      EXPECT_EQ(joined(evaluate(reading, termsRequest(25)).terms), row[2]) << reading;
    }
  }
}

TEST(Pasted, HintsFitTheMistake) {
  for (const auto& [text, hint] :
       std::vector<std::pair<std::string, std::string>>{{"rond(2)", "round"},
                                                        {"sqtr(2)", "sqrt"},
                                                        {"%i", "real numbers"},
                                                        {"%+1", "earlier output"},
                                                        {"7 % 2", "remainder"},
                                                        {"1.5 ± 2%", "two numbers for a range"},
                                                        {"oo", "finite"},
                                                        {"(2+5x)/(5+6x)", "matrix("},
                                                        {"x^2-61*y^2=1", "sqrt(61)"},
                                                        {"bound", "bounds"},
                                                        {"mount", "The constants"}}) {
    EXPECT_MENTIONS(endingOf(evaluate(text)), hint);
  }
}

TEST(Pasted, ANameOfTheCallersIsNoNotation) {
  Definitions definitions;
  definitions.series["cf"] = expSeries();
  definitions.terms["euler"] = definitions.terms["n"] = [](size_t) { return Integer(1); };
  EXPECT_EQ(Expression("cf(1/2)+euler+n", definitions).plainReading(), "cf(1/2) + euler + n");
}

TEST(Pasted, AFileIsOneNumberOnlyWhenItsLinesSaySo) {
  for (const char* text :
       {"# b-file\n0 3\n1 7\n\n", "1 100\n2 200", "1.7320508075\n688772935274", "12\\\n34", "[3, 7, 15,\n 1, 292]"}) {
    EXPECT_TRUE(holdsOneNumber(text)) << text;
  }
  for (const char* text : {"4 292", "4\n125", "3.14159265358979\n100", "3.14\n22\n7", "1 000\n2 000", "12 345\n67 890",
                           "%1 = 3\n%2 = 4", "pi\ne", "2.718281828459\n3.141592653589"}) {
    EXPECT_FALSE(holdsOneNumber(text)) << text;
  }
}

}  // namespace
}  // namespace cfscope
