// The Lessons dialog, which lists the course and leads to the user's own lessons.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

/// Copies the lesson in progress into "My lesson". It replaces "My lesson" if `whole` is set or "My lesson" is empty.
/// Otherwise its stops are appended.
void adoptLesson(Viewer& viewer, bool whole) {
  if (viewer.lessonMode.progress() == nullptr) return;
  const Lesson lesson = viewer.lessonMode.progress()->lesson;
  const Lesson& mine = viewer.lessonMode.draft().lesson();
  const bool fresh = mine.stops.empty() && mine.title.empty();
  viewer.lessonMode.changeDraft(
      [&](Draft& draft) { whole || fresh ? draft.replace(lesson) : draft.append(lesson.stops); });
  if (whole && !fresh) viewer.notices.tell("This is now my lesson. Undo brings back the one before.");
  viewer.showDialog(Dialog::Editor);
}

void fillCourse(Sheet& sheet) {
  constexpr float kRowHeight = 54;
  static const std::vector<Lesson> kLessons = [] {
    std::vector<Lesson> lessons;
    lessons.reserve(course().size());
    for (size_t i = 0; i < course().size(); ++i) lessons.push_back(LessonProgress::ofCourse(i).lesson);
    return lessons;
  }();
  Canvas& canvas = sheet.frame.canvas;
  const float width = sheet.width() > 600 ? sheet.width() / 2 - 3 : sheet.width();
  Box row;
  for (size_t i = 0; i < kLessons.size(); ++i) {
    const CourseLesson& entry = course()[i];
    const bool newPart = i == 0 || entry.part != course()[i - 1].part;
    if (newPart) sheet.heading(entry.part);
    if (newPart || row.w < width - 1) row = sheet.block(kRowHeight);
    const Box box = row.cutLeft(width, 6);
    const std::string title = std::to_string(i + 1) + ". " + kLessons[i].title;
    const std::string length = countOf(kLessons[i].stops.size(), "stop");
    std::string spoken = title;
    for (const std::string& part : {entry.about, length}) addSentence(spoken, part);
    sheet.frame.widgets.button("course-" + entry.name, box, Button("").called(spoken), startsCourse(i));
    Box inner = box.inset(kGap, 6);
    canvas.fitted(inner.cutBottom(inner.h / 2), entry.about, kSmall, Align::Left, 11);
    canvas.fitted(inner.cutRight(canvas.width(length, kSmall) + 1, kGap), length, kSmall, Align::Right);
    canvas.fitted(inner, title, {16, ColourRole::Text, true}, Align::Left, 11);
  }
}

void fillLessonOnShow(Sheet& sheet) {
  sheet.heading("The lesson on show");
  sheet.button("lesson-link", "Copy its link", [](Viewer& v) {
    if (const LessonProgress* progress = v.lessonMode.progress()) copyLessonLink(v, progress->lesson);
  });
  if (sheet.viewer.lessonMode.givingDraft()) return;
  sheet.button("edit-lesson", "Edit it as my lesson", [](Viewer& v) { adoptLesson(v, true); });
  sheet.button("adopt", "Add its stops to my lesson", [](Viewer& v) { adoptLesson(v, false); });
}

}  // namespace

void fillLessons(Sheet& sheet) {
  const LessonMode& lessonMode = sheet.viewer.lessonMode;
  if (const std::string left = lessonMode.resumable(); !left.empty()) {
    sheet.button("resume", {left, Button::Look::Primary}, [](Viewer& v) { v.lessonMode.resume(); });
  }
  fillCourse(sheet);
  sheet.heading("Your own");
  sheet.button("add-stop", "Add this step to my lesson", [](Viewer& v) {
    v.lessonMode.addStop();
    v.showDialog(Dialog::Editor);
  });
  sheet.button("my-lesson", "My lesson (" + countOf(lessonMode.draft().lesson().stops.size(), "stop") + ")…",
               opens(Dialog::Editor));
  sheet.button("open-lesson", "Open a lesson file…", [](Viewer& v) { v.host.pickFile(); });
  if (lessonMode.active()) fillLessonOnShow(sheet);
  sheet.paragraph("A lesson file can also be dropped on this window.", kSmall);
}

}  // namespace cfscope
