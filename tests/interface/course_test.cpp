// Every stop of the course fits the screens of a lecture hall, and old links to a stop still open on its step.
#include <regex>

#include "interface/tab.h"

namespace cfscope {
namespace {

/// The words by which a stop points at something, and the mark that a picture leaves when it draws that in view.
const std::vector<std::pair<std::regex, std::string_view>>& namedMarks() {
  static const std::vector<std::pair<std::regex, std::string_view>> kMarks{
      {std::regex(R"(\b(the|a|every) bar\b)", std::regex::icase), "bar"},
      {std::regex(R"(\bthe dot\b)"), "dot"},
      {std::regex(R"(\bwalls?\b)"), "wall"},
      {std::regex(R"(\bcell\b)"), "cell"},
      {std::regex("green band"), "band"},
      {std::regex(R"(\bcurve\b)"), "curve"},
      {std::regex(R"(\b[Tt]he square (holds|,))"), "square"},
      {std::regex(R"(\bdiagonal\b)"), "diagonal"},
      {std::regex(R"(\bwindow\b)"), "window"},
      {std::regex("dashed one"), "dashed"},
      {std::regex("struck out"), "skipped"},
      {std::regex(R"(\bcorners\b)"), "corners"},
      {std::regex("(both|at the) ends"), "ends"}};
  return kMarks;
}

void checkStop(Tab& tab, const Stop& stop) {
  std::set<std::string_view> marks;
  for (const size_t step : std::set{stop.place.step, stop.lastStep()}) {
    if (step > stop.place.step) tab.viewer.seek(step);
    tab.settle();
    marks.insert(tab.ui.drawn().marks.begin(), tab.ui.drawn().marks.end());
    const ScreenLayout& layout = tab.ui.drawn().layout;
    EXPECT_EQ(layout.panels.size(), stop.place.panels.size());
    EXPECT_GT(layout.lesson.h, 0);
    EXPECT_GT(stop.place.practice ? layout.turn.h : layout.narration.h, 0);
    for (const Painter::Written& written : tab.ui.drawn().texts) EXPECT_FALSE(written.cut) << written.text;
  }
  for (const auto& [words, mark] : namedMarks()) {
    EXPECT_TRUE(marks.contains(mark) || !std::regex_search(stop.text, words)) << "It speaks of the " << mark;
  }
}

struct EveryStop : testing::TestWithParam<size_t> {};

TEST_P(EveryStop, ShowsItsPanelsAndWhatItsTextNames) {
  const std::vector<Stop> stops = LessonProgress::ofCourse(GetParam()).lesson.stops;
  MemoryHost host;
  Tab tab(host, "");
  for (size_t i = 0; i < stops.size(); ++i) {
    for (const std::string venue : {"", "&present=1"}) {
      for (const Point size : {Point{1024, 768}, Point{1280, 720}}) {
        for (const size_t type : {100, 120}) {
          const std::string link = "course=" + course()[GetParam()].name + "&stop=" + std::to_string(i + 1) + venue;
          SCOPED_TRACE(link + " at " + std::to_string(size.x) + ", " + std::to_string(type) + "%");
          tab.viewer.settings.typeSize = type;
          tab.viewer.openLink(link);
          tab.resize(size);
          checkStop(tab, stops[i]);
        }
      }
    }
  }
}
INSTANTIATE_TEST_SUITE_P(Course, EveryStop, testing::Range<size_t>(0, course().size()));

TEST(Course, ALinkToAStopOfAnEarlierReleaseOpensOnItsExpressionAndStep) {
  MemoryHost host;
  Viewer viewer(host);
  for (const auto& row : table("golden/stops.tsv")) {
    viewer.openLink("course=" + row[0] + "&stop=" + row[1]);
    EXPECT_FALSE(viewer.errorMessage());
    const Place& place = viewer.lessonMode.progress()->stop().place;
    EXPECT_EQ(std::vector({place.expression, std::to_string(place.node), std::to_string(place.step)}),
              std::vector(row.begin() + 2, row.end()))
        << row[0] << " " << row[1];
  }
}

}  // namespace
}  // namespace cfscope
