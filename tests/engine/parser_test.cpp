// How text is read, and where each kind of error points.
#include "support/helpers.h"

namespace cfscope {
namespace {

void expectError(const std::string& text, size_t position, const std::string& words) {
  const Result result = evaluate(text);
  const Ending ending = result.ending.value_or(Ending());
  EXPECT_EQ(nameOf(result.status), "error") << text;
  EXPECT_EQ(ending.span.value_or(Span{9999, 0}).position, position) << text;
  EXPECT_MENTIONS(ending.message, words);
}

TEST(Parser, ShowsHowTheTextWasRead) {
  for (const auto& [text, reading] :
       std::vector<std::pair<std::string, std::string>>{{"-2^2", "−2²"},
                                                        {"(-2)^2", "(−2)²"},
                                                        {"2^3^4", "2^(3⁴)"},
                                                        {"pi^-12", "π⁻¹²"},
                                                        {"1/2/3", "(1/2)/3"},
                                                        {"log3(9)", "log(9, 3)"},
                                                        {"2pi", "2 · π"},
                                                        {"1/(2pi)", "1/(2 · π)"},
                                                        {"1-(2-3)", "1 − (2 − 3)"},
                                                        {"2e-1", "2e−1"},
                                                        {"2e - 1", "2 · e − 1"},
                                                        {"sin 2pi", "sin(2 · π)"},
                                                        {"√5/2", "√5/2"},
                                                        {"Log[2,8]", "log(8, 2)"},
                                                        {"sin(45°)", "sin(45°)"},
                                                        {"[1,2,(3,2k)]", "[1; 2, (3, 2 · k)]"},
                                                        {"0.1(6)", "0.1(6)"}}) {
    EXPECT_EQ(Expression(text).reading(), reading);
  }
}

TEST(Parser, ItsReadingsReadBack) {
  for (const std::string file : {"arithmetic", "functions", "typed", "more"}) {
    for (const auto& row : table("cases/" + file + ".tsv")) {
      if (row[1] != "terms" && row[1] != "exact") continue;
      const std::string reading = Expression(row[0]).reading();
      EXPECT_EQ(joined(evaluate(reading, termsRequest(25)).terms), row[2]) << reading;
    }
  }
}

TEST(Parser, Empty) { expectError("  ", 0, "Type an expression"); }
TEST(Parser, UnclosedBracket) { expectError("3*(1+2", 2, "never closed"); }
TEST(Parser, WrongCloser) { expectError("(1+2]", 0, "Add )"); }
TEST(Parser, UnopenedBracket) { expectError("1+2)", 3, "no matching"); }
TEST(Parser, MissingOperandAtTheEnd) { expectError("2+", 2, "missing after +"); }
TEST(Parser, MissingOperandInTheMiddle) { expectError("2+*3", 2, "missing before *"); }
TEST(Parser, MissingOperator) { expectError("2 3", 2, "operator is missing"); }
TEST(Parser, UnknownName) { expectError("1+sqr(2)", 2, "Did you mean sqrt?"); }
TEST(Parser, Variable) { expectError("x+1", 0, "no variables"); }
TEST(Parser, UnknownCharacter) { expectError("π+@", 2, "@"); }
TEST(Parser, BytesThatAreNotUtf8) { expectError("1+\xff", 2, "damaged"); }
TEST(Parser, DecimalComma) { expectError("3,14", 1, "3.14 for a decimal, or [3;14]"); }
TEST(Parser, CommaBesideAPoint) { expectError("3.14,5", 4, "neither a decimal point"); }
TEST(Parser, LooseFactorAfterDivision) { expectError("5+1/2pi", 2, "1/(2*pi) or (1/2)*pi"); }
TEST(Parser, TwoPoints) { expectError("1..2", 2, "one decimal point"); }
TEST(Parser, FunctionWithoutArgument) { expectError("1+sin", 2, "needs an argument"); }
TEST(Parser, TooManyArguments) { expectError("sqrt(1,5)", 0, "cannot take 2 arguments"); }
TEST(Parser, EmptyFraction) { expectError("[]", 1, "empty"); }
TEST(Parser, EmptyPeriod) { expectError("[1;()]", 4, "empty"); }
TEST(Parser, TermBelowOne) { expectError("[1;0,2,...]", 3, "at least 1"); }
TEST(Parser, TermsAfterTheDots) { expectError("[1;...,2]", 6, "Nothing may follow"); }
TEST(Parser, DigitOutsideItsBase) { expectError("12_2", 0, "base 2"); }
TEST(Parser, UnknownLatex) { expectError("1+\\alpha", 2, "Unknown name"); }
TEST(Parser, DivisionByZero) { expectError("1+pi/(2-2)", 2, "Division by zero in π/(2 − 2)"); }
TEST(Parser, DomainErrorFoundWhileRunning) {
  expectError("1+log(e-pi)", 2, "log(e − π) is undefined: e − π is not positive");
}

}  // namespace
}  // namespace cfscope
