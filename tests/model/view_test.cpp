// What the panels are given to draw.
#include <cmath>
#include <numeric>

#include "model/text/numbers.h"
#include "model/view/convergents_view.h"
#include "model/view/grid_view.h"
#include "support/every_view.h"
#include "support/model_helpers.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

/// Rows from the top and columns from the left, with a dot for a blank.
std::vector<std::string> picture(const GridView& view) {
  std::vector<std::vector<std::string>> cells(view.rows() + 1, std::vector<std::string>(view.columns() + 1, "."));
  for (const auto& cell : view.cells) cells[cell.row + 1][view.columns() - 1 - cell.column] = cell.value.get_str();
  for (const auto& term : view.ingested) cells[0][view.columns() - 1 - term.column] = term.value.value_or(0).get_str();
  for (const auto& term : view.produced) cells[term.row + 1].back() = term.value.value_or(0).get_str();
  std::vector<std::string> rows;
  for (const auto& row : cells) {
    rows.emplace_back();
    for (const std::string& cell : row) rows.back() += (rows.back().empty() ? "" : " ") + cell;
  }
  return rows;
}

TEST(Grid, HalfOfPiHasEveryCellOfThePapers) {
  std::vector<std::string> expected;
  for (const auto& row : table("cases/paper_grid.txt")) expected.push_back(row[0]);
  EXPECT_EQ(picture(gridView(recordOf(runAt("pi/2", 9)), 100)), expected);
}

TEST(Grid, TwoInputsHaveFourColumnsAndAPairOfRowsForEachIngest) {
  // The matrices of π + √2 from step 9 to 14, worked by hand from the paper's rules.
  const GridView view = gridView(recordOf(runAt("pi+sqrt(2)", 14)), 5);
  const std::vector<std::string> rows = picture(view);
  EXPECT_EQ(std::vector(rows.begin() + 1, rows.end()),
            (std::vector<std::string>{"530 212 35 14 .", "287 136 19 9 .", "243 76 16 5 1", "44 60 3 4 1",
                                      "259 81 243 76 .", "47 64 44 60 .", "599 259 562 243 .", "158 47 148 44 ."}));
  EXPECT_EQ(view.recipes.at(1).unstyled(), "New = 2 × the old number + the one to the right of that.");
}

TEST(Grid, AStepThatChangesNoNumberDoesNotRepeatTheLastRule) {
  EXPECT_EQ(gridView(recordOf(runAt("pi+sqrt(2)", 40)), 5).recipes.at(0).unstyled(), "A bound changes no number.");
}

TEST(Grid, BesideTheWorkingItsFormulaHasTheSamePrime) {
  GridView view = gridView(recordOf(runAt("pi+sqrt(2)", 14)), 5);
  view.primed = true;
  EXPECT_EQ(view.spelt(9).formula.unstyled(), "z = (599xy′ + 259x + 562y′ + 243)/(158xy′ + 47x + 148y′ + 44)");
}

TEST(Narration, UnderTheWorkingItSpeaksOfTheSameMoment) {
  const auto headlineAt = [](const std::string& text, size_t step) {
    const Narration told = narrate(runAt(text, step), true);
    return (told.sentence + told.outlook).unstyled();
  };
  EXPECT_EQ(headlineAt("pi/2", 4), "Ingest 7 from x. Now the floor of z is known: 1.");
  EXPECT_EQ(headlineAt("pi+sqrt(2)", 14), "Ingest 2 from y. The floor of z is not known yet.");
  EXPECT_MENTIONS(headlineAt("pi+sqrt(2)", 40), "The floor of z could be from 8 to 10");
}

TEST(Grid, EachNumberOfTwoInputsIsKeptOrMadeAsItsRecipeSays) {
  const Playback run = runAt("(pi+1)/(e-sqrt(2))*pi", 60);
  const GridView view = gridView(recordOf(run), 60);
  ASSERT_EQ(view.columns(), 4);
  size_t kept = 0;
  for (const GridView::Cell& cell : view.cells) {
    const Event& event = run.event(0, cell.step);
    if (!isIngest(event.op)) continue;
    const GridView::Cell& old = view.cells[cell.from.at(0)];
    const int partner = event.op == Op::IngestX ? 2 : 1;
    kept += cell.kept ? 1 : 0;
    EXPECT_EQ(old.column, cell.column + (cell.kept ? partner : 0));
    EXPECT_EQ(cell.value, cell.kept ? old.value : event.term * old.value + view.cells[cell.from.at(1)].value);
  }
  EXPECT_EQ(kept, 4 * view.ingested.size());
  EXPECT_GT(kept, 40U);
}

TEST(Grid, TheStepThatFindsAPeriodMarksTheEarlierWindow) {
  EXPECT_FALSE(gridView(recordOf(runAt("sqrt(11)", 4)), 100).repeated);
  EXPECT_EQ(gridView(recordOf(runAt("sqrt(11)", 6)), 100).repeated.value_or(GridView::Window()).row, 1);
}

TEST(Grid, TheWindowAlwaysHoldsTheMatrixAndCellsComeFromTheirSources) {
  for (const char* text : {"pi/2", "13/11+1/2", "digits(pi)", "digits(5/4)", "sqrt(pi)", "exp(sqrt(2))"}) {
    for (size_t step = 0; step < 30; ++step) {
      const Playback run = runAt(text, step);
      const GridView view = gridView(recordOf(run), 12);
      Matrix window = view.matrix;
      size_t found = 0;
      for (const auto& cell : view.cells) {
        if (cell.column < view.window.column || cell.row < view.window.row) continue;
        window.cells.at((cell.row - view.window.row) * view.windowColumns() + view.columns() - 1 - cell.column) =
            cell.value;
        ++found;
        const Event& made = run.event(0, cell.step);
        if (cell.from.size() == 2 && made.op == Op::Produce) {
          EXPECT_EQ(cell.value, view.cells[cell.from[0]].value - made.term * view.cells[cell.from[1]].value);
        }
      }
      EXPECT_EQ(found, window.cells.size());
      EXPECT_TRUE(window == run.stateAt(0, run.step()).matrix) << text << " at step " << step;
    }
  }
}

TEST(Narration, SaysWhatHappenedAndWhy) {
  const Narration produce = narrate(runAt("pi/2", 9));
  EXPECT_EQ(produce.sentence.unstyled(),
            "The tail z was strictly between 31 and 32, so produce the term 31: subtract it and flip.");
  EXPECT_EQ(narrate(runAt("pi/2", 8)).outlook.unstyled(), " Now the floor is known: 31.");
  EXPECT_MENTIONS(produce.detail.unstyled(), "32 − 31×1 = 1,   30 − 31×1 = −1");
  EXPECT_MENTIONS(narrate(runAt("pi/2", 4)).detail.unstyled(), "7×1 + 1 = 8,   7×1 − 1 = 6");
  EXPECT_EQ(narrate(runAt("sqrt(2)*sqrt(2)", 9)).sentence.unstyled(),
            "The value is between 49/25 and 100/49. The integer 2 is inside, so the floor could be 1 or 2.");
  EXPECT_EQ(narrate(runAt("exp(sqrt(2))", 0)).sentence.unstyled(), "f = exp(√2) = e·exp(√2 − 1).");
  EXPECT_MENTIONS(narrate(runAt("exp(pi*sqrt(163))", 73)).sentence.unstyled(),
                  "very near 262537412640768744 − 7.5e−13,");
  EXPECT_MENTIONS(narrate(runAt("exp(1/2)", 3)).sentence.unstyled(), "It may reach 2, so the floor could be 1 or 2.");
  EXPECT_MENTIONS(narrate(runAt("sqrt(11)", 6)).sentence.unstyled(), "repeat for ever");
  EXPECT_MENTIONS(narrate(runAt("log(e-pi)", 0)).sentence.unstyled(), "is undefined");
}

TEST(ResultView, ALikelyTermIsNeverProven) {
  for (const size_t step : {9, 300, 5000}) {
    const ResultView view = resultView(runAt("sqrt(2)*sqrt(2)", step), true);
    EXPECT_TRUE(view.terms.empty());
    EXPECT_EQ(view.open, "2?");
    EXPECT_EQ(view.status, Status::Approximate);
    EXPECT_MENTIONS(view.note.unstyled(), "not proven");
  }
  EXPECT_EQ(resultView(runAt("sqrt(2)*sqrt(2)", 9)).decimals, "1.96 … 2.0409");
}

TEST(ResultView, WhatMayBeUndefinedHasNoTerm) {
  for (const char* text : {"sqrt(bounds(-5,0))", "sqrt(bounds(-5,0.2))"}) {
    for (size_t step = 0; step < 8; ++step) {
      const Playback run = runAt(text, step);
      EXPECT_EQ(resultView(run).termCount, 0U) << text;
      EXPECT_EQ(resultView(run).status, Status::Approximate) << text;
      EXPECT_TRUE(termsSoFar(run).empty()) << text;
    }
    const Playback run = runAt(text, 8);
    EXPECT_FALSE(run.produceSteps(0).empty()) << text;
    EXPECT_EQ(resultView(run).enclosure, "if it is defined") << text;
    EXPECT_EQ((resultView(run).note.unstyled() + narrate(run).sentence.unstyled()).find("exact"), std::string::npos)
        << text;
  }
}

TEST(ResultView, ShowsSettledDecimalsTheEnclosureAndThePeriod) {
  const ResultView view = resultView(runAt("pi/2", 9));
  EXPECT_EQ(view.decimals, "1.5707…");
  EXPECT_EQ(view.enclosure, "between 344/219 and 355/226");
  EXPECT_EQ(resultView(runAt("sqrt(7)/2", 13)).note.unstyled(), "");
  EXPECT_EQ(resultView(runAt("sqrt(7)/2", 14)).note.unstyled(), "repeats: [1; (3, 10, 3, 2)]");
  EXPECT_EQ(resultView(runAt("1/(sqrt(2)*sqrt(2)-2)", 9999)).status, Status::Undecided);
}

TEST(RangeView, CornersOfAHugeValueKeepTheirEnds) {
  const auto cornersAt = [](size_t step) {
    return std::get<TailSquare>(rangeView(recordOf(runAt("exp(pi*sqrt(163))", step)), false).plot).corners;
  };
  EXPECT_MENTIONS(cornersAt(52)[0], "…74");
  // Here all four would read "…744 − 7.5e−13", though they differ.
  EXPECT_EQ(cornersAt(73)[0], "");
}

TEST(RangeView, ShowsTheCornersAndWhereTheFloorChanges) {
  const auto square = std::get<TailSquare>(rangeView(recordOf(runAt("sqrt(2)*sqrt(2)", 9)), false).plot);
  EXPECT_EQ(square.corners, (std::array<std::string, 4>{"100/49", "70/35", "70/35", "49/25"}));
  ASSERT_EQ(square.borders.size(), 1U);
  EXPECT_GT(borderAt(square.borders[0], {0, 0}), 0);
  EXPECT_EQ(borderAt(square.borders[0], {0, 1}), 0);
  EXPECT_LT(borderAt(square.borders[0], {1, 1}), 0);

  const auto line = std::get<NumberLine>(rangeView(recordOf(runAt("pi/2", 9)), false).plot);
  EXPECT_EQ(line.lo.label.unstyled(), "x → 1: 62/2");
  EXPECT_EQ(line.hi.label.unstyled(), "x → ∞: 32/1");
  EXPECT_FLOAT_EQ(line.lo.at, line.ticks[1].at);
  EXPECT_EQ(line.ticks[1].label, "31");
}

/// Holds the views against the engine's own state, and against the terms that the other pace has found.
void expectTrueViews(const Playback& run, const Terms& known) {
  const std::span<const Integer> shown = termsSoFar(run);
  EXPECT_EQ(resultView(run).termCount, shown.size());
  for (size_t i = 0; i < std::min(shown.size(), known.size()); ++i) EXPECT_EQ(shown[i], known[i]);
  EXPECT_NE(narrateOnMap(run).sentence.unstyled(), "");
  if (!run.started()) return;

  const MachineRecord machine = recordOf(run);
  const Matrix matrix = machine.state().matrix;
  std::string cells = "Top row ";
  for (size_t i = 0; i < matrix.cells.size(); ++i) {
    cells += (i == 0 ? "" : i == matrix.columns() ? ". Bottom row " : ", ") + inFull(matrix.cells[i]);
  }
  // Euclid's grid leaves out the column of zeros.
  if (machine.inputs.empty() && !machine.state().fixedPoint) {
    cells = "Top " + inFull(matrix.top(1)) + ". Bottom " + inFull(matrix.bottom(1));
  }
  if (matrix.bits() < 64) {
    EXPECT_MENTIONS(pictureOf(kGrid, run).spoken, cells);
  }
  for (const PanelKind& kind : panelKinds()) EXPECT_NE(pictureOf(kind.name, run).spoken, "") << kind.name;

  const Event& event = machine.lastEvent();
  if ((event.op != Op::Produce && !isIngest(event.op)) || abs(event.term) > 999) return;
  EXPECT_MENTIONS(narrate(run).sentence.unstyled(), inFull(event.term));
  if (event.op != Op::Produce || machine.state().fixedPoint) return;
  const Question question = questionOn(machine).value_or(Question());
  EXPECT_EQ(question.choices.at(question.right), "Produce " + inFull(event.term));
}

TEST(Views, EachAgreesWithTheEngineAtEveryEventOfAnyRun) {
  // The first has two live inputs and an infinite tail.
  std::vector<std::string> texts{"0*pi*e",
                                 "matrix(0,0,0,0; 0,0,0,0; pi, e)",
                                 "sqrt(floor(pi)+1)",
                                 "sqrt(pi-pi)",
                                 "digits(0*pi*e)",
                                 "digits(5/4)",
                                 "1/(1.0...-1)"};
  for (uint64_t seed = 1; seed <= 60; ++seed) {
    const oracle::Sample sample = oracle::randomSample(seed, oracle::Mix::Functions, 200);
    if (sample.kind == oracle::Sample::Kind::Defined && !sample.clipped) texts.push_back(sample.text);
  }
  for (const std::string& text : texts) {
    const Terms known = text.starts_with("digits") ? Terms() : evaluate(text).terms;
    Playback run = runAt(text, 0);
    for (int event = 0; event < 20; ++event) {
      SCOPED_TRACE(text + ", event " + std::to_string(event));
      EXPECT_NO_THROW(lookAtEveryView(run));
      expectTrueViews(run, known);
      run.stepInto();
      run.finishWork();
    }
  }
}

TEST(Convergents, EachHasItsErrorAndTheNewestItsWorkings) {
  const Result fine = evaluate("pi", termsRequest(20));
  const std::string spoken = convergentsView(runAt("103993/33102", 4), 10, nullptr, &fine, nullptr).spoken();
  for (const char* part : {"22/7, error +0.0013", "333/106, error −8.3e−5", "355/113, error +2.7e−7",
                           "355 = 1×333 + 22,   113 = 1×106 + 7", "355×106 − 333×113 = 1"}) {
    EXPECT_MENTIONS(spoken, part);
  }
}

TEST(FarAhead, StatisticsOfPi) {
  FarAhead far;
  far.start(Expression("pi"), 10'000, false);
  while (far.work()) {
  }
  const auto answer = far.answer().value_or(FarAhead::Answer());
  // From PARI/GP.
  EXPECT_EQ(answer.entry(431, 9) + " " + answer.convergent(3, 9), "20776 355/113");
  EXPECT_MENTIONS(answer.summary, "20776, at place 431");
  EXPECT_NEAR(answer.statistics.found[0], 4206.0 / 9999, 1e-9);
  EXPECT_NEAR(answer.statistics.geometricMeans.back(), 2.663028278, 1e-8);
  EXPECT_NEAR(answer.statistics.expected[0], std::log2(4.0 / 3), 1e-9);
  EXPECT_NEAR(std::accumulate(answer.statistics.expected.begin(), answer.statistics.expected.end(), 0.0), 1, 1e-9);
}

}  // namespace
}  // namespace cfscope
