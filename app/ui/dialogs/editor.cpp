// The "My lesson" dialog, in which the user edits the stops of their own lesson.
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

Command changesDraft(const std::function<void(Draft&)>& change) {
  return [change](Viewer& viewer) { viewer.lessonMode.changeDraft(change); };
}

Command runsDraft(size_t stop) {
  return [stop](Viewer& viewer) { viewer.lessonMode.start({viewer.lessonMode.draft().lesson(), std::nullopt, stop}); };
}

Command walksOn(size_t index, size_t until) {
  return changesDraft([=](Draft& draft) { draft.edit(index, [&](Stop& stop) { stop.until = until; }); });
}

Command movesStop(size_t index, bool down) {
  return [=](Viewer& viewer) {
    viewer.lessonMode.changeDraft([&](Draft& draft) { draft.move(index, down); });
    viewer.fields.editedStop = down ? index + 1 : index - 1;
  };
}

void editStop(Sheet& sheet, const Lesson& lesson, size_t index) {
  const Stop& stop = lesson.stops[index];
  const auto field = [&](const char* id, const char* label, std::string Stop::*text, Control::Kind kind) {
    const auto edit = [index, text](Viewer& viewer, const std::string& typed) {
      viewer.lessonMode.changeDraft(
          [&](Draft& draft) { draft.edit(index, [&](Stop& stored) { stored.*text = typed; }); });
    };
    sheet.field(id, {label, stop.*text, edit, {}, kind});
  };
  field("stop-title", "Its title", &Stop::title, Control::Kind::Words);
  field("stop-text", "A few sentences for the class", &Stop::text, Control::Kind::Paragraph);
  const std::string steps =
      "step " + std::to_string(stop.place.step) + (stop.until > 0 ? " to " + std::to_string(stop.until) : "");
  sheet.paragraph(elide(stop.place.expression, 60) + ", " + steps, kSmall);
  sheet.button("stop-show", "Show", runsDraft(index));
  const Place here = sheet.viewer.place();
  if (here.expression == stop.place.expression && here.node == stop.place.node && here.step > stop.place.step &&
      here.step != stop.until) {
    sheet.button("stop-until", "Extend this stop to step " + std::to_string(here.step), walksOn(index, here.step));
  }
  if (stop.until > 0) sheet.button("stop-stay", "Show only its first step", walksOn(index, 0));
  sheet.button("stop-up", Button("Move up").enabledIf(index > 0), movesStop(index, false));
  sheet.button("stop-down", Button("Move down").enabledIf(index + 1 < lesson.stops.size()), movesStop(index, true));
  sheet.button("stop-remove", "Remove", changesDraft([index](Draft& draft) { draft.remove(index); }));
}

void saveDraft(Viewer& viewer) {
  saveFile(viewer, viewer.lessonMode.draft().fileName(), writeLesson(viewer.lessonMode.draft().lesson()));
  viewer.lessonMode.changeDraft(&Draft::noteSaved);
}

}  // namespace

void fillEditor(Sheet& sheet) {
  const Draft& draft = sheet.viewer.lessonMode.draft();
  const Lesson& lesson = draft.lesson();
  const bool any = !lesson.stops.empty();
  sheet.button("run-lesson", Button("Run", Button::Look::Primary).enabledIf(any), runsDraft(0));
  sheet.button("add-stop", "Add this step", [](Viewer& v) { v.lessonMode.addStop(); });
  sheet.button("save-lesson", Button("Save").enabledIf(any), saveDraft);
  sheet.button("lesson-link", Button("Copy link").enabledIf(any),
               [](Viewer& v) { copyLessonLink(v, v.lessonMode.draft().lesson()); });
  sheet.button("clear-lesson", Button("Start afresh").enabledIf(any),
               changesDraft([](Draft& mine) { mine.replace({}); }));
  if (draft.canUndo()) sheet.button("undo", "Undo", changesDraft(&Draft::undo));
  if (!draft.kept()) {
    sheet.paragraph("Storage is blocked here: save the lesson or copy its link before you leave.",
                    {16, ColourRole::Error});
  } else if (sheet.viewer.host.pageAddress() && any) {
    sheet.paragraph(draft.unsaved() ? "Unsaved: it is only in this browser, which may clear it. Save it to keep it."
                                    : "Saved as a file.",
                    {14, draft.unsaved() ? ColourRole::Bound : ColourRole::Muted});
  }
  const auto retitle = [](Viewer& v, const std::string& title) {
    v.lessonMode.changeDraft([&](Draft& mine) { mine.setTitle(title); });
  };
  sheet.field("lesson-title", {"The lesson's title", lesson.title, retitle, {}, Control::Kind::Words});
  if (!any) sheet.paragraph("Go to a step that you want to show, and press A to add it here.");

  sheet.heading("Stops");
  const size_t edited = std::min(sheet.viewer.fields.editedStop, lesson.stops.size() - 1);
  for (size_t i = 0; i < lesson.stops.size(); ++i) {
    const Button button =
        Button(std::to_string(i + 1) + ". " + elide(lesson.stops[i].title, 24)).on(i == edited).sized(15);
    sheet.button("stop-" + std::to_string(i + 1), button, [i](Viewer& v) { v.fields.editedStop = i; });
  }
  if (any) editStop(sheet, lesson, edited);
}

}  // namespace cfscope
