// The compiler builds the machines that a teacher would write.
#include "support/helpers.h"

namespace cfscope {
namespace {

/// "formula | input | input"
std::string topMachine(const std::string& text) {
  Stepper stepper{Expression(text)};
  while (stepper.info(0).role == NodeInfo::Role::Function && stepper.next()) {
  }
  std::string description = formula(stepper.info(0).start.matrix);
  for (const NodeId input : stepper.info(0).inputs) description += " | " + stepper.info(input).label;
  return description;
}

TEST(Compiler, FusesWhatIsHomographic) {
  EXPECT_EQ(topMachine("pi/2"), "x/2 | π");
  EXPECT_EQ(topMachine("(3*pi+2)/(3*pi+1)"), "(3x + 2)/(3x + 1) | π");
  EXPECT_EQ(topMachine("2/(3-sqrt(2))"), "2/(−x + 3) | √2");
  EXPECT_EQ(topMachine("sqrt(3)+sqrt(3)"), "2x | √3");
}

TEST(Compiler, FusesWhatIsBihomographic) {
  EXPECT_EQ(topMachine("(2*e*sqrt(6)+e)/(e*sqrt(6)+sqrt(6))"), "(2xy + x)/(xy + y) | e | √6");
  EXPECT_EQ(topMachine("(pi+sqrt(2))/(e-sqrt(7))"), "x/y | π + √2 | e − √7");
}

TEST(Compiler, KeepsWhatIsWorthWatching) {
  EXPECT_EQ(topMachine("13/11+1/2"), "x + y | 13/11 | 1/2");
  EXPECT_EQ(topMachine("22/7"), "22/7");
  EXPECT_EQ(topMachine("sqrt(2)*sqrt(2)"), "xy | √2 | √2");
  EXPECT_EQ(topMachine("matrix(2, 0; 0, 4; pi/3)"), "x/2 | π/3");
  EXPECT_EQ(joined(topSteps("matrix(2, 0; 0, 4; pi/3)", 1)[0].state.matrix.cells), "2,0,0,4");
}

TEST(Compiler, ConstantsAloneShowTheirOwnMachines) {
  EXPECT_EQ(topMachine("pi"), "3 + x/60 | p₂");
  EXPECT_EQ(topMachine("e"), "x + 1 | y₂");
  EXPECT_EQ(topMachine("sqrt(11)"), "11/x");
}

TEST(Compiler, EqualSubexpressionsAreOneNode) {
  Stepper stepper{Expression("(pi+e)*(pi+e)*(pi+e)")};
  while (stepper.terms(0).size() < 3) stepper.next();
  size_t sums = 0;
  for (NodeId node = 0; node < stepper.nodeCount(); ++node) sums += stepper.info(node).label == "π + e" ? 1 : 0;
  EXPECT_EQ(sums, 1U);
}

TEST(Compiler, ALongSumOfNumbersKeepsItsValueAndTheEndsOfItsText) {
  const Expression sum("7" + repeated("+0.5-2", 30'000) + "+9");
  EXPECT_EQ(sum.rational(), Rational(7 - 45'000 + 9));
  EXPECT_TRUE(sum.reading().starts_with("7 + 0.5 − 2 + ") && sum.reading().ends_with(" + 0.5 − 2 + 9"))
      << sum.reading();
}

TEST(Compiler, EveryReductionIsNamed) {
  for (const auto& [text, reduction] : std::vector<std::pair<std::string, std::string>>{
           {"exp(sqrt(2))", "exp t = e · exp(t − 1)"},
           {"exp(-5/2)", "exp t = 1/(e² · √e)"},
           {"log(1000)", "log t = 7 + 2u · g₁, where u = (t − e⁷)/(t + e⁷) and g₁ = sum(u^(2k)/(2k + 1), 0)"},
           {"cos(3)", "cos t = −cos(t − π)"},
           {"sin(1)", "sin t = cos(t − π/2)"},
           {"asin(0.99)", "asin t = 2·asin(t/√(2 + 2√(1 − t²)))"},
           {"atan(-5)", "atan t = −π/2 − atan(1/t)"},
           {"cbrt(-5)", "root(t, 3) = −exp(log(−t)/3)"},
           {"abs(e-pi)", "|t| = −t"}}) {
    Stepper stepper{Expression(text)};
    while (stepper.terms(0).empty() && stepper.next()) {
    }
    EXPECT_EQ(stepper.info(0).reduction, reduction);
    EXPECT_EQ(stepper.info(0).identity.bindings.at(0).lettered().text(), "t");
    EXPECT_TRUE(stepper.info(0).identity.reason.ends_with('.')) << text;
  }
}

}  // namespace
}  // namespace cfscope
