// The course uses no word of the trade before it has explained it.
#include "model/lesson/glossary.h"

#include <regex>

#include "cfscope/utf8.h"
#include "model/lesson/course.h"
#include "support/helpers.h"

namespace cfscope {
namespace {

std::vector<Stop> allStops() {
  std::vector<Stop> stops;
  for (const CourseLesson& lesson : course()) {
    // That lesson is for readers of the paper, and uses its words.
    if (lesson.name == "the-paper") continue;
    for (const Stop& stop : readLesson(lesson.text).lesson.stops) stops.push_back(stop);
  }
  return stops;
}

TEST(Glossary, EachWordIsExplainedWhereTheCourseFirstUsesItAndInOrder) {
  const std::vector<Stop> stops = allStops();
  std::pair<ptrdiff_t, ptrdiff_t> before{0, -1};
  for (const GlossaryEntry& entry : kGlossary) {
    // "produce" is also "producing".
    const std::string stem = std::regex_replace(entry.word, std::regex("e$"), "") + "(e|es|s|ing|ed)?\\b";
    const std::regex word("\\b" + stem);
    const auto first = std::find_if(stops.begin(), stops.end(), [&](const Stop& stop) {
      return std::regex_search(lowerCase(stop.title + ". " + stop.text), word);
    });
    ASSERT_NE(first, stops.end()) << entry.word;
    const std::string text = lowerCase(first->text);
    std::smatch used;
    std::smatch explained;
    ASSERT_TRUE(std::regex_search(text, used, word)) << entry.word;
    const std::string calledSo = "called (a |the |its )?" + stem;
    const std::string defined = "|the " + stem + " is";
    ASSERT_TRUE(std::regex_search(text, explained, std::regex(calledSo + defined))) << entry.word << " in: " << text;
    EXPECT_GE(used.position(), explained.position()) << entry.word;
    const std::pair place{first - stops.begin(), used.position()};
    EXPECT_LT(std::exchange(before, place), place) << entry.word;
  }
}

TEST(Glossary, TheCourseHasNoOtherJargon) {
  const std::regex jargon(
      R"(\b(storeys?|enclosures?|streams?|bits|spigot|regular|the paper|rounds|integers?|homographic)\b)");
  for (const Stop& stop : allStops()) {
    EXPECT_FALSE(std::regex_search(lowerCase(stop.title + ". " + stop.text), jargon)) << stop.text;
  }
}

}  // namespace
}  // namespace cfscope
