// The numbers in dialogs, panels and exports are the engine's, whole where they must be copied. Values are PARI/GP's.
#include <regex>

#include "interface/tab.h"

namespace cfscope {
namespace {

struct NumbersShown : testing::Test {
  MemoryHost host;
  Tab tab{host, "e=pi&step=0"};

  std::string exported(const std::string& name, const std::string& text, size_t step) {
    tab.run(text);
    tab.viewer.seek(step);
    tab.settle();
    return exportAlone(name, tab.viewer.document.run());
  }
};

TEST_F(NumbersShown, FarAheadListsNothingThatIsNotProven) {
  for (const char* text : {"sqrt(2)*sqrt(2)", "sin(pi/6)"}) {
    tab.run(text);
    tab.click({"Far ahead", "far-digits"});
    EXPECT_EQ(tab.find("far-entry-0"), nullptr) << text;
    tab.click("far-terms");
    EXPECT_EQ(tab.find("far-entry-1"), nullptr) << text;
    EXPECT_EQ(tab.words().find("Term 0 is 9"), std::string::npos);
    tab.click("close");
  }
}

TEST_F(NumbersShown, FarAheadShowsNothingOfAnEarlierExpression) {
  tab.click("Far ahead");
  tab.type("far-go", "3");
  EXPECT_MENTIONS(tab.words(), "Term 3 is 1, and its convergent is 355/113.");
  tab.click("close");
  tab.run("exp(sqrt(2))");
  tab.click("Far ahead");
  EXPECT_MENTIONS(tab.words(), "Term 0 is 4, and its convergent is 4/1.");
}

TEST_F(NumbersShown, EveryFieldReadsThousands) {
  tab.click({"Far ahead", "far-10000"});
  tab.type("far-go", "5,000");
  EXPECT_MENTIONS(tab.words(), "Term 5,000 is");
  tab.click({"close", "show-convergents"});
  tab.type("approximation", "10,000");
  EXPECT_MENTIONS(tab.words(), "355/113");
  tab.type("approximation", "10,000x");
  EXPECT_EQ(tab.words().find("355/113"), std::string::npos);
  tab.click("go-to");
  tab.type("step-number", "1 000", true);
  EXPECT_EQ(tab.viewer.document.run().step(), 1000U);
}

TEST_F(NumbersShown, PellsSolutionIsWhole) {
  EXPECT_MENTIONS(exported("convergents-worksheet-latex", "sqrt(61)", 46), "1766319049");
  tab.click("show-convergents");
  const std::string words = tab.words();
  EXPECT_MENTIONS(words, "p² − 61q² = 1 holds for p = 1766319049 and q = 226153980.");
  EXPECT_MENTIONS(words, "1766319049/226153980\n");
  EXPECT_MENTIONS(words, "Scroll");
}

TEST_F(NumbersShown, AKeyMarksAnEndThatIsNotReached) {
  const std::string sheet = exported("worksheet", "(sqrt(7)+1)/3", 7);
  EXPECT_MENTIONS(sheet, "range (9/2, 5)");
  const std::string later = exported("worksheet", "pi*e", 200);
  EXPECT_EQ(later.find("…"), std::string::npos);
}

TEST_F(NumbersShown, ASpreadsheetGetsLongIntegersAsTextAndNoSentence) {
  const std::string csv = exported("convergents-csv", "10^15+1/999999999999999", 5);
  EXPECT_MENTIONS(csv, "\r\n0,\"=\"\"1000000000000000\"\"\",");
  EXPECT_MENTIONS(csv, "\r\n1,999999999999999,");
  EXPECT_MENTIONS(exported("convergents", "10^15+1/999999999999999", 3), "1000000000000000/1\n");
  EXPECT_THROW(exported("convergents-csv", "pi/2", 1), Error);
}

TEST_F(NumbersShown, AnSvgLeavesTheSpacingOfALineToItsViewer) {
  EXPECT_MENTIONS(exported("narrowing-svg", "pi/2", 9), ">31</tspan><tspan");
}

TEST_F(NumbersShown, SomeTermsToComeShowOnAFullLine) {
  tab.viewer.seek(400);
  tab.press("t");
  const auto& texts = tab.ui.drawn().texts;
  const std::string next = tab.ui.views.termsToCome().at(0);
  const auto end = std::find_if(texts.begin(), texts.end(), [](const auto& text) { return text.text == "… ]"; });
  ASSERT_NE(end, texts.end());
  EXPECT_EQ((end - 8)->text, next);
}

TEST_F(NumbersShown, TheMapNeverCallsASettledFloorOpen) {
  Tab map(host, "e=sin(1)&step=0&panels=map");
  for (int press = 0; press < 60; ++press) {
    map.press("ArrowRight");
    static const std::regex kOneChoice(R"(could be \d+\.)");
    EXPECT_FALSE(std::regex_search(map.ui.views.narration().detail.unstyled(), kOneChoice)) << press;
  }
}

}  // namespace
}  // namespace cfscope
