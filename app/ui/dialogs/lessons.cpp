// Choosing a lesson.
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

/// Makes the lesson on show my lesson, or adds its stops to that.
void adoptLesson(Viewer& viewer, bool whole) {
  if (viewer.lecture.tour() == nullptr) return;
  const Lesson lesson = viewer.lecture.tour()->lesson;
  const Lesson& mine = viewer.lecture.draft().lesson();
  const bool fresh = mine.stops.empty() && mine.title.empty();
  viewer.lecture.changeDraft(
      [&](Draft& draft) { whole || fresh ? draft.replace(lesson) : draft.append(lesson.stops); });
  if (whole && !fresh) viewer.notices.tell("This is now my lesson. Undo brings back the one before.");
  viewer.showDialog(Dialog::Editor);
}

void fillLessonOnShow(Sheet& sheet) {
  sheet.heading("The lesson on show");
  sheet.button("lesson-link", "Copy its link", [](Viewer& v) {
    if (const Tour* tour = v.lecture.tour()) copyLessonLink(v, tour->lesson);
  });
  if (sheet.viewer.lecture.givingDraft()) return;
  sheet.button("edit-lesson", "Edit it as my lesson", [](Viewer& v) { adoptLesson(v, true); });
  sheet.button("adopt", "Add its stops to my lesson", [](Viewer& v) { adoptLesson(v, false); });
}

}  // namespace

void fillLessons(Sheet& sheet) {
  static const std::vector<std::string> kTitles = [] {
    std::vector<std::string> titles;
    titles.reserve(course().size());
    for (size_t i = 0; i < course().size(); ++i) {
      titles.push_back(std::to_string(i + 1) + ". " + Tour::ofCourse(i).lesson.title);
    }
    return titles;
  }();
  const Lecture& lecture = sheet.viewer.lecture;
  if (const std::string left = lecture.resumable(); !left.empty()) {
    sheet.button("resume", {left, Button::Look::Primary}, [](Viewer& v) { v.lecture.resume(); });
  }
  sheet.heading("The course: PageDown takes you through all of it");
  const float width = sheet.width() > 600 ? sheet.width() / 2 - 3 : sheet.width();
  for (size_t i = 0; i < kTitles.size(); ++i)
    sheet.button("course-" + course()[i].name, kTitles[i], startsCourse(i), width);
  sheet.heading("Your own");
  sheet.button("add-stop", "Add this step to my lesson", [](Viewer& v) {
    v.lecture.addStop();
    v.showDialog(Dialog::Editor);
  });
  sheet.button("my-lesson", "My lesson (" + countOf(lecture.draft().lesson().stops.size(), "stop") + ")…",
               opens(Dialog::Editor));
  sheet.button("open-lesson", "Open a lesson file…", [](Viewer& v) { v.host.pickFile(); });
  if (lecture.active()) fillLessonOnShow(sheet);
  sheet.paragraph("A lesson file can also be dropped on this window.", kSmall);
}

}  // namespace cfscope
