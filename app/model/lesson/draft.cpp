#include "model/lesson/draft.h"

#include <algorithm>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

/// Ends each entry of the undo history. An entry is a line "INDEX MARK", then the removed stops written as a lesson,
/// then this character. INDEX is where the stops stood. MARK is fingerprintOf() the lesson that replaced them, or
/// "none".
constexpr char kEndOfRemoval = '\f';

/// Returns a hash of the lesson's text, for telling whether two lessons are the same.
std::string fingerprintOf(const Lesson& lesson) {
  return std::to_string(std::hash<std::string>()(writeLesson(lesson)));
}

template <typename Item>
void insertAt(std::vector<Item>& items, size_t place, const std::vector<Item>& more) {
  items.insert(items.begin() + static_cast<ptrdiff_t>(std::min(place, items.size())), more.begin(), more.end());
}

}  // namespace

Draft::Draft(Host& host)
    : host_(host), text_(host, "my.lesson"), removed_(host, "my.removed"), savedFingerprint_(host, "my.saved") {
  refresh();
}

void Draft::refresh() {
  const std::string text = text_.get();
  if (!text.empty() && std::exchange(known_, text) != text) {
    const LessonReading reading = readLesson(text);
    // Back up a stored text that we cannot read in full. It may come from a later release of cfscope, and the next edit
    // would overwrite it.
    if (reading.newer || (reading.lesson.stops.empty() && text != writeLesson(reading.lesson))) {
      host_.store("unreadable.lesson", text);
    }
    lesson_ = reading.lesson;
  }
  canUndo_ = !removed_.get().empty();
  saved_ = savedFingerprint_.get() == fingerprintOf(lesson_);
}

void Draft::keep(const Lesson& lesson) {
  const std::string text = writeLesson(lesson);
  if (text.size() > kMaxLessonBytes) {
    throw Error(Error::Kind::Limit, "A lesson holds at most " + withCommas(kMaxLessonBytes) + " bytes.");
  }
  text_.set(known_ = text);
  lesson_ = lesson;
  refresh();
}

void Draft::noteSaved() {
  savedFingerprint_.set(fingerprintOf(lesson_));
  saved_ = true;
}

std::pair<Lesson, size_t> Draft::locate(size_t stop) {
  const Stop meant = lesson_.stops.at(stop);
  const std::string mark = fingerprintOf({"", {meant}});
  const auto isMeant = [&](const Stop& other) { return fingerprintOf({"", {other}}) == mark; };
  refresh();
  Lesson lesson = lesson_;
  if (stop >= lesson.stops.size() || !isMeant(lesson.stops[stop])) {
    stop = std::find_if(lesson.stops.begin(), lesson.stops.end(), isMeant) - lesson.stops.begin();
  }
  // If the stop was not found, another window has changed or removed it. Append this window's version of the stop, so
  // that neither window's work is lost.
  if (stop == lesson.stops.size()) lesson.stops.push_back(meant);
  return {lesson, stop};
}

void Draft::setTitle(const std::string& title) {
  refresh();
  keep({title, lesson_.stops, lesson_.comments});
}

void Draft::append(const std::vector<Stop>& stops) {
  refresh();
  Lesson lesson = lesson_;
  insertAt(lesson.stops, lesson.stops.size(), stops);
  keep(lesson);
}

void Draft::edit(size_t stop, const std::function<void(Stop&)>& change) {
  auto [lesson, place] = locate(stop);
  change(lesson.stops[place]);
  keep(lesson);
}

void Draft::move(size_t stop, bool down) {
  auto [lesson, place] = locate(stop);
  const size_t other = down ? std::min(place + 1, lesson.stops.size() - 1) : std::max<size_t>(place, 1) - 1;
  std::swap(lesson.stops[place], lesson.stops[other]);
  keep(lesson);
}

void Draft::remove(size_t stop) {
  auto [lesson, place] = locate(stop);
  noteRemoved({"", {lesson.stops[place]}}, place, "none");
  lesson.stops.erase(lesson.stops.begin() + static_cast<ptrdiff_t>(place));
  keep(lesson);
}

void Draft::replace(const Lesson& lesson) {
  refresh();
  const Lesson before = lesson_;
  keep(lesson);
  if (before != Lesson() && fingerprintOf(before) != fingerprintOf(lesson)) {
    noteRemoved(before, 0, fingerprintOf(lesson));
  }
}

void Draft::noteRemoved(const Lesson& removed, size_t place, const std::string& replacement) {
  const std::string latest = std::to_string(place) + " " + replacement + "\n" + writeLesson(removed) + kEndOfRemoval;
  // A browser's storage is small, so keep only as many of the earlier entries as fit in kMaxLessonBytes.
  const std::string earlier = removed_.get();
  removed_.set(latest + earlier.substr(0, earlier.rfind(kEndOfRemoval, kMaxLessonBytes) + 1));
  canUndo_ = true;
}

void Draft::undo() {
  refresh();
  const std::string all = removed_.get();
  const std::string latest = all.substr(0, all.find(kEndOfRemoval));
  const std::string heading = latest.substr(0, latest.find('\n'));
  const Lesson removed = readLesson(latest.substr(heading.size())).lesson;
  // Put the removed stops back. If the current lesson is what replaced them, and has not been edited since, discard it.
  // Otherwise insert them into it, so that the later edits survive.
  Lesson lesson = heading.ends_with(" " + fingerprintOf(lesson_)) ? Lesson() : lesson_;
  const size_t place = wholeNumber(heading.substr(0, heading.find(' ')), kMaxLessonBytes).value_or(0);
  insertAt(lesson.stops, place, removed.stops);
  insertAt(lesson.comments, 0, removed.comments);
  if (lesson.title != removed.title) addItem(lesson.title, " / ", removed.title);
  keep(lesson);
  removed_.set(all.substr(std::min(latest.size() + 1, all.size())));
  refresh();
}

std::string Draft::fileName() const { return fileNameOf(lesson_.title, "my") + ".lesson"; }

}  // namespace cfscope
