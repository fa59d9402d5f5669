// What the screen knows beside the machines: algebra, Lagrange's method, and values too far to step to.
#include "model/view/lagrange_view.h"
#include "model/view/narrowing_view.h"
#include "model/view/staircase.h"
#include "support/every_view.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

struct Offers : Desk {
  /// Opens the link, and waits for all that is worked out beside the run.
  std::string offersAt(const std::string& link) {
    open(link);
    return offered();
  }

  std::string offered() {
    views.offers();
    while (viewer.work(std::chrono::milliseconds(50))) {
    }
    std::string labels;
    for (const Offer& offer : views.offers()) labels += offer.label + "|";
    return labels;
  }
};

TEST_F(Offers, AlgebraSaysWhatItProvesAndNothingOfOrdinaryValues) {
  EXPECT_EQ(offersAt("e=sqrt(2)*sqrt(2)&step=30"), "Algebra proves it to be 2. Why?|Run it simplified|");
  EXPECT_EQ(views.result().termCount, 0U);
  EXPECT_EQ(views.result().status, Status::Approximate);
  EXPECT_EQ(offersAt("e=phi^2"), "Algebra finds a period of 1 term. Why?|");
  EXPECT_EQ(offersAt("e=tan(pi/2)"), "Algebra proves it undefined. Why?|");
  EXPECT_EQ(offersAt("e=floor(cos(pi))+pi"), "Algebra simplifies it. Why?|Run it simplified|");
  for (const char* link : {"e=pi/2", "e=22/7", "e=exp(sqrt(2))", "e=sqrt(2)*sqrt(2)&predict=yes"}) {
    EXPECT_EQ(offersAt(link), "") << link;
  }
}

TEST_F(Offers, AlgebraDoesNotGiveAStallAwayBeforeItCanBeSeen) {
  EXPECT_EQ(offersAt("e=sqrt(2)*sqrt(2)&step=1"), "");
  EXPECT_EQ(offersAt("e=sqrt(2)*sqrt(2)&step=11&present=1"), "");
  EXPECT_MENTIONS(offersAt("e=sqrt(2)*sqrt(2)&step=12"), "Algebra proves it to be 2.");
}

TEST_F(Offers, OneClickRunsTheSimplifiedExpressionAndItsLinkOpensThere) {
  offersAt("e=sqrt(2)*sqrt(2)*pi&step=5");
  viewer.take(Offer::Action::Simplify);
  finish();
  key("ArrowRight", 2);
  const std::string link = writeLink(viewer.link());
  EXPECT_MENTIONS(link, "step=2&exact=1");
  const Matrix shown = viewer.document.run().stateAt(0, 2).matrix;
  EXPECT_EQ(shown.inputs(), 1U);

  offersAt("e=pi");
  EXPECT_EQ(offersAt(link), "Simplified by algebra. Why?|Run it as typed|");
  EXPECT_EQ(writeLink(viewer.link()), link);
  EXPECT_TRUE(viewer.document.run().stateAt(0, 2).matrix == shown);
  viewer.take(Offer::Action::AsTyped);
  finish();
  EXPECT_EQ(viewer.document.run().info(0).start.matrix.inputs(), 2U);
  EXPECT_FALSE(viewer.place().exact);
}

TEST_F(Offers, TheNarrowingMarksTheDistanceThatProvesIt) {
  offersAt("course=the-stall&stop=4");
  EXPECT_MENTIONS(views.picture(kNarrowing).spoken, "the value is 2, or else outside the green band: 1/8 or more away");
  // The row shows 1 to 115/36, and the band starts at 15/8.
  const NarrowingView view = narrowingView(recordOf(viewer.document.run()), 3, {viewer.scene().findings});
  EXPECT_NEAR(view.rows.back().band.value_or(Stretch()).from, (15.0 / 8 - 1) / (115.0 / 36 - 1), 1e-6);
  key("ArrowRight", 3);
  EXPECT_MENTIONS(views.picture(kNarrowing).spoken, "inside the green band, where algebra allows only 2");
  key("q");
  EXPECT_EQ(views.picture(kNarrowing).spoken.find("algebra"), std::string::npos);
}

TEST_F(Offers, FarAheadIsNotOfferedWhereItGetsNoFurther) {
  open("e=1%2Bkfrac((2k-1)%5E2,2)&step=200");
  views.offers();
  while (viewer.work(std::chrono::milliseconds(50))) views.offers();
  EXPECT_TRUE(views.offers().empty());
}

TEST_F(Offers, FarAheadIsOfferedWhereSteppingCannotGetThere) {
  EXPECT_MENTIONS(offersAt("e=exp(100000)"), "Far ahead");
  viewer.take(Offer::Action::FarAhead);
  offered();
  // From PARI/GP.
  EXPECT_EQ(viewer.farAhead.answer().value_or(FarAhead::Answer()).entry(0, 5).substr(0, 3), "2.8");
}

TEST(FarAhead, ALongListIsWrittenInSlices) {
  FarAhead far;
  far.start(Expression("e"), 30'000, false);
  while (far.work()) {
  }
  const auto answer = far.answer().value_or(FarAhead::Answer());
  EXPECT_TRUE(answer.text.starts_with("[2; 1, 2, 1, 1, 4, ") && answer.text.ends_with(", 1, 1, 20000, ...]"));
  EXPECT_MENTIONS(answer.summary, "20000, at place 29,999");
  // The convergent 1264/465.
  EXPECT_NEAR(answer.convergentDigits.at(8), std::log10(465), 1e-5);
}

TEST(Lagrange, ShowsThePolynomialOfEachTail) {
  // By hand: x³·P(3 + 1/x), twice.
  const std::vector<std::string> polynomials{"x³ − 8x − 10", "−7x³ + 19x² + 9x + 1", "10x³ − 66x² − 44x − 7"};
  for (size_t step = 1; step <= 6; ++step) {
    const Playback run = runAt("polyroot(x^3-8x-10)", step);
    ASSERT_TRUE(isLagrange(run));
    EXPECT_EQ(polynomialText(lagrangeView(recordOf(run), step).polynomial, 9), polynomials[(step - 1) / 2]);
    EXPECT_EQ(lagrangeView(recordOf(run), step).producing, step % 2 == 0);
  }
  EXPECT_MENTIONS(narrate(runAt("polyroot(x^3-8x-10)", 1)).sentence.unstyled(), "changes sign between 3 and 4");
  EXPECT_MENTIONS(exportText("grid-svg", runAt("polyroot(x^3-8x-10)", 2)), ">19<");
  EXPECT_MENTIONS(exportText("grid-latex", runAt("polyroot(x^3-8x-10)", 2)), "\\mbox{1} & \\mbox{6} & \\mbox{19}");
  EXPECT_MENTIONS(exportText("worksheet", runAt("polyroot(x^3-8x-10)", 4)),
                  "2. produce 3   " + polynomials[1] + "   P(3) = −7, P(4) = 22");
  EXPECT_FALSE(isLagrange(runAt("2*polyroot(x^3-8x-10)", 1)));
  for (const char* text : {"polyroot(x^99-x-1)", "polyroot(2x-3)", "polyroot(x^3-7x+7,1,3/2)", "polyroot(x)"}) {
    for (size_t step = 0; step < 7; ++step) lookAtEveryView(runAt(text, step));
  }
}

TEST(Staircases, ATypedFractionIsDrawnBesideItsRegularOne) {
  const std::vector<Staircase> stairs = staircases(recordOf(runAt("1+kfrac((2k-1)^2,2)", 7)));
  ASSERT_EQ(stairs.size(), 3U);
  EXPECT_MENTIONS(stairs[0].written(3).unstyled(), "1/(2 + 9/(2 + 25/(2 + ");
  EXPECT_EQ(staircases(recordOf(runAt("sum(1/k!)", 7))).size(), 2U);
}

}  // namespace
}  // namespace cfscope
