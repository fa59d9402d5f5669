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
    EXPECT_EQ(shown(viewer.stage.run()), row[1]);
    EXPECT_EQ(writeLink(viewer.link()), row[0]);
  }
}

TEST_F(Desk, TheGoldenLessonOpensWhole) {
  const std::string text = fixture("golden/version-1.lesson");
  const Lesson lesson = readLesson(text).lesson;
  EXPECT_EQ(writeLesson(lesson), text);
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
