// What users have saved must open whole. The files in tests/golden are only ever added to.
#include "model/share/encodings.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

std::string shown(const Playback& run) {
  return std::to_string(run.node()) + " " + std::to_string(run.step()) + " " +
         std::string(nameOf(run.event(run.node(), run.step()).op)) + " " +
         joined(run.stateAt(run.node(), run.step()).matrix.cells);
}

/// A lesson of format 1 with today's header. The Map took the place of the Expression list.
std::string withTheMap(std::string lesson) {
  lesson.replace(lesson.find("cfscope lesson 1"), 16, "cfscope lesson " + std::to_string(kLessonVersion));
  return lesson.replace(lesson.find("panels: expression"), 18, "panels: map");
}

/// The stored text with nothing changed but the version, and the name of that panel.
std::string asWrittenToday(const std::string& stored) {
  const std::string version = "&v=" + std::to_string(kLinkVersion);
  const std::string_view key = "&lesson=";
  if (stored.find(key) == std::string::npos) return stored.substr(0, stored.find("&v=")) + version;
  const std::string lesson = withTheMap(fromBase64(stored.substr(stored.find(key) + key.size())));
  return stored.substr(0, std::min(stored.find("&v="), stored.find("&size="))) + version +
         "&size=" + std::to_string(lesson.size()) + "&lesson=" + toBase64(lesson);
}

TEST_F(Desk, GoldenLinksOpenAtTheirStepAndAreWrittenAlike) {
  for (const auto& row : table("golden/links.tsv")) {
    open(row[0]);
    while (viewer.document.work()) finish();
    EXPECT_EQ(notice(), "");
    EXPECT_EQ(shown(viewer.document.run()), row[1]);
    EXPECT_EQ(writeLink(viewer.link()), asWrittenToday(row[0]));
  }
}

TEST_F(Desk, TheGoldenLessonOpensWhole) {
  const std::string text = fixture("golden/version-1.lesson");
  const Lesson lesson = readLesson(text).lesson;
  EXPECT_EQ(writeLesson(lesson), withTheMap(text));
  ASSERT_EQ(lesson.stops.size(), 3U);
  for (size_t stop = 0; stop < lesson.stops.size(); ++stop) {
    viewer.lessonMode.start({lesson, std::nullopt, stop});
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
