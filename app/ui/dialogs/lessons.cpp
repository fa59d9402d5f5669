// Choosing a lesson, and putting one together.
#include "model/lesson/course.h"
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

void copyLessonLink(Sheet& sheet, const Lesson& lesson) {
  Link link;
  link.lesson = writeLesson(withoutComments(lesson));
  sheet.copyLink(link, "a link that holds the whole lesson");
}

void editStop(Sheet& sheet, size_t index) {
  Viewer& viewer = sheet.viewer;
  size_t& edited = sheet.frame.state.editedStop;
  Stop stop = viewer.draft.lesson().stops[index];
  const auto change = [&](auto member, auto value) {
    viewer.changeDraft([&](Draft& draft) { draft.edit(index, [&](Stop& stored) { stored.*member = value; }); });
  };
  if (sheet.field("stop-title", {"Its title", Control::Kind::Words}, stop.title).changed)
    change(&Stop::title, stop.title);
  if (sheet.field("stop-text", {"A few sentences for the class", Control::Kind::Paragraph}, stop.text).changed) {
    change(&Stop::text, stop.text);
  }
  const std::string steps =
      "step " + std::to_string(stop.place.step) + (stop.until > 0 ? " to " + std::to_string(stop.until) : "");
  sheet.paragraph(elide(stop.place.expression, 60) + ", " + steps, kSmall);
  if (sheet.button("stop-show", "Show")) return viewer.startTour({viewer.draft.lesson(), std::nullopt, index});
  const Place here = viewer.place();
  const bool later = here.expression == stop.place.expression && here.node == stop.place.node &&
                     here.step > stop.place.step && here.step != stop.until;
  if (later && sheet.button("stop-until", "Walk on to step " + std::to_string(here.step)))
    change(&Stop::until, here.step);
  if (stop.until > 0 && sheet.button("stop-stay", "Do not walk on")) change(&Stop::until, size_t{0});
  const size_t count = viewer.draft.lesson().stops.size();
  if (sheet.button("stop-up", Button("Move up").enabledIf(index > 0))) {
    viewer.changeDraft([&](Draft& draft) { draft.move(edited--, false); });
  }
  if (sheet.button("stop-down", Button("Move down").enabledIf(index + 1 < count))) {
    viewer.changeDraft([&](Draft& draft) { draft.move(edited++, true); });
  }
  if (sheet.button("stop-remove", "Remove")) viewer.changeDraft([&](Draft& draft) { draft.remove(index); });
}

void fillLessonOnShow(Sheet& sheet, const Lesson& lesson) {
  Viewer& viewer = sheet.viewer;
  sheet.heading("The lesson on show");
  if (sheet.button("lesson-link", "Copy its link")) copyLessonLink(sheet, lesson);
  if (viewer.givingDraft()) return;
  const bool edit = sheet.button("edit-lesson", "Edit it as my lesson");
  if (!sheet.button("adopt", "Add its stops to my lesson") && !edit) return;
  const bool fresh = viewer.draft.lesson().stops.empty() && viewer.draft.lesson().title.empty();
  viewer.changeDraft([&](Draft& draft) { edit || fresh ? draft.replace(lesson) : draft.append(lesson.stops); });
  if (edit && !fresh) viewer.notices.tell("This is now my lesson. Undo brings back the one before.");
  viewer.showDialog(Dialog::Editor);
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
  if (const std::string left = viewer.leftTour();
      !left.empty() && sheet.button("resume", {left, Button::Look::Primary})) {
    viewer.resumeTour();
    viewer.showDialog(Dialog::None);
  }
  sheet.heading("The course: PageDown takes you through all of it");
  const float width = sheet.width() > 600 ? sheet.width() / 2 - 3 : sheet.width();
  for (size_t i = 0; i < kTitles.size(); ++i) {
    if (sheet.button("course-" + course()[i].name, kTitles[i], width)) viewer.startTour(Tour::ofCourse(i));
  }
  sheet.heading("Your own");
  if (sheet.button("add-stop", "Add this step to my lesson")) {
    viewer.addStop();
    viewer.showDialog(Dialog::Editor);
  }
  if (sheet.button("my-lesson", "My lesson (" + countOf(viewer.draft.lesson().stops.size(), "stop") + ")…")) {
    viewer.showDialog(Dialog::Editor);
  }
  if (sheet.button("open-lesson", "Open a lesson file…")) viewer.host().pickFile();
  if (const Tour* tour = viewer.lecture.tour()) fillLessonOnShow(sheet, tour->lesson);
  sheet.paragraph("A lesson file can also be dropped on this window.", kSmall);
}

void fillEditor(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  const Lesson& lesson = viewer.draft.lesson();
  size_t& edited = sheet.frame.state.editedStop;
  if (sheet.frame.state.dialogOpened)
    edited = viewer.givingDraft() ? viewer.lecture.tour()->index : lesson.stops.size();
  const bool any = !lesson.stops.empty();
  if (sheet.button("run-lesson", Button("Run", Button::Look::Primary).enabledIf(any))) {
    viewer.startTour({lesson, std::nullopt, 0});
  }
  if (sheet.button("add-stop", "Add this step")) {
    viewer.addStop();
    edited = lesson.stops.size();
  }
  if (sheet.button("save-lesson", Button("Save").enabledIf(any))) {
    sheet.save(viewer.draft.fileName(), writeLesson(lesson));
    viewer.draft.noteSaved();
  }
  if (sheet.button("lesson-link", Button("Copy link").enabledIf(any))) copyLessonLink(sheet, lesson);
  if (sheet.button("clear-lesson", Button("Start afresh").enabledIf(any))) {
    viewer.changeDraft([](Draft& draft) { draft.replace({}); });
  }
  if (viewer.draft.canUndo() && sheet.button("undo", "Undo")) viewer.changeDraft([](Draft& draft) { draft.undo(); });
  if (!viewer.draft.kept()) {
    sheet.paragraph("Storage is blocked here: save the lesson or copy its link before you leave.", {16, Ink::Error});
  } else if (viewer.host().pageAddress() && any) {
    sheet.paragraph(viewer.draft.unsaved()
                        ? "Unsaved: it is only in this browser, which may clear it. Save it to keep it."
                        : "Saved as a file.",
                    {14, viewer.draft.unsaved() ? Ink::Bound : Ink::Muted});
  }
  if (std::string title = lesson.title;
      sheet.field("lesson-title", {"The lesson's title", Control::Kind::Words}, title).changed) {
    viewer.changeDraft([&](Draft& draft) { draft.setTitle(title); });
  }
  if (!any) sheet.paragraph("Go to a step that you want to show, and press A to add it here.");

  sheet.heading("Stops");
  edited = std::min(edited, std::max<size_t>(lesson.stops.size(), 1) - 1);
  for (size_t i = 0; i < lesson.stops.size(); ++i) {
    const Button button =
        Button(std::to_string(i + 1) + ". " + elide(lesson.stops[i].title, 24)).on(i == edited).sized(15);
    if (sheet.button("stop-" + std::to_string(i + 1), button)) edited = i;
  }
  if (edited < lesson.stops.size()) editStop(sheet, edited);
}

}  // namespace cfscope
