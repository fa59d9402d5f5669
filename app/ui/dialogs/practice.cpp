// The dialogs for homework: Practice (to set it), Homework (to do it and hand it in) and Marks (to mark it).
#include "model/share/class_work.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

/// Returns the homework that is chosen in the Practice dialog. Returns nothing if no kind of exercise is chosen, or if
/// the number typed for Homework::set is invalid.
std::optional<Homework> homeworkChosen(const Viewer& viewer) {
  Homework homework = viewer.coursework.chosen;
  const TypedCount set = viewer.fields.count(kSetField, kMaxSet);
  homework.set = set.value.value_or(set.error.empty() ? 1 : 0);
  return homework.kinds.empty() || homework.set == 0 ? std::nullopt : std::optional(homework);
}

void printSets(Viewer& viewer, const Homework& homework) {
  try {
    saveFile(viewer, "homework.html", printedSets(homework, viewer.fields.text(kClassField)));
  } catch (const Error& error) {
    viewer.notices.tell(error.what(), true);
  }
}

void fillChoices(Sheet& sheet) {
  const Homework& chosen = sheet.viewer.coursework.chosen;
  sheet.heading("Exercises: choose the kinds and a level");
  for (size_t i = 0; i < kExerciseNames.size(); ++i) {
    const auto kind = static_cast<ExerciseKind>(i);
    sheet.button("kind-" + std::string(kExerciseNames.at(i).key),
                 Button(kExerciseNames.at(i).title).on(std::count(chosen.kinds.begin(), chosen.kinds.end(), kind) > 0),
                 [kind](Viewer& v) { v.coursework.toggle(kind); });
  }
  sheet.newLine();
  for (size_t level = 1; level <= kLevels; ++level) {
    sheet.button("level-" + std::to_string(level), Button("Level " + std::to_string(level)).on(chosen.level == level),
                 [level](Viewer& v) { v.coursework.chosen.level = level; });
  }
  sheet.frame.canvas.fitted(sheet.slot(40), "Set", kBody, Align::Right);
  TextField set = sheet.keptField(kSetField, "The number of the set. Another number gives other exercises.", "1");
  set.invalid = !chosen.kinds.empty() && !homeworkChosen(sheet.viewer);
  sheet.field(kSetField, set, 90);
  if (set.invalid) {
    sheet.paragraph("The set is a whole number from 1 to " + withCommas(kMaxSet) + ".", {14, ColourRole::Error});
  }
}

void fillHandIn(Sheet& sheet, const HandIn& work) {
  const Coursework& coursework = sheet.viewer.coursework;
  sheet.paragraph(RichText(work.name, ColourRole::Text) + ": " + work.homework.title());
  for (size_t i = 0; i < coursework.attempts().size(); ++i) {
    const Attempt& attempt = coursework.attempts()[i];
    std::string state = attempt.actions().empty() ? "not started" : "started";
    if (attempt.phase() == Attempt::Phase::Done) {
      state = std::to_string(attempt.marks()) + " of " + countOf(attempt.goal().marks(), "mark");
    }
    std::string title =
        std::to_string(i + 1) + ". " + kExerciseNames.at(static_cast<size_t>(work.homework.kinds[i])).title;
    sheet.button(
        "exercise-" + std::to_string(i + 1), Button(title.append(": ").append(state)).on(i == coursework.index()),
        [i](Viewer& v) { v.showExercise(i); }, sheet.width());
  }
  sheet.heading("Hand in: give your teacher the file or the link");
  sheet.button("save-hand-in", {"Save my work as a file", Button::Look::Primary}, [](Viewer& v) {
    if (const HandIn* mine = v.coursework.work()) {
      saveFile(v, fileNameOf(mine->name, "my") + ".hand-in.txt", writeHandIn(*mine));
    }
  });
  sheet.button("copy-hand-in", "Copy it as a link", [](Viewer& v) {
    Link link;
    if (const HandIn* mine = v.coursework.work()) link.handIn = writeHandIn(*mine);
    copyLink(v, link, "a link that holds your work");
  });
  sheet.button("leave-homework", "Leave", [](Viewer& v) {
    v.coursework.leave();
    v.showDialog(Dialog::None);
  });
  sheet.paragraph(coursework.kept() ? "Your work is kept on this computer. The same link and name bring it back."
                                    : "Storage is blocked here, so hand in your work before you leave.",
                  {14, coursework.kept() ? ColourRole::Muted : ColourRole::Error});
}

}  // namespace

void fillPractice(Sheet& sheet) {
  const Viewer& viewer = sheet.viewer;
  if (viewer.coursework.assigned()) {
    sheet.button("my-homework", {"My homework…", Button::Look::Primary}, opens(Dialog::Homework));
  }
  sheet.button("your-turn",
               Button("Your turn: take over this machine", Button::Look::Primary).enabledIf(!viewer.practice.active()),
               [](Viewer& v) {
                 v.showDialog(Dialog::None);
                 v.takeOver();
               });
  sheet.paragraph("You choose each move and fill in the numbers, and every one is checked.", kSmall);
  fillChoices(sheet);
  const std::optional<Homework> chosen = homeworkChosen(viewer);
  const Homework homework = chosen.value_or(Homework());
  sheet.newLine();
  sheet.button("do-exercises", Button("Do them myself").enabledIf(chosen.has_value()), [homework](Viewer& v) {
    v.coursework.assign(homework);
    v.showDialog(Dialog::Homework);
  });
  sheet.heading("For a class: each name gets its own numbers");
  sheet.button("homework-link", Button("Copy the homework's link").enabledIf(chosen.has_value()),
               [homework](Viewer& v) {
                 Link link;
                 link.homework = homework;
                 copyLink(v, link, "the homework's link");
               });
  sheet.button("marks", "Mark hand-ins…", opens(Dialog::Marks));
  TextField names = sheet.keptField(kClassField, "To print: the names, on lines or with semicolons");
  names.kind = Control::Kind::Paragraph;
  names.keepsLines = true;
  sheet.field(kClassField, names);
  sheet.button("print-sets", Button("Save their sheets and answer keys").enabledIf(chosen.has_value()),
               [homework](Viewer& v) { printSets(v, homework); });
}

void fillHomework(Sheet& sheet) {
  const Coursework& coursework = sheet.viewer.coursework;
  if (const HandIn* work = coursework.work()) return fillHandIn(sheet, *work);
  const Homework homework = coursework.assigned().value_or(Homework());
  const auto start = [](Viewer& v) {
    v.notices.current.reset();
    v.startHomework(v.fields.text(kStudentField), 0);
  };
  sheet.paragraph(homework.title() + ": " + countOf(homework.kinds.size(), "exercise") +
                  ". Each term earns a mark if you reach it without an error. Undo and the first two hints are free.");
  TextField name = sheet.keptField(kStudentField, "Your name or number, which chooses your exercises");
  name.kind = Control::Kind::Words;
  name.enter = start;
  sheet.field(kStudentField, name);
  sheet.button("start-homework", {"Start", Button::Look::Primary}, start);
}

void fillMarks(Sheet& sheet) {
  constexpr size_t kMostListed = 200;
  const MarkBook& book = sheet.viewer.coursework.book;
  sheet.paragraph("Drop hand-ins on this window, or a file with one link on each line. Every move is replayed.",
                  kSmall);
  sheet.button("open-hand-ins", "Open files…", [](Viewer& v) { v.host.pickFile(); });
  sheet.button("save-marks", Button("Save the marks as CSV", Button::Look::Primary).enabledIf(book.size() > 0),
               [](Viewer& v) { saveFile(v, "marks.csv", v.coursework.book.csv()); });
  sheet.button("clear-marks", Button("Start afresh").enabledIf(book.size() + book.errors.size() > 0),
               [](Viewer& v) { v.coursework.book = {}; });
  if (!book.errors.empty()) sheet.heading("Not marked: " + withCommas(book.errors.size()));
  for (const std::string& error : std::span(book.errors).first(std::min(book.errors.size(), kMostListed))) {
    sheet.paragraph(error, {15, ColourRole::Error});
  }
  if (book.size() == 0) return;
  sheet.heading("The commonest mistakes");
  const auto mistakes = book.commonMistakes();
  if (mistakes.empty()) sheet.paragraph("Nobody made one.");
  for (const auto& [mistake, students] : mistakes) sheet.definition(countOf(students, "student"), nameOf(mistake));
  sheet.heading(countOf(book.size(), "student") + (book.size() > kMostListed ? ". The CSV file has them all." : ""));
  const Table table = book.table(kMostListed);
  for (const auto& row : std::span(table).subspan(1)) sheet.definition(row[0], row[2] + " of " + row[3]);
}

}  // namespace cfscope
