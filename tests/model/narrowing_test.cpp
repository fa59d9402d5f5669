// The Narrowing: its walls, cells and decimals, held to the textbook's formulas and to MPFR's values.
#include "model/text/numbers.h"
#include "model/view/narrowing_view.h"
#include "support/model_helpers.h"
#include "support/oracle.h"
#include "support/referee.h"

namespace cfscope {
namespace {

NarrowingView narrowingAt(const std::string& text, size_t step, NodeId node = 0) {
  return narrowingView(recordOf(runAt(text, step, node)), 6);
}

std::string endsIn(const NarrowingRow& row) { return row.ends[0].unstyled() + " " + row.ends.back().unstyled(); }
std::string settledIn(const NarrowingRow& row) { return row.ends[0].spans[0].text; }

TEST(Narrowing, SaysWhyTheNextTermIsKnownOrIsNot) {
  for (const auto& [text, step, verdict] : std::vector<std::tuple<std::string, size_t, std::string>>{
           {"pi/2", 0, "Nothing bounds the value yet"},
           {"pi/2", 7, "The bar crosses the wall 344/219. Left of it the next term is 30; right of it, 31."},
           {"pi/2", 8, "The whole bar lies between the walls 344/219 and 355/226, so the next term is 31."},
           {"pi/2", 9, "The whole bar lies between the walls 344/219 and 355/226, which proves the term 31."},
           {"pi+sqrt(2)", 14, "The bar crosses the wall 41/9. Left of it the next term is 4; right of it, 3."},
           {"-pi", 1, "between the walls −4 and −3, so the next term is −4."},
           {"sqrt(2)*sqrt(2)", 30, "Magnified again, the bar still crosses the wall 2."},
           {"exp(1/2)", 3, "The bar reaches the wall 2. Short of it the next term is 1; on it, 2."},
           {"pi", 1, "but by an a-priori bound"},
           {"415/93", 2, "The dot lies between the walls 13/3 and 9/2, which proves the term 2."},
           {"415/93", 5, "The value is exactly the wall 415/93, so 7 is the last term."},
           {"exp(pi*sqrt(163))", 52, "the wall 262537412640768744. Left of it the next term is 262537412640768743;"}}) {
    EXPECT_MENTIONS(narrowingAt(text, step).verdict.unstyled(), verdict) << text << " at " << step;
  }
  EXPECT_MENTIONS(narrowingAt("digits(pi)", 9, 2).verdict.unstyled(),
                  "walls 3.141 and 3.142, which proves the digit 1.");
}

TEST(Narrowing, ARationalFallsIntoACellInEachRowAndAtLastOntoAWall) {
  const NarrowingView view = narrowingAt("415/93", 5);
  ASSERT_EQ(view.rows.size(), 4U);
  for (const NarrowingRow& row : view.rows) {
    EXPECT_TRUE(row.lit && row.bar.from == row.bar.to);
    EXPECT_EQ(row.onWall, &row == &view.rows.back());
  }
}

TEST(Narrowing, TheEndsAreRoundedOutwardAndTheirSharedDigitsMarked) {
  // 107/24 to 65/14
  EXPECT_EQ(endsIn(narrowingAt("pi+sqrt(2)", 5).rows.back()), "4.45 4.65");
  EXPECT_EQ(settledIn(narrowingAt("pi+sqrt(2)", 5).rows.back()), "4.");
  EXPECT_EQ(settledIn(narrowingAt("sqrt(2)*sqrt(2)", 300).rows.back()), "");
  EXPECT_MENTIONS(endsIn(narrowingAt("pi/10^20", 9).rows.back()), "e−20 3.14");
  const DecimalEnds carried =
      decimalEndsOf({{power(10, 40) / 2 - 3, power(10, 40)}, {power(10, 40) / 2 + 20, power(10, 40)}}, -129);
  EXPECT_EQ(carried.ends[0] + " " + carried.ends[1], "0.499…99997 0.500…00020");
  EXPECT_EQ(carried.settled, 2U);
}

TEST(Narrowing, StaysTrueFarBelowTheSmallestDouble) {
  const NarrowingView view = narrowingAt("[1;(1)]", 2401);
  const NarrowingRow& row = view.rows.back();
  // F(1202)/F(1201) and F(1203)/F(1202) to 503 places, by PARI/GP.
  EXPECT_EQ(endsIn(row), "1.618…10108 1.618…10141");
  // The cell of the term 1 is 1/φ² of the cell above, and the bar fills it.
  EXPECT_NEAR(
      (row.bar.to - row.bar.from) * (row.source.to - row.source.from) / (view.rows[4].bar.to - view.rows[4].bar.from),
      0.381966, 1e-4);
  EXPECT_MENTIONS(row.tip,
                  "Width " + scientific({1, Integer::fibonacci(1201) * Integer::fibonacci(1202)}, Rounding::Up));
}

TEST(Narrowing, AnOpenEndOnAWallDoesNotReachTheCellBeyond) {
  // The tail is (30x + 2)/x for an x above 1, so it is below 32.
  const NarrowingView view = narrowingView(recordOf(runAt("pi/2", 7)), 6);
  std::vector<std::string> possible;
  for (const NarrowingRow::Cell& cell : view.rows.back().cells) {
    if (cell.underBar) possible.push_back(cell.term[0].unstyled());
  }
  EXPECT_EQ(possible, (std::vector<std::string>{"30", "31"}));
}

TEST(Narrowing, PredictModeKeepsTheNewestTermToItself) {
  const NarrowingView view = narrowingView(recordOf(runAt("pi/2", 8)), 6, {.predicting = true});
  EXPECT_FALSE(view.rows.back().lit);
  for (const NarrowingRow::Cell& cell : view.rows.back().cells) EXPECT_TRUE(cell.term.empty());
  EXPECT_EQ(view.verdict.unstyled() + view.rows.back().outcome.back().unstyled(), "?");
}

/// Each label is read back. It must stand where its value puts it, and the bar must hold the true value.
size_t checkRow(const NarrowingRow& row, Referee& referee, const Measured& value) {
  using oracle::Real;
  std::vector<std::pair<Real, float>> walls;
  for (const NarrowingRow::Wall& wall : row.walls) {
    const bool whole = !wall.label.empty() && wall.label.find_first_of("e…") == std::string::npos;
    if (whole) walls.emplace_back(referee.read(wall.label).value().value(), wall.at);
  }
  if (row.ends.size() == 2 && endsIn(row).find("…") == std::string::npos) {
    EXPECT_TRUE(value.within(referee.read(row.ends[0].unstyled()).value().value(),
                             referee.read(row.ends[1].unstyled()).value().value()))
        << endsIn(row);
  }
  EXPECT_TRUE(row.bar.from >= -1e-4 && row.bar.from <= row.bar.to && row.bar.to <= 1 + 1e-4);
  if (walls.size() < 2) return 0;
  const auto valueAt = [&](float share) {
    const double along = (share - walls[0].second) / (walls.back().second - walls[0].second);
    return walls[0].first + (walls.back().first - walls[0].first) * Real(Rational(along));
  };
  constexpr float kSlack = 1e-4F;
  for (const auto& [wall, at] : walls) EXPECT_TRUE(valueAt(at - kSlack) <= wall && wall <= valueAt(at + kSlack));
  EXPECT_TRUE(value.within(valueAt(row.bar.from - kSlack), valueAt(row.bar.to + kSlack)));
  return 1;
}

TEST(Narrowing, IsDrawnToScaleOnSeededRuns) {
  size_t judged = 0;
  for (uint64_t seed = 1; seed <= 80; ++seed) {
    const oracle::Sample sample = oracle::randomSample(seed, oracle::Mix::Functions, 600);
    if (sample.kind != oracle::Sample::Kind::Defined || sample.mayStall) continue;
    Playback run(Expression(sample.text), {Schedule::Width, 200, 1});
    Referee referee(run);
    for (size_t step = 0; step <= 20; ++step) {
      SCOPED_TRACE(sample.text + " at step " + std::to_string(step));
      run.seek(0, step);
      run.finishWork();
      const auto value = run.started() ? referee.valueOf(0) : std::nullopt;
      if (!value) continue;
      const NarrowingView view = narrowingView(recordOf(run), 3);
      for (const NarrowingRow& row : view.rows) judged += checkRow(row, referee, *value);
      if (view.rows.empty() || !view.rows.back().lit || view.rows.back().onWall) continue;
      // A step that produces a term shows the cell that proves it.
      const bool produced = recordOf(run).lastEvent().op == Op::Produce;
      const auto tail = Referee::tailOf(value, run.produceSteps(0).size() - (produced ? 1 : 0), kTerms);
      const auto term = tail ? tail->floor() : std::nullopt;
      if (term) {
        EXPECT_MENTIONS(view.verdict.unstyled(),
                        (produced ? "proves the term " : "the next term is ") + sized(*term, 20));
      }
    }
  }
  EXPECT_GT(judged, 1000U);
}

}  // namespace
}  // namespace cfscope
