// What users have saved must open whole. The files in tests/golden are only ever added to.
#include "support/model_helpers.h"

namespace cfscope {
namespace {

std::string shown(const Playback& run) {
  return std::to_string(run.node()) + " " + std::to_string(run.step()) + " " +
         std::string(nameOf(run.event(run.node(), run.step()).op)) + " " +
         joined(run.stateAt(run.node(), run.step()).matrix.cells);
}

TEST_F(Desk, GoldenLinksOpenAtTheirStepAndAreWrittenAlike) {
  for (const auto& row : table("golden/links.tsv")) {
    open(row[0]);
    EXPECT_EQ(notice(), "");
    EXPECT_EQ(shown(viewer.document.run()), row[1]);
    // A lesson inside a link is compared as it is read, since a panel has been renamed.
    Link stored = readLink(row[0]).link;
    if (!stored.lesson.empty()) stored.lesson = writeLesson(readLesson(stored.lesson).lesson);
    EXPECT_TRUE(viewer.link() == stored) << row[0];
    EXPECT_EQ(writeLink(viewer.link()), writeLink(stored));
  }
}

TEST_F(Desk, TheGoldenLessonOpensWhole) {
  const std::string text = fixture("golden/version-1.lesson");
  const Lesson lesson = readLesson(text).lesson;
  // The Map took the place of the Expression list.
  EXPECT_EQ(writeLesson(lesson), std::string(text).replace(text.find("panels: expression"), 18, "panels: map"));
  ASSERT_EQ(lesson.stops.size(), 3U);
  for (size_t stop = 0; stop < lesson.stops.size(); ++stop) {
    viewer.startTour({lesson, std::nullopt, stop});
    finish();
    EXPECT_EQ(writeLesson({"", {{"", viewer.place(), 0, ""}}}),
              writeLesson({"", {{"", lesson.stops[stop].place, 0, ""}}}));
  }
}

TEST(Golden, Settings) {
  const std::string text = fixture("golden/version-1.settings");
  EXPECT_EQ(writeSettings(readSettings(text)), text);
  EXPECT_TRUE(readSettings("type size: 9000\ntheme: \xff\nlater: 1") == Settings());
}

}  // namespace
}  // namespace cfscope
