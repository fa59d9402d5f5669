// Keys, modes and lessons, without a screen.
#include "model/lesson/course.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

const char* const kTwoStops =
    "cfscope lesson 1\nstop: A\nexpression: pi/2\nstep: 1\nuntil: 3\nstop: B\nexpression: e\nstep: 5\n";

TEST_F(Desk, TheKeysStep) {
  for (const char* forward : {"ArrowRight", " ", "PageDown"}) key(forward);
  EXPECT_EQ(step(), 3U);
  for (const char* back : {"ArrowLeft", "PageUp"}) key(back);
  EXPECT_EQ(step(), 1U);
  key("ArrowRight", 5, true);
  EXPECT_EQ(step(), 9U);
  key("Home");
  EXPECT_EQ(step(), 0U);
  EXPECT_FALSE(viewer.press("F12", false));
}

TEST_F(Desk, AMistypedExpressionLeavesTheTextAndTheRun) {
  open("e=pi%2F2&step=9");
  EXPECT_FALSE(viewer.load("pi/("));
  EXPECT_EQ(viewer.document.typed, "pi/(");
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=9&v=3");
  EXPECT_MENTIONS(stateJson(viewer, views), "\"status\":\"error\"");
}

TEST_F(Desk, ANewExpressionCancelsTheOld) {
  viewer.openLink("e=exp(pi)&step=150000");
  ASSERT_TRUE(viewer.document.run().seeking());
  viewer.load("22/7");
  finish();
  EXPECT_EQ(writeLink(viewer.link()), "e=22%2F7&step=0&v=3");
}

/// Every text is slow to compile here.
struct SlowCompiler : Desk {
  SlowCompiler() {
    open("e=pi%2F2&step=9");
    viewer.document.compilesAtOnce = {};
  }
  std::string linkInTheEnd() {
    while (viewer.document.seeking()) viewer.work({});
    return writeLink(viewer.link());
  }
};

TEST_F(SlowCompiler, TheOldRunStaysUntilTheNewOneIsReady) {
  EXPECT_TRUE(viewer.load("sum(1/k,1,100)"));
  EXPECT_TRUE(viewer.document.compiling());
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=9&v=3");
  viewer.document.typed = "typed on";
  EXPECT_EQ(linkInTheEnd(), "e=sum%281%2Fk%2C1%2C100%29&step=0&v=3");
  EXPECT_EQ(viewer.document.typed, "typed on");
}

TEST_F(SlowCompiler, ALinkArrivesWhole) {
  for (const std::string link :
       {"e=e&step=5&v=3", "e=pi%2Be&step=3&open=%CF%80&outer=2&v=3", "e=sqrt%282%29%5E2&step=1&exact=1&v=3"}) {
    viewer.openLink(link);
    EXPECT_TRUE(viewer.document.compiling());
    EXPECT_EQ(linkInTheEnd(), link);
  }
}

TEST_F(SlowCompiler, EscapeOrAFaultLeavesTheTextAndTheRun) {
  viewer.load("sum(1/k,1,100)");
  EXPECT_TRUE(viewer.press("Escape", false));
  EXPECT_EQ(linkInTheEnd(), "e=pi%2F2&step=9&v=3");
  viewer.load("sum(1/(k-60),1,100)");
  EXPECT_EQ(linkInTheEnd(), "e=pi%2F2&step=9&v=3");
  EXPECT_EQ(viewer.document.typed, "sum(1/(k-60),1,100)");
  EXPECT_MENTIONS(viewer.errorMessage().value_or(""), "Division by zero");
}

TEST_F(Desk, AToleranceThatIsMuchWorkIsLeftOutOfALink) {
  open("e=pi&within=1%2Fsum(1%2Fk%2C1%2C100000)");
  EXPECT_TRUE(viewer.approximation().empty());
  EXPECT_MENTIONS(notice(), "was left out");
}

TEST_F(Desk, NoClickerKeyLosesThePlace) {
  open("e=pi%2F2&step=4");
  key("F5");
  EXPECT_TRUE(viewer.display.presenting() && host.fullScreen);
  for (const char* wake : {".", "PageDown", "PageUp"}) {
    key(".");
    EXPECT_TRUE(viewer.display.blanked);
    key(wake);
    EXPECT_FALSE(viewer.display.blanked);
  }
  key(".");
  key("Escape");
  EXPECT_FALSE(viewer.display.presenting() || host.fullScreen || viewer.display.blanked);
  EXPECT_EQ(step(), 4U);
}

TEST_F(Desk, PredictModeAsksBeforeItReveals) {
  open("e=pi%2F2&step=8&predict=yes&within=1e-9");
  key("PageDown");
  EXPECT_EQ(step(), 8U);
  const Question question = viewer.prediction.question.value_or(Question());
  EXPECT_EQ(question.choices.at(question.right), "Produce 31");
  EXPECT_EQ(views.picture(kRange).spoken.find("floor"), std::string::npos);
  EXPECT_EQ(views.result().decimals + views.result().enclosure, "");
  EXPECT_EQ(viewer.scene().requested, nullptr);
  viewer.showDialog(Dialog::FarAhead);
  EXPECT_FALSE(viewer.farAhead.running());
  viewer.showDialog(Dialog::None);

  key("1");
  EXPECT_EQ(step(), 9U);
  EXPECT_MENTIONS(views.narration().sentence.unstyled(),
                  "No, the answer is produce 31. The floor of z is certain, so produce 31 as a term.");
  key("PageDown");
  key("1");
  EXPECT_MENTIONS(views.narration().sentence.unstyled(), "Right: ingest.");
}

TEST_F(Desk, EveryQuestionOffersTheRightAnswer) {
  for (const char* text :
       {"pi/2", "-e", "pi+sqrt(2)", "sqrt(11)", "sqrt(pi)", "exp(sqrt(2))", "355/113", "digits(pi)"}) {
    int asked = 0;
    for (size_t at = 0; at < 40; ++at) {
      const Playback run = runAt(text, at);
      const auto question = run.upcoming() != nullptr ? questionOn(recordOf(run, 0, at + 1)) : std::nullopt;
      if (!question) continue;
      ++asked;
      const Op next = run.upcoming()->op;
      // The answer names the very step that follows.
      std::string move = next == Op::Narrow ? "Pass on a bound" : "Ingest";
      if (next == Op::Produce) move = "Produce " + abbreviate(run.upcoming()->term);
      if (run.stateAt(0, at + 1).fedBack()) move = "Feed back " + abbreviate(run.upcoming()->term);
      EXPECT_EQ(question->choices[question->right],
                move + (move == "Ingest" && run.stateAt(0, at).fixedPoint ? " from x" : ""))
          << text << at;
    }
    EXPECT_GE(asked, 3) << text;
  }
}

TEST_F(Desk, TypingInAHallDoesNotEndPresentMode) {
  open("e=pi%2F2&step=3&present=1");
  key("/");
  EXPECT_FALSE(viewer.rules().hidesMenus);
  viewer.enter("e/2");
  EXPECT_TRUE(viewer.rules().presenting && viewer.rules().hidesMenus);
}

TEST_F(Desk, ABlankScreenStopsThePlay) {
  open("e=pi%2F2&step=3");
  key("p");
  key("b");
  EXPECT_FALSE(viewer.player.playing());
}

TEST_F(Desk, AStopGoesOnAfterADetourAndResumesWhereItWasLeft) {
  open("course=the-stall&stop=2");
  key("PageDown", 2);
  viewer.load("e");
  viewer.lessonMode.resume();
  finish();
  EXPECT_EQ(step(), 8U);
  key("Home");
  key("PageDown");
  EXPECT_EQ(std::pair(viewer.lessonMode.progress()->index, step()), std::pair(size_t{1}, size_t{6}));
  open("course=towers&stop=4");
  viewer.choose(1);
  key("PageDown");
  EXPECT_EQ(std::pair(viewer.lessonMode.progress()->index, viewer.document.run().node()),
            std::pair(size_t{3}, NodeId{0}));
}

TEST_F(Desk, ALessonWalksItsStepsAndThenItsStopsBothWays) {
  ASSERT_TRUE(viewer.openLesson(kTwoStops));
  finish();
  std::vector<std::string> places;
  for (const char* name : {"PageDown", "PageDown", "PageDown", "PageDown", "PageUp", "PageUp", "PageUp", "PageUp"}) {
    key(name);
    places.push_back(viewer.place().expression + "@" + std::to_string(step()));
  }
  EXPECT_EQ(places,
            (std::vector<std::string>{"pi/2@2", "pi/2@3", "e@5", "e@5", "pi/2@3", "pi/2@2", "pi/2@1", "pi/2@1"}));
}

TEST_F(Desk, ALessonSurvivesInItsLinkAndADetour) {
  viewer.openLesson(kTwoStops);
  finish();
  key("PageDown");
  const std::string link = writeLink(viewer.link());
  viewer.load("sqrt(3)");
  EXPECT_TRUE(viewer.lessonMode.progress() == nullptr && !viewer.lessonMode.resumable().empty());
  open(link);
  EXPECT_EQ(step(), 2U);
  key("PageDown", 2);
  EXPECT_EQ(viewer.place().expression, "e");
}

TEST_F(Desk, EveryMachineAndOpenedSourceHasALink) {
  open("e=exp(pi)&step=30");
  viewer.choose(viewer.document.run().info(0).inputs[1]);
  finish();
  const Place inner = viewer.place();
  EXPECT_TRUE(inner.node != 0 && inner.time);
  open("e=pi%2F2&step=4");
  viewer.choose(1);
  finish();
  key("ArrowRight", 3);
  const Place opened = viewer.place();
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=3&open=%CF%80&outer=4&v=3");
  for (const Place& place : {inner, opened}) {
    Link link;
    link.place = place;
    link.hasPlace = true;
    open("e=1");
    open(writeLink(link));
    EXPECT_TRUE(viewer.place() == place);
  }
  key("o");
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=4&v=3");
}

TEST_F(Desk, AnEmbeddedViewKeepsToItsStepsAndItsKeys) {
  open("e=pi%2F2&step=0&embed=1&from=2&to=4");
  EXPECT_EQ(step(), 2U);
  key("ArrowLeft");
  EXPECT_EQ(step(), 2U);
  key("ArrowRight", 9, true);
  EXPECT_EQ(step(), 4U);
  key("Home");
  EXPECT_EQ(step(), 2U);
  EXPECT_FALSE(viewer.press("F5", false));
}

TEST_F(Desk, ChangingTheScheduleKeepsTheTerms) {
  open("e=exp(sqrt(2))&step=26");
  viewer.document.rerun({Schedule::Lockstep});
  finish();
  EXPECT_EQ(joined(termsSoFar(viewer.document.run())), "4,8,1,4,1");
  viewer.document.queries().askStepCounts();
  while (viewer.document.queries().stepCount(Schedule::Lockstep) == nullptr) viewer.document.queries().work();
  EXPECT_EQ(viewer.document.queries().stepCount(Schedule::Lockstep)->top, step());
}

TEST_F(Desk, MyLessonAndTheSettingsOutliveTheViewer) {
  open("e=pi%2F2&step=9");
  key("a");
  key("d");
  key("+");
  const Viewer later(host);
  EXPECT_EQ(later.lessonMode.draft().lesson().stops.at(0).place.step, 9U);
  EXPECT_TRUE(later.display.dark());
  EXPECT_EQ(later.settings.typeSize, 110U);
  viewer.lessonMode.changeDraft([](Draft& draft) { draft.replace({}); });
  viewer.lessonMode.changeDraft([](Draft& draft) { draft.undo(); });
  EXPECT_EQ(Viewer(host).lessonMode.draft().lesson().stops.size(), 1U);
}

TEST_F(Desk, TwoWindowsAddToTheSameLesson) {
  Viewer other(host);
  other.lessonMode.addStop();
  viewer.lessonMode.addStop();
  EXPECT_EQ(Viewer(host).lessonMode.draft().lesson().stops.size(), 2U);
}

TEST_F(Desk, WithStorageBlockedTheLessonIsKeptAndTheUserWarned) {
  host.storageWorks = false;
  open("e=pi");
  key("a", 2);
  EXPECT_EQ(viewer.lessonMode.draft().lesson().stops.size(), 2U);
  EXPECT_MENTIONS(notice(), "Storage is blocked");
}

TEST_F(Desk, AStoredLessonFromALaterVersionIsSetAside) {
  open("e=pi");
  host.stored["my.lesson"] = "cfscope lesson 9\nfuture";
  key("a");
  EXPECT_EQ(host.stored["unreadable.lesson"], "cfscope lesson 9\nfuture");
}

TEST_F(Desk, ALinkOrLessonFromANewerFormatSaysSoAndOpensAsFarAsItCan) {
  open("e=pi%2F2&step=9&panels=grid,hologram&tilt=3&v=4");
  EXPECT_MENTIONS(notice(), "newer format");
  EXPECT_EQ(writeLink(viewer.link()), "e=pi%2F2&step=9&panels=grid&v=3");
  const std::string lesson = "cfscope lesson 3\nstop: A\nexpression: e\ntilt: 3\nstep: 4\n";
  EXPECT_TRUE(viewer.openLesson(lesson));
  finish();
  EXPECT_MENTIONS(notice(), "newer format");
  EXPECT_EQ(step(), 4U);
  host.stored["my.lesson"] = lesson;
  key("a");
  EXPECT_EQ(host.stored["unreadable.lesson"], lesson);
}

TEST_F(Desk, TheNotesOnAReadingShowAndAPasteKeepsItsLines) {
  viewer.load("1.25(3)");
  EXPECT_MENTIONS(views.result().readingNotes, "uncertain");
  viewer.load("0 3\n1 7\n2 15\n3 1\n");
  open(writeLink(viewer.link()));
  key("ArrowRight", 2, true);
  EXPECT_EQ(joined(termsSoFar(viewer.document.run())), "3,7");
}

TEST_F(Desk, PageUpLeadsFromTheEndOfTheCourseToItsStart) {
  open("course=near-integer&stop=4");
  key("PageUp", 400);
  EXPECT_MENTIONS(writeLink(viewer.link()), "course=euclid&stop=1");

  viewer.openLesson("cfscope lesson 1\nstop: A\nexpression: e\nstop: B\nexpression: 1+\nstop: C\nexpression: pi\n");
  finish();
  key("PageDown", 2);
  EXPECT_EQ(viewer.place().expression, "pi");
  key("PageUp", 2);
  EXPECT_EQ(viewer.place().expression, "e");
}

TEST_F(Desk, TheCourseAndTheExamplesAreFaultless) {
  EXPECT_EQ(course().size(), 17U);
  for (const CourseLesson& lesson : course()) EXPECT_TRUE(readLesson(lesson.text).errors.empty()) << lesson.name;
  for (const Example& example : examples()) EXPECT_TRUE(viewer.load(example.expression)) << example.expression;
}

}  // namespace
}  // namespace cfscope
