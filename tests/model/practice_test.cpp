// A learner's moves, judged. Witnesses are checked with exact rationals, and terms against the other pace.
#include <random>
#include <regex>

#include "model/practice/turn_view.h"
#include "support/model_helpers.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

using Kind = Action::Kind;
using Phase = Attempt::Phase;

Attempt attemptAt(const std::string& text, size_t step = 0, NodeId node = 0) {
  const auto run = std::make_shared<Playback>(Expression(text));
  run->seek(node, step);
  run->finishWork();
  return Attempt(run);
}

std::vector<std::string> practiceTexts() {
  std::vector<std::string> texts{
      "415/93", "-7/3",     "pi/2",     "1/(pi-3)",           "pi+sqrt(2)",          "e/(pi-sqrt(10))",
      "[3]/2",  "sqrt(11)", "sqrt(pi)", "sqrt(2)*sqrt(2)*pi", "polyroot(x^3-8x-10)", "[1;2,3]+[0;4]",
      "pi",     "exp(1/2)", "cos(1)",   "exp(sqrt(2))",       "polyroot(2x-7)"};
  for (uint64_t seed = 1; seed <= 90; ++seed) {
    const oracle::Sample sample =
        oracle::randomSample(seed, seed % 3 == 0 ? oracle::Mix::Functions : oracle::Mix::Arithmetic, 200);
    if (sample.kind == oracle::Sample::Kind::Defined && !sample.clipped && !sample.mayStall) {
      texts.push_back(sample.text);
    }
  }
  return texts;
}

/// Reads at random, even where a term is known, and fills in a multiple of the right numbers.
void moveAtRandom(Attempt& attempt, std::mt19937_64& random) {
  if (attempt.phase() == Phase::Fill) {
    Terms numbers = attempt.answer();
    const int factor = random() % 2 == 0 ? 1 : -3;
    for (Integer& number : numbers) number *= factor;
    ASSERT_TRUE(attempt.act({Kind::Numbers, numbers}));
    ASSERT_FALSE(attempt.feedback().bad);
  } else if (random() % 12 == 0) {
    attempt.act({Kind::Undo});
  } else if (random() % 2 == 0 || !attempt.act({random() % 2 == 0 ? Kind::ReadX : Kind::ReadY})) {
    ASSERT_TRUE(attempt.act({Kind::DoItForMe}));
  }
}

TEST(Practice, AnyLegalOrderGivesTheEnginesTerms) {
  size_t compared = 0;
  std::mt19937_64 random(1);  // NOLINT(cert-msc51-cpp): the same numbers every run
  for (const std::string& text : practiceTexts()) {
    const Terms known = evaluate(text, termsRequest(60)).terms;
    Attempt attempt = attemptAt(text, random() % 4);
    for (int move = 0; move < 50 && attempt.phase() != Phase::Done; ++move) {
      moveAtRandom(attempt, random);
      if (move % 8 == 0) turnView(attempt);
    }
    const std::span<const Integer> found = attempt.record().produced();
    EXPECT_EQ(joined(found), joined(std::span(known).first(std::min(found.size(), known.size()))))
        << text << " " << writeActions(attempt.actions());
    compared += found.size();
  }
  EXPECT_GT(compared, 400U);
}

/// Requires a value that is not 0/0.
std::optional<mpq_class> valueAt(const Matrix& matrix, const std::array<Ratio, 2>& tails) {
  std::array<mpz_class, 2> rows;
  for (size_t cell = 0; cell < matrix.cells.size(); ++cell) {
    mpz_class part = matrix.cells[cell];
    for (Side side = 0; side < matrix.inputs(); ++side) {
      part *= (cell & matrix.gapOf(side)) == 0 ? tails.at(side).num : tails.at(side).den;
    }
    rows.at(cell / matrix.columns()) += part;
  }
  return rows[1] == 0 ? std::nullopt : std::optional<mpq_class>(mpq_class(rows[0]) / rows[1]);
}

TEST(Practice, EveryIllegalTermIsRefusedWithATrueWitness) {
  size_t inside = 0;
  size_t onAnOpenEnd = 0;
  std::mt19937_64 random(2);  // NOLINT(cert-msc51-cpp): the same numbers every run
  for (const std::string& text : practiceTexts()) {
    Attempt attempt = attemptAt(text);
    for (int move = 0; move < 16 && attempt.phase() != Phase::Done; ++move, moveAtRandom(attempt, random)) {
      const MachineState state = attempt.record().state();
      if (attempt.phase() != Phase::Choose || attempt.record().root) continue;
      const Verdict verdict = verdictOn(state);
      const Integer near = verdict.range().lo.finite() ? verdict.range().lo.floor() : Integer(3);
      for (const Integer& term : {Integer(near - 1), near, Integer(near + 1)}) {
        SCOPED_TRACE(text + " " + writeActions(attempt.actions()) + ", term " + term.get_str());
        ASSERT_EQ(judgeTerm(state, term).has_value(), verdict.term != term);
        if (verdict.term == term || state.fixedPoint) continue;
        const auto witness = witnessAgainst(state, term);
        // An input that has not been read may happen to cancel.
        if (!witness && verdict.kind == Verdict::Kind::InputUnknown) continue;
        ASSERT_TRUE(witness);
        bool open = false;
        for (Side side = 0; side < state.inputs.size(); ++side) {
          const Interval& tail = state.tailOf(side);
          const Ratio& value = witness->tails.at(side);
          EXPECT_TRUE(tail.contains(value));
          open = open || (tail.loOpen && value == tail.lo) || (tail.hiOpen && value == tail.hi);
        }
        const auto z = valueAt(state.matrix, witness->tails);
        EXPECT_TRUE(!z || *z < term || *z >= term + 1);
        EXPECT_EQ(witness->z, z ? Ratio(*z) : Ratio::infinity());
        ++(open ? onAnOpenEnd : inside);
      }
    }
  }
  EXPECT_GT(inside, 1500U);
  EXPECT_LT(onAnOpenEnd, inside / 100);
}

std::string mistakesAfter(const std::string& text, const std::string& moves) {
  Attempt attempt = attemptAt(text);
  const Actions actions = readActions(moves).value();
  for (const Action& action : actions) EXPECT_TRUE(attempt.act(action)) << text << " " << moves;
  std::string names;
  for (const Mistake mistake : attempt.mistakes()) names += nameOf(mistake);
  return names;
}

TEST(Practice, EachUsualMistakeIsNamed) {
  // Ingesting 3 into (2 5; 7 1) gives (11 2; 22 7). With 7 too it is (79 11; 161 22), and producing 0 flips that.
  const std::string one = "matrix(2,5; 7,1; pi)";
  for (const auto& [text, moves, name] : std::vector<std::array<std::string, 3>>{
           {one, "x_n11.2.22.7", ""},
           {one, "x_n-22.-4.-44.-14", ""},
           {one, "x_n17.2.10.7", "multiplied the wrong column"},
           {one, "x_n11.5.22.1", "kept the wrong column"},
           {one, "x_n2.11.7.22", "left the columns unswapped"},
           {one, "x_n7.1.-19.2", "took the rule of the other move"},
           {one, "x_n11.2.22.8", "other wrong numbers"},
           {one, "x_n0.0.0.0", "other wrong numbers"},
           {"pi/2", "x_d_p1_n1.1.2.0", "subtracted but did not flip"},
           {"pi/2", "x_d_p1_n2.0.5.1", "added in place of subtracting"},
           {"pi/2", "x_d_p1_n4.3.2.2", "took the rule of the other move"},
           {"pi+sqrt(2)", "x_n1.0.3.1.0.0.1.0", "ingested into the other input"},
           {"pi+sqrt(2)", "x_n1.0.1.1.0.0.1.0", "ingested into the other input"},
           {"47/10", "p5", "rounded in place of taking the floor"},
           {"-47/10", "p-4", "rounded in place of taking the floor"},
           {"41/10", "p5", "another wrong term"},
           {"pi*2", "x_d_p6", "looked at one end only"},
           {"pi+sqrt(2)", "x_d_y_d_p5", "looked at one end only"},
           {"matrix(0,1; 10,-35; pi+0)", "x_d_p0", "looked at one end only"},
           {"matrix(10,-34; 20,-70; pi)", "x_d_p0", "missed a pole"},
           // The other move's rule and the columns left unswapped both give these numbers, so neither is named.
           {"matrix(1,2; 1,2; [0;(2)])", "x_n1.2.1.2", "other wrong numbers"}}) {
    EXPECT_EQ(mistakesAfter(text, moves), name) << text << " " << moves;
  }
}

std::string shownOf(const Attempt& attempt) {
  const TurnView view = turnView(attempt);
  std::string text =
      view.given.spoken() + attempt.feedback().words.unstyled() + (view.working ? view.working->spoken() : "");
  for (const std::string& hint : view.hints) text += hint;
  return text;
}

TEST(Practice, OnlyTheLastHintGivesTheAnswer) {
  Attempt attempt = attemptAt("pi/2", 8);
  for (const Action& action : {Action{Kind::Hint}, Action{Kind::Hint}}) {
    attempt.act(action);
    EXPECT_EQ(shownOf(attempt).find("31"), std::string::npos) << shownOf(attempt);
  }
  attempt.act({Kind::Hint});
  EXPECT_MENTIONS(shownOf(attempt), "its floor is 31");
  attempt = attemptAt("pi/2", 6);
  for (const Kind kind : {Kind::ReadX, Kind::Hint, Kind::Hint}) {
    attempt.act({kind});
    EXPECT_EQ(shownOf(attempt).find("30"), std::string::npos) << shownOf(attempt);
  }
  attempt.act({Kind::Hint});
  EXPECT_MENTIONS(shownOf(attempt), "(30x′ + 2)/(1x′ + 0)");
}

TEST_F(Desk, ALinkHoldsTheLearnersMovesAndTheEngineTakesOverAtTheirTerm) {
  open("e=pi%2F2&step=0&practice=1");
  key("x");
  for (const auto& [index, text] : {std::pair{0, " 3"}, {1, "1"}, {2, "two"}, {3, "−0"}}) {
    viewer.fields.texts[numberField(index)] = text;
  }
  viewer.practice.submit();
  EXPECT_NE(notice(), "");
  EXPECT_EQ(writeActions(viewer.practice.moves()), "x");
  viewer.fields.texts[numberField(2)] = "2";
  viewer.practice.submit();
  key("PageDown", 4);
  const std::string link = writeLink(viewer.link());
  EXPECT_EQ(link, "e=pi%2F2&step=0&practice=1&moves=x%5Fn3.1.2.0%5Fd%5Fd%5Fd%5Fd&v=3");
  open("e=1");
  open(link);
  EXPECT_EQ(views.turn().result.unstyled(), "π/2 = [1; 1, …]");
  key("e");
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=3&v=3");
}

TEST_F(Desk, APredictionThatIsWrongGetsAWitness) {
  open("e=pi%2F2&step=7&predict=yes");
  key("PageDown");
  key("3");
  EXPECT_MENTIONS(views.narration().sentence.unstyled(), "so far, the tail could have x = ");
}

}  // namespace
}  // namespace cfscope
