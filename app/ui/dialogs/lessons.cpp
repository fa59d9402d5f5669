// Choosing a lesson, and putting one together.
#include "cfscope/utf8.h"
#include "model/lesson/course.h"
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

void copyLessonLink(Sheet& sheet, const Lesson& lesson) {
  Link link;
  link.lesson = writeLesson(lesson);
  sheet.copy(sheet.viewer.addressOf(link), "a link that holds the whole lesson");
}

/// What is stored is cut to length, so the field says so before anything is lost.
void editText(Sheet& sheet, const std::string& id, const std::string& label, std::string& text) {
  if (sheet.field(id, label, text).changed) sheet.viewer.draft.keep();
  if (decodeUtf8(text).size() > kMaxStopText) {
    sheet.paragraph("Too long: at most " + std::to_string(kMaxStopText) + " characters are kept.", {14, Ink::Error});
  }
}

void editStop(Sheet& sheet, size_t index) {
  Draft& draft = sheet.viewer.draft;
  Stop& stop = draft.lesson.stops[index];
  editText(sheet, "stop-title", "Its title", stop.title);
  editText(sheet, "stop-text", "A few sentences for the class", stop.text);
  const Place here = sheet.viewer.place();
  const bool later =
      here.expression == stop.place.expression && here.node == stop.place.node && here.step > stop.place.step;
  const std::string steps =
      "step " + std::to_string(stop.place.step) + (stop.until > 0 ? " to " + std::to_string(stop.until) : "");
  sheet.paragraph(elide(stop.place.expression, 60) + ", " + steps, kSmall);
  if (sheet.button("stop-show", "Show")) return sheet.viewer.startTour({draft.lesson, std::nullopt, index});
  if (later && sheet.button("stop-until", "Walk on to step " + std::to_string(here.step))) {
    stop.until = here.step;
    draft.keep();
  }
  if (sheet.button("stop-up", Button("Move up").enabledIf(index > 0))) draft.moveUp(sheet.frame.state.editedStop--);
  if (sheet.button("stop-remove", "Remove")) draft.remove(index);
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
  Viewer& viewer = sheet.viewer;
  if (const Tour* left = viewer.lecture.leftTour()) {
    const std::string label =
        "Resume “" + elide(left->lesson.title, 30) + "” at stop " + std::to_string(left->index + 1);
    if (sheet.button("resume", {label, Button::Look::Primary})) viewer.startTour(*left);
  }
  sheet.heading("The course: PageDown takes you through all of it");
  const float width = sheet.width() > 600 ? sheet.width() / 2 - 3 : sheet.width();
  for (size_t i = 0; i < kTitles.size(); ++i) {
    if (sheet.button("course-" + course()[i].name, kTitles[i], width)) viewer.startTour(Tour::ofCourse(i));
  }
  sheet.heading("Your own");
  if (sheet.button("add-stop", "Add this step to my lesson")) {
    viewer.addStop();
    sheet.frame.state.editedStop = viewer.draft.lesson.stops.size() - 1;
    viewer.showDialog(Dialog::Editor);
  }
  if (sheet.button("my-lesson", "My lesson (" + countOf(viewer.draft.lesson.stops.size(), "stop") + ")…")) {
    viewer.showDialog(Dialog::Editor);
  }
  if (sheet.button("open-lesson", "Open a lesson file…")) viewer.host().pickFile();
  if (const Tour* tour = viewer.lecture.tour()) {
    sheet.heading("The lesson on show");
    if (sheet.button("lesson-link", "Copy its link")) copyLessonLink(sheet, tour->lesson);
    if (sheet.button("adopt", "Add its stops to my lesson")) {
      viewer.draft.append(tour->lesson.stops);
      viewer.showDialog(Dialog::Editor);
    }
  }
  sheet.paragraph("A lesson file can also be dropped on this window.", kSmall);
}

void fillEditor(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  Draft& draft = viewer.draft;
  size_t& edited = sheet.frame.state.editedStop;
  const bool any = !draft.lesson.stops.empty();
  if (sheet.button("run-lesson", Button("Run", Button::Look::Primary).enabledIf(any))) {
    viewer.startTour({draft.lesson, std::nullopt, 0});
  }
  if (sheet.button("add-stop", "Add this step")) {
    viewer.addStop();
    edited = draft.lesson.stops.size() - 1;
  }
  if (sheet.button("save-lesson", Button("Save").enabledIf(any))) {
    sheet.save(draft.fileName(), writeLesson(draft.lesson));
  }
  if (sheet.button("lesson-link", Button("Copy link").enabledIf(any))) copyLessonLink(sheet, draft.lesson);
  if (sheet.button("clear-lesson", Button("Start afresh").enabledIf(any))) draft.clear();
  if (draft.canUndo() && sheet.button("undo", "Undo")) draft.undo();
  if (!draft.kept()) {
    sheet.paragraph("Storage is blocked here: save the lesson or copy its link before you leave.", {16, Ink::Error});
  }
  editText(sheet, "lesson-title", "The lesson's title", draft.lesson.title);
  if (!any) sheet.paragraph("Go to a step that you want to show, and press A to add it here.");

  sheet.heading("Stops");
  edited = std::min(edited, std::max<size_t>(draft.lesson.stops.size(), 1) - 1);
  for (size_t i = 0; i < draft.lesson.stops.size(); ++i) {
    const Button button =
        Button(std::to_string(i + 1) + ". " + elide(draft.lesson.stops[i].title, 24)).on(i == edited).sized(15);
    if (sheet.button("stop-" + std::to_string(i + 1), button)) edited = i;
  }
  if (edited < draft.lesson.stops.size()) editStop(sheet, edited);
}

}  // namespace cfscope
