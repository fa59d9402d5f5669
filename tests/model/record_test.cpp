// Legality, the explanation of a step, and a record that no engine wrote.
#include "model/draw/svg_canvas.h"
#include "model/share/encodings.h"
#include "model/share/exports.h"
#include "support/model_helpers.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

/// Calls `check` for the first events of every machine of some fixed and some random runs.
void forManySteps(const std::function<void(const Explanation&)>& check) {
  std::vector<std::string> texts{"pi/2",     "13/11+1/2",   "415/93",       "sqrt(11)",
                                 "sqrt(pi)", "digits(5/4)", "digits(pi)+e", "exp(1/2)"};
  for (uint64_t seed = 1; seed <= 60; ++seed) {
    const oracle::Sample sample = oracle::randomSample(seed, oracle::Mix::Functions, 200);
    if (sample.kind == oracle::Sample::Kind::Defined) texts.push_back(sample.text);
  }
  for (const std::string& text : texts) {
    const Playback run = runAt(text, 25);
    for (size_t time = 0; time < std::min<size_t>(run.eventCount(), 150); ++time) {
      const Event& event = run.eventAt(time);
      SCOPED_TRACE(text + ", machine " + std::to_string(event.node) + ", step " + std::to_string(event.step));
      check(Explanation(run.logOf(event.node), event.step));
    }
  }
}

TEST(Legality, TheEngineProducesOnlyLegalTermsAndEndsOnlyWhenNothingIsLeft) {
  size_t produced = 0;
  size_t waited = 0;
  forManySteps([&](const Explanation& step) {
    if (step.choosesTerm()) {
      EXPECT_EQ(step.was.term, step.move.term);
      ++produced;
    }
    EXPECT_TRUE(step.move.op != Op::End || step.was.kind == Verdict::Kind::NothingLeft);
    if (step.move.op == Op::Narrow && step.was.term) {
      EXPECT_FALSE(step.was.byMatrix);
      ++waited;
    }
  });
  EXPECT_GT(produced, 500U);
  EXPECT_GT(waited, 10U);
}

TEST(Legality, EachReasonForHavingNoTermIsToldApart) {
  using Kind = Verdict::Kind;
  const auto at = [](const char* text, size_t step) { return verdictOn(runAt(text, step).stateAt(0, step)); };
  EXPECT_EQ(at("pi/2", 0).kind, Kind::InputUnknown);
  EXPECT_EQ(at("pi+sqrt(2)", 1).unknown, kY);
  // By hand: 1/(x − 22/7) for x from 3 to 4; then z from 30 to 32, and from 31 to 32.
  EXPECT_EQ(at("1/(pi-22/7)", 1).kind, Kind::Pole);
  EXPECT_EQ(at("pi/2", 7).kind, Kind::FloorsDiffer);
  EXPECT_EQ(at("pi/2", 8).term, 31);
  EXPECT_EQ(at("22/7", 2).kind, Kind::NothingLeft);
}

TEST(Explanation, EachCellsSumGivesTheNextMatrix) {
  forManySteps([](const Explanation& step) {
    Matrix made = step.before.matrix;
    const std::vector<Integer>& old = step.before.matrix.cells;
    for (size_t i = 0; i < step.sums.size(); ++i) {
      const CellSum& sum = step.sums[i];
      made.cells[i] =
          sum.kind == CellSum::Kind::Zero ? Integer(0) : sum.scale * (old[sum.addend] + sum.factor * old[sum.scaled]);
    }
    EXPECT_TRUE(made == step.after.matrix);
  });
}

TEST(Record, OneThatIsWrittenByHandIsShownLikeTheEngines) {
  // Gosper reads on where the engine would produce: x/2 for x = [3; 7, …].
  MachineState state;
  state.matrix = {{1, 0, 0, 2}};
  state.inputs[kX].endless = true;
  EventLog log;
  for (const auto& [op, term] : {std::pair{Op::Start, 0}, {Op::IngestX, 3}, {Op::IngestX, 7}, {Op::Produce, 1}}) {
    const Event event{.step = log.size(), .op = op, .term = term, .bound = nullptr};
    if (op == Op::Produce) EXPECT_EQ(verdictOn(state).term, term);
    state.apply(event);
    log.add(event, state);
  }
  const auto named = [](const char* text) { return Quantity{text, Formula::symbol(text), Formula::symbol(text)}; };
  const MachineRecord record{log, 3, named("π/2"), {named("π")}};
  EXPECT_MENTIONS(narrate(record).detail.unstyled(), "22 − 1×14 = 8");
  EXPECT_MENTIONS(worksheetText(record), "2. ingest 7 from x   (22 3; 14 2)   range (25/16, 11/7)");
  for (const PanelKind& kind : panelKinds()) {
    const auto* picture = std::get_if<PanelKind::OfMachine>(&kind.picture);
    if (picture == nullptr) continue;
    SvgCanvas canvas;
    Pointing pointing;
    Drawing drawing{canvas, pointing};
    (*picture)(record, {}).draw(drawing, {0, 0, 800, 500});
    EXPECT_MENTIONS(canvas.document({800, 500}, ""), "<text") << kind.name;
  }
}

TEST_F(Desk, TheMapAloneIsFollowedOnlyAfterItsKeyOrItsLink) {
  open("e=exp(1%2F2)&step=3&panels=map,grid");
  viewer.togglePanel(kGrid);
  EXPECT_FALSE(viewer.rules().following);
  const std::string link = writeLink(viewer.link());
  open("e=exp(1%2F2)&step=3&panels=map");
  EXPECT_TRUE(viewer.rules().following);
  open(link);
  key("ArrowRight");
  EXPECT_EQ(step(), 4U);
  key("m");
  EXPECT_TRUE(viewer.rules().following);
}

TEST_F(Desk, AStoredTextThatIsNowRefusedOrReadDifferentlyKeepsItsValueAndStep) {
  // The terms are those that release 1.2.0 gave.
  for (const auto& [text, terms] : {std::pair{"80-25%", "79,1"}, {"=LOG(100)", "4,1"}, {"3. sqrt(2)", "4,4"}}) {
    const std::string lesson = std::string("cfscope lesson 1\nstop: A\nexpression: ") + text + "\nstep: 1\n";
    const std::string place = "e=" + percentEncoded(text) + "&step=1";
    for (const std::string& link : {place, place + "&v=2", "v=2&lesson=" + toBase64(lesson)}) {
      open(link);
      EXPECT_EQ(viewer.errorMessage(), std::nullopt) << link;
      EXPECT_EQ(step(), 1U) << link;
      open(writeLink(viewer.link()));
      EXPECT_EQ(joined(evaluate(viewer.document.run().expression(), termsRequest(2)).terms), terms) << link;
    }
  }
  open("e=80-25%25&v=3");
  EXPECT_MENTIONS(viewer.errorMessage().value_or(""), "two ways");
}

}  // namespace
}  // namespace cfscope
