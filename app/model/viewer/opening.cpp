// The Viewer's methods that open an expression, a link, a lesson or homework, and that describe what is on show as a
// Place or a Link.
#include <algorithm>

#include "model/lesson/course.h"
#include "model/share/class_work.h"
#include "model/text/numbers.h"
#include "model/viewer/viewer.h"

namespace cfscope {

bool Viewer::load(const std::string& text) {
  if (looksLikeLink(text)) {
    openLink(text);
    return !document.error();
  }
  notices.current.reset();
  const Link before = link();
  bool loaded = false;
  // A new expression keeps the current options, such as the schedule, unless a lesson's stop chose them.
  const Options options = lessonMode.active() ? Options() : document.run().options();
  if (!guarded([&] { loaded = document.load(text, options); }) || !loaded) return false;
  lessonMode.leave(before);
  coursework.leave();
  player.stop();
  moved_ = true;
  display.goBack();
  display.wire.reset();
  display.dialog = Dialog::None;
  farAhead = {};
  settle();
  return true;
}

bool Viewer::enter(const std::string& text) {
  if (document.runs(text) && !document.compiling()) {
    document.typed = place().expression;
    dismissErrors();
    moved_ = true;
    showDialog(Dialog::None);
  } else if (!load(text)) {
    return false;
  }
  display.typingWhilePresenting = false;
  return true;
}

void Viewer::openLink(std::string_view text) {
  const LinkReading reading = readLink(text);
  const Link& link = reading.link;
  std::vector<std::string> errors = reading.errors;
  notices.current.reset();
  if (!link.handIn.empty()) return openFile("The link", link.handIn, true);
  lessonMode.interrupt(this->link());
  moved_ = link.hasPlace;
  embedding.open(link);
  display.linkDark = link.dark;
  if (link.present != display.presenting()) display.present(link.present);

  const auto& lessons = course();
  const std::pair<std::string, size_t> stop = redirectedStop(link.course, link.stop);
  const auto built = std::find_if(lessons.begin(), lessons.end(),
                                  [&](const CourseLesson& lesson) { return lesson.name == stop.first; });
  std::optional<LessonProgress> progress;
  if (built != lessons.end()) {
    progress = LessonProgress::ofCourse(built - lessons.begin());
  } else if (!link.course.empty()) {
    errors.push_back("The course has no lesson “" + elide(link.course, 24) + "”.");
  } else if (!link.lesson.empty() && openLesson(link.lesson)) {
    progress = *lessonMode.progress();
  }
  if (progress) {
    progress->index = std::min(stop.second, progress->lesson.stops.size()) - 1;
    lessonMode.start(*progress);
  }
  if (link.hasPlace || lessonMode.progress() == nullptr) show(link.place);
  if (!link.homework.kinds.empty()) {
    coursework.assign(link.homework);
    link.student.empty() ? showDialog(Dialog::Homework) : startHomework(link.student, link.exercise - 1);
  }
  if (notices.current) errors.push_back(notices.current->text);
  std::string message;
  for (size_t i = 0; i < std::min<size_t>(errors.size(), 3); ++i) addItem(message, " ", errors[i]);
  if (!message.empty()) notices.tell(message, true);
}

bool Viewer::openLesson(std::string_view bytes) {
  LessonReading reading;
  if (!guarded([&] { reading = readLesson(bytes); })) return false;
  const bool usable = !reading.lesson.stops.empty();
  notices.current.reset();
  if (usable) lessonMode.start({std::move(reading.lesson), std::nullopt, 0});
  if (!reading.errors.empty()) {
    const size_t more = reading.errors.size() - 1;
    notices.tell("Line " + std::to_string(reading.errors[0].line) + " of the lesson: " + reading.errors[0].message +
                     (more > 0 ? " (" + countOf(more, "more error") + ", the next on line " +
                                     std::to_string(reading.errors[1].line) + ".)"
                               : ""),
                 true);
  }
  return usable;
}

void Viewer::openFile(const std::string& name, std::string_view bytes, bool several) {
  if (!several && dialog() != Dialog::Marks && !holdsHandIns(bytes)) return void(openLesson(bytes));
  guarded([&] { markFile(coursework.book, name, bytes); });
  showDialog(Dialog::Marks);
}

void Viewer::startHomework(const std::string& name, size_t exercise) {
  try {
    coursework.signIn(name);
    showExercise(exercise);
  } catch (const Error& error) {
    showDialog(Dialog::Homework);
    notices.tell(error.what(), true);
  }
}

void Viewer::showExercise(size_t index) {
  if (coursework.work() == nullptr) return;
  lessonMode.leave(link());
  practice.turnOff();
  prediction.turn(false);
  coursework.turnTo(index);
  document.load(coursework.exercise().expression, {});
  moved_ = true;
  showDialog(Dialog::None);
}

void Viewer::show(const Place& place) {
  coursework.leave();
  const uint64_t before = document.generation();
  guarded([&] { document.goTo(place); });
  if (document.generation() != before) farAhead = {};
  display.arrangeAs(place);
  display.versus = place.versus.value_or(Versus::Gosper);
  display.wire = place.wire;
  approximation_ = place.approximation;
  fields.texts[kApproximationField] = approximation_.text;
  prediction.turn(place.predict && !place.practice);
  place.practice ? practice.turnOn(place.moves) : practice.turnOff();
}

std::string Viewer::setApproximation(const std::string& text) {
  fields.texts[kApproximationField] = text;
  approximation_ = {};
  try {
    approximation_ = ApproximationRequest(text);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

void Viewer::take(Offer::Action action) {
  using Action = Offer::Action;
  if (action == Action::Explain) return showDialog(Dialog::Proof);
  showDialog(action == Action::FarAhead ? Dialog::FarAhead : Dialog::None);
  if (action != Action::Simplify && action != Action::AsTyped) return;
  Place start;
  start.expression = place().expression;
  start.schedule = place().schedule;
  start.reduce = place().reduce;
  start.approximation = approximation_;
  start.exact = action == Action::Simplify;
  if (start.exact) start.facts = document.factsUsed();
  show(start);
}

Place Viewer::place() const {
  Place place;
  place.panels = display.arrangement().panels;
  place.follows = place.panels != Panels{kMap} || display.arrangement().follow == Follow::Yes;
  if (has(place.panels, kVersus)) place.versus = display.versus;
  if (has(place.panels, kStream)) place.wire = display.wire;
  place.predict = prediction.active();
  place.practice = practice.active() && coursework.work() == nullptr;
  place.moves = practice.moves();
  place.approximation = approximation_;
  return document.locate(place);
}

Link Viewer::link() const {
  Link link;
  link.place = place();
  link.hasPlace = !newcomer();
  link.dark = display.linkDark;
  mode().describe(link);
  coursework.describe(link);
  return link;
}

}  // namespace cfscope
