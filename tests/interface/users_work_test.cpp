// Nothing that the user typed is lost, and nothing private leaves in a link.
#include "interface/tab.h"

namespace cfscope {
namespace {

struct UsersWork : testing::Test {
  MemoryHost host;
  Tab tab{host, "e=pi%2F2&step=1"};

  /// Adds stops with these titles, and leaves the editor open on the last.
  void write(std::initializer_list<const char*> titles) {
    tab.click({"Lessons", "my-lesson"});
    for (const char* title : titles) {
      tab.click("add-stop");
      tab.type("stop-title", title);
    }
  }
  /// As a new window finds them.
  std::string storedTitles() {
    std::string titles;
    const Viewer later(host);
    for (const Stop& stop : later.lessonMode.draft().lesson().stops) {
      titles += stop.title + (stop.text.empty() ? "" : ":") + stop.text + " ";
    }
    return titles;
  }
};

TEST_F(UsersWork, TypingInOneTabKeepsTheStopsAndSettingsOfAnother) {
  write({"A"});
  Tab other(host, "e=e&step=2");
  other.press("a");
  other.press("d");
  tab.type("stop-text", "first");
  EXPECT_EQ(storedTitles(), "A:first e, step 2 ");
  tab.click("close");
  tab.press("+");
  EXPECT_EQ(host.stored["settings"], writeSettings({.dark = true, .typeSize = 110}));
}

TEST_F(UsersWork, AStopThatTwoTabsEditIsKeptInBothVersions) {
  write({"A"});
  Viewer other(host);
  other.lessonMode.changeDraft([](Draft& draft) { draft.edit(0, [](Stop& stop) { stop.text = "theirs"; }); });
  tab.type("stop-text", "ours");
  EXPECT_EQ(storedTitles(), "A:theirs A:ours ");
}

TEST_F(UsersWork, UndoBringsBackSeveralRemovalsAndKeepsLaterEdits) {
  write({"A", "B", "C"});
  tab.click({"stop-2", "stop-remove", "stop-remove"});
  tab.type("stop-text", "later");
  Tab reloaded(host, tab.link());
  reloaded.click({"Lessons", "my-lesson", "undo"});
  EXPECT_EQ(storedTitles(), "A:later C ");
  reloaded.click("undo");
  EXPECT_EQ(storedTitles(), "A:later B C ");
  EXPECT_EQ(reloaded.find("undo"), nullptr);
}

TEST_F(UsersWork, UndoAfterStartingAfreshKeepsBothLessons) {
  write({"A"});
  tab.type("lesson-title", "Old");
  tab.click({"clear-lesson", "add-stop"});
  tab.type("stop-title", "B");
  tab.click("undo");
  EXPECT_EQ(storedTitles(), "A B ");
  EXPECT_EQ(tab.find("lesson-title")->value, "Old");
}

TEST_F(UsersWork, ASavedLessonIsEditedWholeAndItsCommentsStayPrivate) {
  write({"Mine"});
  const std::string text = repeated("Seven hundred. ", 47) + "End";
  const std::string file =
      "cfscope lesson 2\ntitle: Brüche\n# Ask Ada.\n\nstop: A\nexpression: e\nstep: 2\ntext: " + text + "\n";
  tab.viewer.openLesson(file + "stpe: 4\n");
  tab.settle();
  tab.click({"Lessons", "edit-lesson"});
  EXPECT_MENTIONS(tab.words(), "Unsaved");
  tab.click({"save-lesson", "lesson-link"});
  EXPECT_EQ(host.stored["brüche.lesson"], file + "# stpe: 4\n");
  EXPECT_MENTIONS(tab.words(), "Saved as a file");
  EXPECT_EQ(readLink(host.stored["clipboard"]).link.lesson.find("Ada"), std::string::npos);
  EXPECT_EQ(storedTitles(), "A:" + text + " ");
  tab.click("undo");
  EXPECT_EQ(storedTitles(), "Mine ");
}

TEST_F(UsersWork, ARunningLessonAndItsLinkFollowACorrection) {
  write({"A", "B"});
  tab.click({"run-lesson", "Lessons", "my-lesson"});
  tab.type("stop-text", "Corrected.");
  tab.click({"stop-down", "close"});
  EXPECT_MENTIONS(tab.words(), "Corrected.");
  EXPECT_MENTIONS(readLink(tab.link()).link.lesson, "Corrected.");
  EXPECT_EQ(storedTitles(), "B A:Corrected. ");
}

TEST_F(UsersWork, WalkingOnCanBeTakenOff) {
  write({"A"});
  tab.click({"close", "step", "Lessons", "my-lesson", "stop-until"});
  EXPECT_EQ(tab.viewer.lessonMode.draft().lesson().stops[0].until, 2U);
  tab.click("stop-stay");
  EXPECT_EQ(tab.viewer.lessonMode.draft().lesson().stops[0].until, 0U);
}

TEST_F(UsersWork, ALessonThatWasLeftResumesAtItsStepAfterAReload) {
  tab.viewer.openLesson("cfscope lesson 2\nstop: A\nexpression: e\nstep: 2\nuntil: 9\n");
  tab.press("PageDown");
  tab.run("22/7");
  Tab reloaded(host, tab.link());
  reloaded.click({"Lessons", "resume"});
  EXPECT_TRUE(reloaded.link().starts_with("e=e&step=3&stop=1"));
}

TEST_F(UsersWork, ALinkHoldsThePublicAddressAndNothingElse) {
  host.address = "https://ada:secret@school.example/a/page.html;session=1?token=2#old";
  tab.click({"Share", "copy-link"});
  EXPECT_EQ(host.stored["clipboard"], "https://school.example/a/page.html#e=pi%2F2&step=1&v=3");
  host.address = "file:///home/ada/index.html";
  for (const char* button : {"copy-link", "copy-embed"}) {
    tab.click(button);
    EXPECT_EQ(host.stored["clipboard"].find("ada"), std::string::npos);
    EXPECT_MENTIONS(tab.notice, "your class cannot open it");
  }
  tab.type("page-address", "https://school.example/view?id=5#top");
  tab.click("copy-link");
  EXPECT_EQ(host.stored["clipboard"], "https://school.example/view?id=5#e=pi%2F2&step=1&v=3");
}

TEST_F(UsersWork, APercentSignSurvivesAReload) {
  for (const char* text : {"%35 = [3, 7, 15]", "%20=[3,7,15]", "5%+1"}) {
    Link link;
    link.place.expression = text;
    link.hasPlace = true;
    EXPECT_EQ(readLink(writeLink(link)).link.place.expression, text);
  }
}

TEST_F(UsersWork, EnterOnTheSameTextKeepsTheStep) {
  tab.run("pi/2 ");
  EXPECT_EQ(tab.link(), "e=pi%2F2&step=1&v=3");
}

TEST_F(UsersWork, StepAndFarAheadTakeUpATextThatHasNotHadEnter) {
  tab.type("expression", "22/7");
  tab.click("step");
  EXPECT_EQ(tab.link(), "e=22%2F7&step=1&v=3");
  tab.type("expression", "sqrt(2)");
  tab.click("Far ahead");
  EXPECT_MENTIONS(tab.words(), "Term 0 is 1,");
}

TEST_F(UsersWork, AnErrorGoesWhenTheTextChanges) {
  tab.run("pi/(");
  EXPECT_NE(tab.find("dismiss"), nullptr);
  tab.type("expression", "pi/(3");
  EXPECT_EQ(tab.find("dismiss"), nullptr);
}

TEST_F(UsersWork, OnTheFirstScreenALetterGoesToTheBox) {
  Tab first(host, "");
  EXPECT_FALSE(first.ui.press("p", false));
  EXPECT_TRUE(first.ui.widgets.typing());
  EXPECT_FALSE(first.viewer.player.playing());
}

TEST_F(UsersWork, AnEmbeddedViewKeepsItsPlaceWhileAnotherMachineIsSelected) {
  Tab embed(host, "e=sqrt(2)%2Be*pi&step=9&embed=1&from=3&to=12");
  const NodeId inner = embed.viewer.document.run().info(0).inputs[1];
  embed.viewer.choose(inner);
  embed.settle();
  Tab reloaded(host, embed.link());
  EXPECT_EQ(reloaded.viewer.document.run().node(), inner);
  reloaded.viewer.choose(0);
  reloaded.settle();
  EXPECT_EQ(reloaded.viewer.document.run().step(), 9U);
}

TEST_F(UsersWork, AnEmbeddedRangeMustLieWithinTheRun) {
  tab.run("22/7");
  tab.click("Share");
  tab.type("embed-to", "1,000");
  EXPECT_MENTIONS(tab.words(), "This run ends at step 3.");
  EXPECT_FALSE(tab.find("copy-embed")->enabled);
}

}  // namespace
}  // namespace cfscope
