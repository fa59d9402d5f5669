#include "model/viewer/modes/lecture.h"

#include "model/text/text_file.h"
#include "model/viewer/viewer.h"

namespace cfscope {

namespace {

Place stepOf(const Stop& stop, size_t step) {
  Place place = stop.place;
  place.step = step;
  place.time.reset();
  place.requests = 0;
  return place;
}

}  // namespace

void Lecture::start(Tour tour) {
  tour_ = std::move(tour);
  viewer_.display.dialog = Dialog::None;
  showStop(false);
}

void Lecture::showStop(bool atItsEnd) {
  const Stop& stop = tour()->stop();
  const Place place = atItsEnd && stop.lastStep() > stop.place.step ? stepOf(stop, stop.lastStep()) : stop.place;
  viewer_.display.arrangeEverywhere(place);
  viewer_.show(place);
}

bool Lecture::covers(const Place& place) const {
  const Stop& stop = tour()->stop();
  return place.expression == stop.place.expression && place.opened == stop.place.opened &&
         place.node == stop.place.node && place.step >= stop.place.step && place.step <= stop.lastStep();
}

void Lecture::go(Travel way) {
  if (tour_) way == Travel::Forward ? goOn(*tour_) : goBack(*tour_);
}

void Lecture::goOn(Tour& tour) {
  const RunLog& run = viewer_.document.run();
  if (viewer_.document.seeking()) return;
  const Stop& stop = tour.stop();
  const Place here = viewer_.place();
  if (covers(here) && !here.practice && run.step() < stop.lastStep() && !run.atLastStep()) {
    return inner().go(Travel::Forward);
  }
  // After a detour in the same expression, what is left of the stop comes first.
  if (!covers(here) && here.expression == stop.place.expression && !viewer_.document.fault()) {
    const size_t reached = here.opened == stop.place.opened ? run.stepAt(stop.place.node).value_or(0) : here.outerStep;
    const bool lost = here.node == stop.place.node && here.opened == stop.place.opened && run.atLastStep();
    if (reached < stop.lastStep() && !lost) {
      return viewer_.show(reached > stop.place.step ? stepOf(stop, reached) : stop.place);
    }
  }
  tour.advance() ? showStop(false) : viewer_.notices.tell("That was the last stop.");
}

void Lecture::goBack(Tour& tour) {
  const RunLog& run = viewer_.document.run();
  const bool following = viewer_.rules().following;
  if (!run.seeking()) {
    const Place& start = tour.stop().place;
    const Place here = viewer_.place();
    // A stop that is faulty, or past the end of its run, is as near as it can be shown.
    const bool unreachable = viewer_.document.fault() || (run.atLastStep() && run.step() < start.step);
    if (!covers(here) && !unreachable) return showStop(true);
    const bool pastFirst = following && std::pair(here.time, here.requests) > std::pair(start.time, start.requests);
    if (unreachable || here.practice || (run.step() == start.step && !pastFirst)) {
      if (tour.retreat()) showStop(true);
      return;
    }
  }
  inner().go(Travel::Back);
  // A step on the Map may pass over the one at which the stop opens.
  if (following && !covers(viewer_.place())) showStop(false);
}

bool Lecture::play() {
  const Stop& stop = tour()->stop();
  const bool atItsEnd = stop.until > 0 && viewer_.document.run().step() == stop.lastStep() && covers(viewer_.place());
  return !atItsEnd && inner().play();
}

Rules Lecture::rules() const {
  Rules rules = inner().rules();
  rules.lesson = true;
  if (tour()->stop().withholdsAlgebra) rules.hidesAlgebra = true;
  return rules;
}

void Lecture::describe(Link& link) const {
  link.stop = tour()->index + 1;
  if (const auto& index = tour()->courseIndex) {
    link.course = course().at(*index).name;
  } else {
    link.lesson = writeLesson(withoutComments(tour()->lesson));
  }
  inner().describe(link);
}

void Lecture::leave(const Link& at) {
  if (!tour_) return;
  const Place stop = tour_->stop().place;
  interrupt(at);
  if (stop.predict) viewer_.prediction.turn(false);
  if (stop.practice) viewer_.practice.turnOff();
  if (viewer_.wish() == stop.wish) viewer_.setWish("");
  viewer_.display.arrangeEverywhere({});
}

void Lecture::interrupt(Link at) {
  if (tour_ && !at.embed) {
    at.hasPlace = covers(at.place);
    left_.set("Resume “" + elide(oneLine(tour()->lesson.title), 30) + "” at stop " + std::to_string(at.stop) +
              (givingDraft() ? "\nmine\n" : "\nother\n") + writeLink(at));
  }
  tour_.reset();
}

std::string Lecture::resumable() const {
  const std::string stored = tour_ ? "" : left_.get();
  return stored.substr(0, stored.find('\n'));
}

void Lecture::resume() {
  const std::vector<std::string> lines = splitAt(left_.get(), "\n");
  if (lines.size() != 3) return;
  Link left = readLink(lines[2]).link;
  left.present = viewer_.display.presenting();
  left.dark = viewer_.display.linkDark;
  if (lines[1] == "mine" && !draft_.lesson().stops.empty()) left.lesson = writeLesson(draft_.lesson());
  viewer_.openLink(writeLink(left));
}

bool Lecture::givingDraft() const {
  return tour_ && !tour_->courseIndex &&
         writeLesson(withoutComments(tour_->lesson)) == writeLesson(withoutComments(draft_.lesson()));
}

void Lecture::changeDraft(const std::function<void(Draft&)>& change) {
  const bool given = givingDraft();
  try {
    change(draft_);
  } catch (const Error& error) {
    viewer_.notices.tell(error.what(), true);
  }
  if (!given || !tour_) return;
  draft_.lesson().stops.empty() ? leave(viewer_.link()) : tour_->follow(draft_.lesson());
}

void Lecture::addStop() {
  const RunLog& run = viewer_.document.run();
  const std::string title = elide(run.info(run.node()).label, 40) + ", step " + std::to_string(run.step());
  changeDraft([&](Draft& mine) {
    mine.append({{title, viewer_.place(), 0, ""}});
    viewer_.fields.editedStop = mine.lesson().stops.size() - 1;
    viewer_.notices.tell("Added as stop " + std::to_string(mine.lesson().stops.size()) + " of my lesson." +
                             (mine.kept() ? "" : " Storage is blocked here, so save the lesson before you leave."),
                         !mine.kept());
  });
}

}  // namespace cfscope
