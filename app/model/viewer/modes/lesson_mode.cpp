#include "model/viewer/modes/lesson_mode.h"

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

void LessonMode::start(LessonProgress progress) {
  progress_ = std::move(progress);
  viewer_.display.dialog = Dialog::None;
  showStop(false);
}

void LessonMode::showStop(bool atItsEnd) {
  const Stop& stop = progress()->stop();
  const Place place = atItsEnd && stop.lastStep() > stop.place.step ? stepOf(stop, stop.lastStep()) : stop.place;
  viewer_.display.arrangeEverywhere(place);
  viewer_.show(place);
}

bool LessonMode::covers(const Place& place) const {
  const Stop& stop = progress()->stop();
  return place.expression == stop.place.expression && place.opened == stop.place.opened &&
         place.node == stop.place.node && place.step >= stop.place.step && place.step <= stop.lastStep();
}

void LessonMode::go(Travel way) {
  if (progress_) way == Travel::Forward ? goOn(*progress_) : goBack(*progress_);
}

void LessonMode::goOn(LessonProgress& progress) {
  const RunLog& run = viewer_.document.run();
  if (viewer_.document.seeking()) return;
  const Stop& stop = progress.stop();
  const Place here = viewer_.place();
  if (covers(here) && !here.practice && run.step() < stop.lastStep() && !run.atLastStep()) {
    return inner().go(Travel::Forward);
  }
  // The expression on show is still the stop's, but the user has strayed from the stop's range of steps, for example by
  // selecting another machine. If the stop has steps left to show, return to it rather than skip to the next stop.
  if (!covers(here) && here.expression == stop.place.expression && !viewer_.document.error()) {
    const size_t reached = here.opened == stop.place.opened ? run.stepAt(stop.place.node).value_or(0) : here.outerStep;
    const bool lost = here.node == stop.place.node && here.opened == stop.place.opened && run.atLastStep();
    if (reached < stop.lastStep() && !lost) {
      return viewer_.show(reached > stop.place.step ? stepOf(stop, reached) : stop.place);
    }
  }
  progress.advance() ? showStop(false) : viewer_.notices.tell("That was the last stop.");
}

void LessonMode::goBack(LessonProgress& progress) {
  const RunLog& run = viewer_.document.run();
  const bool following = viewer_.rules().following;
  if (!run.seeking()) {
    const Place& start = progress.stop().place;
    const Place here = viewer_.place();
    // If the stop has an invalid expression, or names a step past the end of its run, showing it again would change
    // nothing. Go on back to the previous stop.
    const bool unreachable = viewer_.document.error() || (run.atLastStep() && run.step() < start.step);
    if (!covers(here) && !unreachable) return showStop(true);
    const bool pastFirst = following && std::pair(here.time, here.requests) > std::pair(start.time, start.requests);
    if (unreachable || here.practice || (run.step() == start.step && !pastFirst)) {
      if (progress.retreat()) showStop(true);
      return;
    }
  }
  inner().go(Travel::Back);
  // Going back on the Map can jump past the stop's first step. If it did, return to that step.
  if (following && !covers(viewer_.place())) showStop(false);
}

bool LessonMode::play() {
  const Stop& stop = progress()->stop();
  const bool atItsEnd = stop.until > 0 && viewer_.document.run().step() == stop.lastStep() && covers(viewer_.place());
  return !atItsEnd && inner().play();
}

Rules LessonMode::rules() const {
  Rules rules = inner().rules();
  rules.lesson = true;
  if (progress()->stop().withholdsAlgebra) rules.hidesAlgebra = true;
  return rules;
}

void LessonMode::describe(Link& link) const {
  link.stop = progress()->index + 1;
  if (const auto& index = progress()->courseIndex) {
    link.course = course().at(*index).name;
  } else {
    link.lesson = writeLesson(withoutComments(progress()->lesson));
  }
  inner().describe(link);
}

void LessonMode::leave(const Link& at) {
  if (!progress_) return;
  const Place stop = progress_->stop().place;
  interrupt(at);
  if (stop.predict) viewer_.prediction.turn(false);
  if (stop.practice) viewer_.practice.turnOff();
  if (viewer_.approximation() == stop.approximation) viewer_.setApproximation("");
  viewer_.display.arrangeEverywhere({});
}

void LessonMode::interrupt(Link at) {
  if (progress_ && !at.embed) {
    at.hasPlace = covers(at.place);
    left_.set("Resume “" + elide(oneLine(progress()->lesson.title), 30) + "” at stop " + std::to_string(at.stop) +
              (givingDraft() ? "\nmine\n" : "\nother\n") + writeLink(at));
  }
  progress_.reset();
}

std::string LessonMode::resumable() const {
  const std::string stored = progress_ ? "" : left_.get();
  return stored.substr(0, stored.find('\n'));
}

void LessonMode::resume() {
  const std::vector<std::string> lines = splitAt(left_.get(), "\n");
  if (lines.size() != 3) return;
  Link left = readLink(lines[2]).link;
  left.present = viewer_.display.presenting();
  left.dark = viewer_.display.linkDark;
  if (lines[1] == "mine" && !draft_.lesson().stops.empty()) left.lesson = writeLesson(draft_.lesson());
  viewer_.openLink(writeLink(left));
}

bool LessonMode::givingDraft() const {
  return progress_ && !progress_->courseIndex &&
         writeLesson(withoutComments(progress_->lesson)) == writeLesson(withoutComments(draft_.lesson()));
}

void LessonMode::changeDraft(const std::function<void(Draft&)>& change) {
  const bool given = givingDraft();
  try {
    change(draft_);
  } catch (const Error& error) {
    viewer_.notices.tell(error.what(), true);
  }
  if (!given || !progress_) return;
  draft_.lesson().stops.empty() ? leave(viewer_.link()) : progress_->follow(draft_.lesson());
}

void LessonMode::addStop() {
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
