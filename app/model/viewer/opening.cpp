// Putting an expression, a link or a lesson on show, and naming what is on show.
#include <algorithm>

#include "cfscope/utf8.h"
#include "model/lesson/course.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "model/viewer/viewer.h"

namespace cfscope {

bool Viewer::load(const std::string& text) {
  if (looksLikeLink(text)) {
    openLink(text);
    return !document.fault();
  }
  notices.current.reset();
  const Link before = link();
  bool loaded = false;
  if (!guarded([&] { loaded = document.load(text); }) || !loaded) return false;
  leaveTour(before);
  player.stop();
  moved_ = true;
  display.goBack();
  display.dialog = Dialog::None;
  farAhead = {};
  settle();
  return true;
}

bool Viewer::enter(const std::string& text) {
  if (!document.runs(text) || document.compiling()) return load(text);
  document.typed = place().expression;
  dismissFaults();
  moved_ = true;
  showDialog(Dialog::None);
  return true;
}

void Viewer::openLink(std::string_view text) {
  const LinkReading reading = readLink(text);
  const Link& link = reading.link;
  std::vector<std::string> faults = reading.faults;
  notices.current.reset();
  interruptTour(this->link());
  moved_ = link.hasPlace;
  embedding = link.embed ? Embedding{true, link.of.value_or(link.place.node), link.from, link.to} : Embedding();
  if (embedding.to) embedding.to = std::max(*embedding.to, embedding.from);
  display.linkDark = link.dark;
  if (link.present != display.presenting()) display.present(link.present);

  const auto& lessons = course();
  const auto built = std::find_if(lessons.begin(), lessons.end(),
                                  [&](const CourseLesson& lesson) { return lesson.name == link.course; });
  if (built != lessons.end()) {
    startTour(Tour::ofCourse(built - lessons.begin()));
  } else if (!link.course.empty()) {
    faults.push_back("The course has no lesson “" + elide(link.course, 24) + "”.");
  } else if (!link.lesson.empty()) {
    openLesson(link.lesson);
  }
  if (lecture.tour() != nullptr) {
    lecture.tour()->index = std::min(link.stop, lecture.tour()->lesson.stops.size()) - 1;
    showStop(false);
  }
  if (link.hasPlace || lecture.tour() == nullptr) show(link.place);
  if (notices.current) faults.push_back(notices.current->text);
  std::string message;
  for (size_t i = 0; i < std::min<size_t>(faults.size(), 3); ++i) addItem(message, " ", faults[i]);
  if (!message.empty()) notices.tell(message, true);
}

bool Viewer::openLesson(std::string_view bytes) {
  LessonReading reading;
  if (!guarded([&] { reading = readLesson(bytes); })) return false;
  const bool usable = !reading.lesson.stops.empty();
  notices.current.reset();
  if (usable) startTour({std::move(reading.lesson), std::nullopt, 0});
  if (!reading.faults.empty()) {
    const size_t more = reading.faults.size() - 1;
    notices.tell("Line " + std::to_string(reading.faults[0].line) + " of the lesson: " + reading.faults[0].message +
                     (more > 0 ? " (" + countOf(more, "more fault") + ", the next on line " +
                                     std::to_string(reading.faults[1].line) + ".)"
                               : ""),
                 true);
  }
  return usable;
}

void Viewer::startTour(Tour tour) {
  lecture.start(std::move(tour));
  moved_ = true;
  display.dialog = Dialog::None;
  showStop(false);
}

void Viewer::leaveTour(const Link& at) {
  if (lecture.tour() == nullptr) return;
  const Place stop = lecture.tour()->stop().place;
  interruptTour(at);
  if (stop.predict) setPredicting(false);
  if (wish == stop.wish) wish = {};
  display.setPanelsEverywhere({});
}

void Viewer::interruptTour(Link at) {
  const Tour* tour = lecture.tour();
  if (tour != nullptr && !embedding.on) {
    at.hasPlace = lecture.covers(at.place);
    leftTour_.set("Resume “" + elide(oneLine(tour->lesson.title), 30) + "” at stop " + std::to_string(tour->index + 1) +
                  (givingDraft() ? "\nmine\n" : "\nother\n") + writeLink(at));
  }
  lecture.leave();
}

std::string Viewer::leftTour() const {
  const std::string stored = lecture.tour() == nullptr ? leftTour_.get() : "";
  return stored.substr(0, stored.find('\n'));
}

void Viewer::resumeTour() {
  const std::vector<std::string> lines = splitAt(leftTour_.get(), "\n");
  if (lines.size() != 3) return;
  Link left = readLink(lines[2]).link;
  left.present = display.presenting();
  left.dark = display.linkDark;
  if (lines[1] == "mine" && !draft.lesson().stops.empty()) left.lesson = writeLesson(draft.lesson());
  openLink(writeLink(left));
}

void Viewer::showStop(bool atItsEnd) {
  Place place = lecture.tour()->stop().place;
  if (atItsEnd && lecture.tour()->stop().lastStep() > place.step) {
    place.step = lecture.tour()->stop().lastStep();
    place.time.reset();
    place.requests = 0;
  }
  display.setPanelsEverywhere(place.panels);
  show(place);
}

void Viewer::show(const Place& place) {
  const uint64_t before = document.generation();
  guarded([&] { document.goTo(place); });
  if (document.generation() != before) farAhead = {};
  display.setPanels(place.panels);
  predictor.on = place.predict;
  wish = place.wish;
  player.stop();
  settle();
}

void Viewer::take(Offer::Action action) {
  using Action = Offer::Action;
  if (action == Action::Explain) return showDialog(Dialog::Proof);
  showDialog(action == Action::FarAhead ? Dialog::FarAhead : Dialog::None);
  if (action != Action::Simplify && action != Action::AsTyped) return;
  Place start;
  start.expression = place().expression;
  start.schedule = place().schedule;
  start.wish = wish;
  start.exact = action == Action::Simplify;
  if (start.exact) start.facts = document.factsUsed();
  show(start);
}

void Viewer::addStop() {
  const Playback& run = document.run();
  changeDraft([&](Draft& mine) {
    mine.append({{elide(run.info(run.node()).label, 40) + ", step " + std::to_string(run.step()), place(), 0, ""}});
    notices.tell("Added as stop " + std::to_string(mine.lesson().stops.size()) + " of my lesson." +
                     (mine.kept() ? "" : " Storage is blocked here, so save the lesson before you leave."),
                 !mine.kept());
  });
}

bool Viewer::givingDraft() const {
  const Tour* tour = lecture.tour();
  return tour != nullptr && !tour->courseIndex &&
         writeLesson(withoutComments(tour->lesson)) == writeLesson(withoutComments(draft.lesson()));
}

void Viewer::changeDraft(const std::function<void(Draft&)>& change) {
  const bool given = givingDraft();
  try {
    change(draft);
  } catch (const Error& error) {
    notices.tell(error.what(), true);
  }
  if (!given) return;
  if (draft.lesson().stops.empty()) return leaveTour(link());
  lecture.tour()->follow(draft.lesson());
}

Place Viewer::place() const {
  Place place;
  place.panels = display.chosenPanels();
  place.predict = predictor.on;
  place.wish = wish;
  return document.locate(place);
}

Link Viewer::link() const {
  Link link;
  link.place = place();
  link.hasPlace = !newcomer();
  link.present = display.presenting();
  link.embed = embedding.on;
  link.from = embedding.from;
  link.to = embedding.to;
  if (embedding.on && embedding.node != link.place.node) link.of = embedding.node;
  link.dark = display.linkDark;
  if (const Tour* given = lecture.tour()) {
    link.stop = given->index + 1;
    if (given->courseIndex) {
      link.course = course().at(*given->courseIndex).name;
    } else {
      link.lesson = writeLesson(withoutComments(given->lesson));
    }
  }
  return link;
}

std::optional<std::string> Viewer::publicPage() const {
  const std::string given(trimmed(settings.pageAddress.substr(0, settings.pageAddress.find('#'))));
  // An address that the user gave keeps its query, since some sites name a page by that.
  const bool onDisk =
      given.starts_with('/') || given.find('\\') != std::string::npos || lowerCase(given).starts_with("file:");
  return given.empty() || onDisk ? publicAddress(host_.pageAddress().value_or("")) : given;
}

std::string Viewer::addressOf(const Link& link) const {
  return publicPage().value_or("index.html") + "#" + writeLink(link);
}

}  // namespace cfscope
