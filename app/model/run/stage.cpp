#include "model/run/stage.h"

#include "model/text/text_file.h"

namespace cfscope {

Stage::Stage() : typed(Place().expression) { start(whole_, typed, Schedule::Width); }

bool Stage::start(std::unique_ptr<Playback>& slot, const std::string& text, Schedule schedule) {
  try {
    slot = std::make_unique<Playback>(Expression(text), Options{schedule});
    ++generation_;
    return true;
  } catch (const Error& error) {
    fault_ = Fault{text, Ending::of(error)};
    return false;
  }
}

bool Stage::load(const std::string& text) {
  typed = oneLine(text);
  if (!start(whole_, typed, whole_->options().schedule)) return false;
  fault_.reset();
  opened_.reset();
  return true;
}

bool Stage::goTo(const Place& place) {
  const auto show = [&](std::unique_ptr<Playback>& slot, const std::string& text) {
    return (slot && slot->expression().text() == text && slot->options().schedule == place.schedule) ||
           start(slot, text, place.schedule);
  };
  typed = oneLine(place.expression);
  if (!show(whole_, typed)) return false;
  fault_.reset();
  if (place.opened.empty() && opened_) closeOpened();
  if (!place.opened.empty()) {
    if (!show(opened_, oneLine(place.opened))) return false;
    outerStep_ = place.outerStep;
  }
  run().seek(place.node, place.step, place.time);
  return true;
}

Place Stage::locate(Place place) const {
  const Playback& shown = run();
  place.expression = whole_->expression().text();
  place.schedule = shown.options().schedule;
  place.opened = opened_ ? opened_->expression().text() : "";
  place.outerStep = opened_ ? outerStep_ : 0;
  place.node = shown.node();
  place.step = shown.step();
  const bool later = shown.started() && shown.time() != shown.timeOf(place.node, place.step);
  place.time = later ? std::optional(shown.time()) : std::nullopt;
  return place;
}

void Stage::reschedule(Schedule schedule) {
  const size_t terms = run().produceSteps(0).size();
  if (opened_) start(opened_, std::string(opened_->expression().text()), schedule);
  start(whole_, std::string(whole_->expression().text()), schedule);
  outerStep_ = 0;
  run().seekTerm(terms);
}

void Stage::choose(NodeId node) {
  const std::string alone = run().info(node).alone;
  if (alone.empty()) return run().select(node);
  if (!opened_) outerStep_ = whole_->stepAt(0).value_or(0);
  start(opened_, alone, whole_->options().schedule);
}

void Stage::closeOpened() {
  if (!opened_) return;
  opened_.reset();
  ++generation_;
  if (whole_->stepAt(0) != outerStep_) whole_->seek(0, outerStep_);
}

}  // namespace cfscope
