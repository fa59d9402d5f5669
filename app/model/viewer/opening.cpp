// Putting an expression, a link or a lesson on show, and naming what is on show.
#include <algorithm>

#include "model/lesson/course.h"
#include "model/text/numbers.h"
#include "model/viewer/viewer.h"

namespace cfscope {

bool Viewer::load(const std::string& text) {
  if (looksLikeLink(text)) {
    openLink(text);
    return !stage.fault();
  }
  notice.reset();
  if (!stage.load(text)) return false;
  touring_ = playing_ = false;
  dialog_ = Dialog::None;
  farAhead = {};
  settle();
  return true;
}

void Viewer::openLink(std::string_view text) {
  const LinkReading reading = readLink(text);
  const Link& link = reading.link;
  std::vector<std::string> faults = reading.faults;
  notice.reset();
  touring_ = false;
  embed_ = link.embed ? link : Link();
  if (embed_.to) embed_.to = std::max(*embed_.to, embed_.from);
  linkDark_ = link.dark;
  if (link.present != presenting_) setPresenting(link.present);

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
  if (touring_ && tour_) {
    tour_->index = std::min(link.stop, tour_->lesson.stops.size()) - 1;
    showStop(false);
  }
  if (link.hasPlace || !touring_) show(link.place);
  if (notice) faults.push_back(notice->text);
  std::string message;
  for (size_t i = 0; i < std::min<size_t>(faults.size(), 3); ++i) message += (i > 0 ? " " : "") + faults[i];
  if (!message.empty()) tell(message, true);
}

bool Viewer::openLesson(std::string_view bytes) {
  LessonReading reading = readLesson(bytes);
  const bool usable = !reading.lesson.stops.empty();
  notice.reset();
  if (usable) startTour({std::move(reading.lesson), std::nullopt, 0});
  if (!reading.faults.empty()) {
    const size_t more = reading.faults.size() - 1;
    tell("Line " + std::to_string(reading.faults[0].line) + " of the lesson: " + reading.faults[0].message +
             (more > 0 ? " (" + countOf(more, "more fault") + ", the next on line " +
                             std::to_string(reading.faults[1].line) + ".)"
                       : ""),
         true);
  }
  return usable;
}

void Viewer::startTour(Tour tour) {
  tour_ = std::move(tour);
  touring_ = true;
  newcomer_ = false;
  dialog_ = Dialog::None;
  showStop(false);
}

void Viewer::leaveTour() {
  touring_ = false;
  panels_.clear();
}

void Viewer::showStop(bool atItsEnd) {
  if (!tour_) return;
  Place place = tour_->stop().place;
  if (atItsEnd && tour_->stop().lastStep() > place.step) {
    place.step = tour_->stop().lastStep();
    place.time.reset();
  }
  panels_ = presentPanels_ = place.panels;
  show(place);
}

void Viewer::show(const Place& place) {
  const uint64_t before = stage.generation();
  stage.goTo(place);
  if (stage.generation() != before) farAhead = {};
  setPanels(place.panels);
  predicting_ = place.predict;
  within = place.within;
  playing_ = false;
  settle();
}

void Viewer::addStop() {
  const Playback& run = stage.run();
  draft.append({{elide(run.info(run.node()).label, 40) + ", step " + std::to_string(run.step()), place(), 0, ""}});
  tell("Added as stop " + std::to_string(draft.lesson.stops.size()) + " of my lesson." +
           (draft.kept() ? "" : " Storage is blocked here, so save the lesson before you leave."),
       !draft.kept());
}

Place Viewer::place() const {
  Place place;
  place.panels = presenting_ ? presentPanels_ : panels_;
  place.predict = predicting_;
  place.within = within;
  return stage.locate(place);
}

Link Viewer::link() const {
  Link link;
  link.place = place();
  link.hasPlace = true;
  link.present = presenting_;
  link.embed = embed_.embed;
  link.from = embed_.from;
  link.to = embed_.to;
  link.dark = linkDark_;
  if (const Tour* given = tour()) {
    link.stop = given->index + 1;
    (given->courseIndex ? link.course : link.lesson) =
        given->courseIndex ? course().at(*given->courseIndex).name : writeLesson(given->lesson);
  }
  return link;
}

std::string Viewer::addressOf(const Link& link) const {
  const std::string page =
      host_.pageAddress().value_or(settings.pageAddress.empty() ? "index.html" : settings.pageAddress);
  return page.substr(0, page.find('#')) + "#" + writeLink(link);
}

}  // namespace cfscope
