#include "model/lesson/draft.h"

#include <algorithm>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

const char* const kKey = "my.lesson";

}  // namespace

void Draft::refresh() {
  const std::string text = host_.recall(kKey);
  if (!kept_ || text.empty() || text == stored_) return;
  stored_ = text;
  const LessonReading reading = readLesson(text);
  // It may be from a later version, and must outlive the next change.
  if (reading.newer || (reading.lesson.stops.empty() && text != writeLesson(reading.lesson))) {
    host_.store("unreadable.lesson", text);
  }
  lesson = reading.lesson;
}

void Draft::keep() {
  stored_ = writeLesson(lesson);
  kept_ = host_.store(kKey, stored_);
}

void Draft::append(const std::vector<Stop>& stops) {
  refresh();
  lesson.stops.insert(lesson.stops.end(), stops.begin(), stops.end());
  before_.reset();
  keep();
}

void Draft::moveUp(size_t stop) {
  std::swap(lesson.stops.at(stop - 1), lesson.stops.at(stop));
  keep();
}

void Draft::remove(size_t stop) {
  before_ = lesson;
  lesson.stops.erase(lesson.stops.begin() + static_cast<ptrdiff_t>(stop));
  keep();
}

void Draft::clear() {
  before_ = std::exchange(lesson, {});
  keep();
}

void Draft::undo() {
  if (before_) lesson = *before_;
  before_.reset();
  keep();
}

std::string Draft::fileName() const {
  std::string name;
  for (const char letter : lowerCase(lesson.title.substr(0, 48))) {
    const bool kept = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
    if (kept || (!name.empty() && name.back() != '-')) name += kept ? letter : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return (name.empty() ? "my" : name) + ".lesson";
}

}  // namespace cfscope
