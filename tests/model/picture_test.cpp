// Typeset mathematics, and the panels that are pictures of a run.
#include "model/draw/svg_canvas.h"
#include "model/figure/map_layout.h"
#include "model/share/exports.h"
#include "model/share/latex.h"
#include "model/text/numbers.h"
#include "model/view/axis.h"
#include "model/view/listing.h"
#include "model/view/staircase.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

std::string spokenOf(Panel panel, const Playback& run) { return pictureOf(panel, run).spoken; }

Math mathFor(const std::string& text, Fractions fractions = Fractions::Stacked) {
  return mathOf(Expression(text).formula(), fractions);
}

TEST(Math, AFormulaIsSetAsABookSetsIt) {
  for (const auto& [text, latex] : std::vector<std::pair<std::string, std::string>>{
           {"sqrt(3/e+1)/(e+2)", R"(\frac{\sqrt{\frac{3}{e} + 1}}{e + 2})"},
           {"1/abs(e+1)+2^(1/3)", R"(\frac{1}{\left|{e + 1}\right|} + 2^{1/3})"},
           {"sqrt(sin(1))/2", R"(\frac{\sqrt{\operatorname{sin}\left({1}\right)}}{2})"},
           {"cbrt(2)+root(e,5)", R"(\sqrt[{3}]{2} + \sqrt[{5}]{e})"},
           {"(e^2)^2", R"(\left({e^{2}}\right)^{2})"}}) {
    EXPECT_EQ(latexOf(mathFor(text)), latex);
  }
  EXPECT_EQ(mathFor("polyroot(x^3-8x-10)").unstyled(), "(root of x³ − 8x − 10)");
  EXPECT_EQ(mathFor("1+kfrac((2k-1)^2,2)").unstyled(), "1 + K(k=1 to ∞) (2k − 1)²/2");
  EXPECT_EQ(mathFor("sum(1/(2k)!,0)^2").unstyled(), "(Σ(k=0 to ∞) 1/(2k)!)²");
  EXPECT_EQ(mathFor("1/(2pi)").withSlashes(0).unstyled(), "1/(2π)");
  EXPECT_EQ(mathFor("1" + repeated("+1/e", 50)).kind, Math::Kind::Text);
}

TEST(Math, WhatIsSetAndReadAloudHasTheSameValue) {
  for (const char* text : {"sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))", "-(1+pi)/2*e", "2^(pi/3)/5", "1/(2/e)", "(pi/2)^e",
                           "sqrt(2)^pi", "e*pi/(2*phi)", "1/abs(1-pi)/3"}) {
    EXPECT_EQ(joined(evaluate(mathFor(text).unstyled(), termsRequest(8)).terms),
              joined(evaluate(text, termsRequest(8)).terms))
        << text;
  }
}

TEST(Math, AFractionIsTallerAndNarrowerThanItsLine) {
  SvgCanvas canvas;
  const auto stacked = Typeset(canvas, mathFor("355/113"), {20}).extent();
  const auto line = Typeset(canvas, mathFor("355/113", Fractions::Inline), {20}).extent();
  EXPECT_GT(stacked.height(), 1.7F * line.height());
  EXPECT_LT(stacked.width, 0.6F * line.width);
  EXPECT_LE(Typeset::fitted(canvas, mathFor("123456789 + 987654321"), {20}, {80, 30}, 12).extent().width, 80);
}

TEST(Wording, AShortenedIntegerShowsItsSize) {
  EXPECT_EQ(sized(Integer("2360000000038"), 7), "2.36e12");
  EXPECT_EQ(sized(Integer("-216000000074"), 7), "−2.16e11");
  EXPECT_EQ(sized(Integer("999999999999"), 7), "1.00e12");
  EXPECT_EQ(sized(9'999'999, 7), "9999999");
}

TEST(Wording, TheEndsOfABoundHaveOneForm) {
  EXPECT_EQ(fromTo({{7, 5}, {3, 2}}), "7/5 to 3/2");
  EXPECT_EQ(fromTo({{138'977'123, 10'000'000}, {7259, 512}}), "13.89 to 14.18");
  EXPECT_EQ(fromTo({{31'234'567, 10'000'000}, {39'996'001, 10'000'000}}), "3.1234 to 3.9997");
}

TEST(Map, ATowerStandsUnderItsReductionAndItsSeries) {
  EXPECT_MENTIONS(spokenOf(kMap, runAt("exp(sqrt(2))", 0)),
                  "exp(√2) = e·exp(√2 − 1). with t = √2 − 1. y₁ = 1 + t · (1 + t/2 · (1 + t/3 · (");
  EXPECT_MENTIONS(spokenOf(kMap, runAt("sin(1)", 0)), "with v = (1 − π/2)². c₁ = 1 − v/2 · (1 − v/12 · (1 − v/30 · (");
  EXPECT_MENTIONS(spokenOf(kMap, runAt("log(1000)", 0)),
                  "log(1000) = 7 + 2u·g₁. with u = (1000 − e⁷)/(1000 + e⁷),  q = u²");
  EXPECT_MENTIONS(spokenOf(kMap, runAt("pi", 0)), "p₁ = 3 + 1/60 · (8 + 1/28 · (");
}

TEST(Map, LevelsThatDivideAreSetAsAFraction) {
  Definitions definitions;
  const auto level = [](int64_t n) -> Matrix { return {{0, toInteger(n), 1, 2}}; };
  const auto bound = [](int64_t n, const Interval&) -> Interval { return {Ratio(), {toInteger(n), 2}}; };
  definitions.series["mine"] = {"w", level, bound};
  Playback run{Expression("mine(1)", definitions)};
  run.finishWork();
  EXPECT_EQ(SeriesMath(run, 0, Letters::Named).nested(3, 0, 0).unstyled(), "1/(2 + 2/(2 + 3/(2 + w₄)))");
}

TEST(Map, ATypedTowerIsDrawnFromItsLevels) {
  EXPECT_MENTIONS(spokenOf(kMap, runAt("kfrac(k,k)", 0)), "1/(1 + 2/(2 + 3/(3 + ");
  for (const char* text : {"erf(1/2)", "sum(1/k!^2)+gamma(1/3)", "davison(1/2)", "kfrac(3-k,k)", "besselj(0,pi)"}) {
    Playback run = runAt(text, 0);
    for (int i = 0; i < 12; ++i) {
      EXPECT_MENTIONS(exportText("map-svg", run, {.following = true}), "<rect") << text;
      EXPECT_NE(narrateOnMap(run).sentence.unstyled(), "") << text;
      stepOnMap(run, {}, Travel::Forward);
      run.finishWork();
    }
  }
}

TEST(Map, ALevelHasItsBounds) {
  const Playback run = runAt("exp(sqrt(2))", 12);
  const MapView view(run, {}, false);
  const MapBox& level = view.box(view.column.at(view.towerAt.value_or(0) + 2));
  EXPECT_EQ(level.title.unstyled(), "y₃ = 1 + t·y₄/3");
  // The level is 1.15359 by PARI/GP.
  EXPECT_TRUE(level.prior.contains(level.value) && level.value.contains(Ratio(115'359, 100'000)));
  EXPECT_LT(level.value.width(), level.prior.width());
}

TEST(Map, EveryMachineHasANameOfItsOwnThatNeverChanges) {
  const char* text = "sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))+exp(1/3)*cos(1/5)";
  const Playback early = runAt(text, 0);
  const Playback late = runAt(text, 60);
  std::set<std::string> names;
  for (NodeId node = 0; node < late.nodeCount(); ++node) {
    if (late.stepCount(node) == 0) continue;
    EXPECT_TRUE(names.insert(nameOf(late, node)).second) << nameOf(late, node);
    EXPECT_TRUE(early.stepCount(node) == 0 || nameOf(early, node) == nameOf(late, node));
  }
  EXPECT_GT(names.size(), 25U);
}

TEST(Map, AChainOfSquaringsFoldsAndOpens) {
  const Playback run = runAt("log(1000)", 0);
  const Wiring folded(run, {}, 0);
  const auto head =
      std::find_if(folded.nodes().begin(), folded.nodes().end(), [&](NodeId node) { return folded.folded(node); });
  ASSERT_NE(head, folded.nodes().end());
  EXPECT_EQ(run.info(*head).label + " " + run.info(folded.inputsOf(*head).at(0)).label, "e⁷ e");
  EXPECT_EQ(Wiring(run, {*head}, 0).nodes().size(), folded.nodes().size() + 3);
}

TEST(Map, ADeepTowerFoldsItsMiddleAndKeepsTheMachineAtWork) {
  const Playback run = runAt("exp(1/2)", 6, 99);
  const MapView view(run, {}, false);
  const std::vector<MapRow> rows = mapRows(view, 7);
  size_t covered = 0;
  for (const MapRow& row : rows) covered += std::max<size_t>(row.folded, 1);
  EXPECT_LE(rows.back().at, 7);
  EXPECT_EQ(covered, rows.back().level);
  for (const size_t level : {1, 100}) {
    EXPECT_TRUE(
        std::any_of(rows.begin(), rows.end(), [&](const MapRow& row) { return row.node && row.level == level; }));
  }
}

TEST_F(Desk, OnTheMapAloneAClickerFollowsARequestDownAndItsAnswerUp) {
  open("e=exp(1%2F2)&step=3&present=1");
  std::vector<std::string> sentences;
  std::vector<std::string> links;
  for (int i = 0; i < 24; ++i) {
    links.push_back(writeLink(viewer.link()));
    sentences.push_back(views.narration().sentence.unstyled());
    key("PageDown");
  }
  const auto find = [&](const std::string& lead) {
    return std::find_if(sentences.begin(), sentences.end(),
                        [&](const std::string& text) { return text.starts_with(lead); });
  };
  EXPECT_TRUE(find("y₁ asks y₂") < find("y₂ asks y₃") && find("y₂ asks y₃") < find("y₃ passes") &&
              find("y₃ passes") < find("y₂ passes") && find("y₂ passes") < sentences.end());
  for (size_t i = links.size(); i-- > 0;) {
    key("PageUp");
    EXPECT_EQ(writeLink(viewer.link()), links[i]);
  }
  for (size_t i = 0; i < links.size(); ++i) {
    open("e=1");
    open(links[i]);
    EXPECT_EQ(views.narration().sentence.unstyled(), sentences[i]);
  }
}

TEST_F(Desk, SelectingAMachineOpensItsGridAndOneKeyReturns) {
  open("e=exp(1%2F2)&step=8&panels=map");
  viewer.choose(1);
  EXPECT_EQ(viewer.panels(), (Panels{kMap, kGrid}));
  key("m");
  EXPECT_EQ(writeLink(viewer.link()), "e=exp%281%2F2%29&step=8&panels=map&v=3");
}

TEST_F(Desk, EachKindOfExpressionHasItsPanels) {
  for (const char* link : {"e=415%2F93", "e=pi%2Be"}) {
    open(link);
    EXPECT_EQ(viewer.panels(), (Panels{kWorking, kGrid, kNarrowing})) << link;
  }
  open("e=sin(1)");
  EXPECT_EQ(viewer.panels(), (Panels{kMap, kWorking, kNarrowing}));
  open("e=sin(1)&panels=expression,code");
  EXPECT_EQ(viewer.panels(), (Panels{kMap, "code"}));
  open("e=pi%2Be&present=1");
  EXPECT_EQ(viewer.panels(), (Panels{kWorking, kGrid}));
  open("e=sin(1)&present=1");
  for (const Panel panel : {kNarrowing, kMap}) {
    key("n");
    EXPECT_EQ(viewer.panels(), Panels{panel});
  }
}

TEST_F(Desk, APanelThatMustMakeRoomSaysSo) {
  open("e=pi%2F2&panels=fraction,grid,range,narrowing");
  viewer.togglePanel("code");
  EXPECT_EQ(viewer.panels(), (Panels{kFraction, kGrid, kNarrowing, "code"}));
  EXPECT_EQ(notice(), "Range made room for Code.");
}

TEST_F(Desk, TypingLeavesALessonsPanelsAndQuestionsBehind) {
  open("course=ingest-and-produce&stop=7");
  viewer.load("pi/3");
  EXPECT_EQ(viewer.panels(), (Panels{kWorking, kGrid, kNarrowing}));
  EXPECT_FALSE(viewer.prediction.active());
}

TEST(Panels, EachHasItsContentAsText) {
  const Playback run = runAt("pi+sqrt(2)", 14);
  EXPECT_MENTIONS(spokenOf(kGrid, run), "Top row 599, 259, 562, 243. Bottom row 158, 47, 148, 44");
  EXPECT_MENTIONS(spokenOf(kRange, run), "The tail z is between 599/158 and 1663/397");
  for (const PanelKind& kind : panelKinds()) EXPECT_GT(spokenOf(kind.name, run).size(), 10U) << kind.name;
}

/// Every panel that the run has so far, as SVG. Each must have drawn some text.
std::string frameOf(const Playback& run) {
  std::string frame;
  for (const PanelKind& kind : panelKinds()) {
    if (!run.started() && kind.name != kMap) continue;
    SvgCanvas canvas;
    Pointing pointing;
    Drawing drawing{canvas, pointing};
    pictureOf(kind.name, run, {.following = true}).draw(drawing, {0, 0, 900, 500});
    const std::string svg = canvas.document({900, 500}, kind.name);
    EXPECT_MENTIONS(svg, "<text");
    frame += svg;
  }
  return frame;
}

TEST(Panels, AFrameMayComeBetweenAnyTwoPiecesOfWork) {
  for (const char* text : {"erfc(3)", "log(1000)", "gamma(pi)", "sin(69)+exp(e)", "atan(-5)^pi", "sum(pi^-k/k)"}) {
    const Options options{Schedule::Width, 200, 1};
    Playback watched(Expression(text), options);
    Playback unwatched(Expression(text), options);
    watched.seek(0, 3);
    unwatched.seek(0, 3);
    int spans = 0;
    for (; spans < 120 && watched.work(); ++spans) {
      SCOPED_TRACE(text + (", piece " + std::to_string(spans)));
      const std::string frame = frameOf(watched);
      EXPECT_TRUE(frameOf(watched) == frame) << "Drawing changed the picture.";
    }
    EXPECT_GT(spans, 0) << text;
    watched.finishWork();
    unwatched.finishWork();
    EXPECT_TRUE(frameOf(watched) == frameOf(unwatched)) << text << " ends in another picture if it is watched";
  }
}

TEST_F(Desk, TheTermsToComeShowUnlessTheyWouldSpoilAPrediction) {
  open("e=pi&step=0");
  key("t");
  while (views.termsToCome().empty()) ASSERT_TRUE(viewer.work({}) || !views.termsToCome().empty());
  EXPECT_EQ(views.termsToCome().at(4), "292");
  EXPECT_TRUE(Viewer(host).settings.termsToCome);
  key("q");
  EXPECT_TRUE(views.termsToCome().empty());
}

TEST(Fraction, TheStaircasesEndInTheTailsThatTheMachineTies) {
  EXPECT_EQ(spokenOf(kFraction, runAt("pi/2", 8)),
            "π = 3 + 1/(7 + 1/(15 + 1/(1 + 1/x))). π/2 = 1 + 1/(1 + 1/(1 + 1/(3 + 1/z))). z = (32x + 30)/(x + 1)");
  EXPECT_EQ(staircases(recordOf(runAt("22/7", 9))).back().written(6).unstyled(), "22/7 = 3 + 1/7");
  EXPECT_EQ(staircases(recordOf(runAt("pi/2", 8)))[0].written(3).unstyled(), "π = 3 + 1/(⋯ + 1/(1 + 1/x))");
  EXPECT_MENTIONS(exportText("fraction-latex", runAt("pi/2", 1)), "3 + \\cfrac{1}{x}");
}

TEST(Code, ExactlyOneLineIsLitAtEveryStepOfEveryKindOfMachine) {
  for (const char* text : {"415/93", "pi/2", "[1;2]+e", "sqrt(11)", "sqrt(pi)", "exp(1/2)", "sin(1)", "digits(pi)"}) {
    Playback run = runAt(text, 0);
    for (int event = 0; event < 40; ++event) {
      const auto lines = listingOf(recordOf(run));
      EXPECT_EQ(std::count_if(lines.begin(), lines.end(), [](const ListingLine& line) { return line.current; }), 1)
          << text;
      run.stepInto();
      run.finishWork();
    }
  }
  EXPECT_MENTIONS(spokenOf("code", runAt("pi/2", 9)), "(31 to 32). Now: produce k: subtract, flip (31)");
}

TEST(Code, GospersLoopHasNoBounds) {
  Playback run(Expression("pi+sqrt(2)"), {Schedule::Gosper});
  run.seek(0, 2);
  run.finishWork();
  EXPECT_EQ(spokenOf("code", run).find("bound"), std::string::npos);
}

TEST(Axis, PlacesLongNumbersHoweverShortItIs) {
  for (const int64_t exponent : {300, 900'000}) {
    const Integer unit = power(3, exponent);
    for (const Integer& start : {Integer(1), Integer(-unit / 7), Integer(unit * 1000)}) {
      const Axis axis({{start, unit}, {start + 8, unit}});
      EXPECT_FLOAT_EQ(axis.at({start + 3, unit}), 0.375F);
      EXPECT_FLOAT_EQ(axis.at({start + unit, unit}), 1);
    }
  }
}

TEST(Axis, StridesAreRoundEvenBesideAPowerOfTen) {
  for (const int64_t exponent : {-400, -6, -1, 0, 1, 3, 400}) {
    const Ratio unit = powerOfTen(exponent);
    const Ratio hair = unit * powerOfTen(-30);
    for (const auto& [lead, next] : {std::pair{1, 2}, {2, 5}, {5, 10}}) {
      EXPECT_TRUE(roundSpacing(lead * unit - hair) == lead * unit) << lead << "e" << exponent;
      EXPECT_TRUE(roundSpacing(lead * unit) == lead * unit) << lead << "e" << exponent;
      EXPECT_TRUE(roundSpacing(lead * unit + hair) == next * unit) << lead << "e" << exponent;
    }
  }
}

TEST(Squares, EuclidCutsThem) {
  EXPECT_EQ(spokenOf(kSquares, runAt("415/93", 3)), "4 squares of 93, 2 of 43, 6 of 7. Left: 7 by 1.");
  // Two sides that round alike.
  EXPECT_EQ(spokenOf(kSquares, runAt("(10^20+7)/(10^20+1)", 0)), "A rectangle of 1000…07 by 1000…01.");
}

}  // namespace
}  // namespace cfscope
