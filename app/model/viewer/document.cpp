#include "model/viewer/document.h"

#include "model/text/text_file.h"

namespace cfscope {

namespace {

/// The box, links and lessons hold one line. Line breaks may carry meaning, so such text is kept as it was read.
std::string lineOf(const Expression& expression) {
  const std::string_view text = trimmed(expression.text());
  return text.find_first_of("\r\n") == std::string_view::npos ? oneLine(expression.text()) : expression.plainReading();
}

}  // namespace

Document::Document() : typed(Place().expression) { start(whole_, typed, Schedule::Width); }

bool Document::start(std::unique_ptr<Playback>& slot, const std::string& text, Schedule schedule) {
  try {
    slot = std::make_unique<Playback>(Expression(text), Options{schedule});
    noteNewRun();
    return true;
  } catch (const Error& error) {
    fault_ = Fault{oneLine(text), Ending::of(error)};
    return false;
  }
}

void Document::noteNewRun() {
  queries_ = std::make_unique<SideQueries>(run().expression());
  openChains.clear();
  ++generation_;
}

bool Document::load(const std::string& text) {
  typed = oneLine(text);
  if (!start(whole_, text.find_first_of("\r\n") == std::string::npos ? typed : text, whole_->options().schedule))
    return false;
  typed = lineOf(whole_->expression());
  fault_.reset();
  opened_.reset();
  noteNewRun();
  return true;
}

bool Document::goTo(const Place& place) {
  const auto show = [&](std::unique_ptr<Playback>& slot, const std::string& text) {
    return (slot && lineOf(slot->expression()) == text && slot->options().schedule == place.schedule) ||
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
  run().seek(place.node, place.step, place.time, place.requests);
  return true;
}

Place Document::locate(Place place) const {
  const Playback& shown = run();
  place.expression = lineOf(whole_->expression());
  place.schedule = shown.options().schedule;
  place.opened = opened_ ? opened_->expression().text() : "";
  place.outerStep = opened_ ? outerStep_ : 0;
  place.node = shown.node();
  place.step = shown.step();
  const bool later = shown.started() && shown.time() != shown.timeOf(place.node, place.step);
  place.time = later ? std::optional(shown.time()) : std::nullopt;
  place.requests = shown.moment().requests;
  return place;
}

void Document::reschedule(Schedule schedule) {
  const size_t terms = run().produceSteps(0).size();
  if (opened_) start(opened_, std::string(opened_->expression().text()), schedule);
  start(whole_, std::string(whole_->expression().text()), schedule);
  outerStep_ = 0;
  run().seekTerm(terms);
}

void Document::choose(NodeId node) {
  const std::string alone = run().info(node).alone;
  if (alone.empty()) return run().select(node);
  if (!opened_) outerStep_ = whole_->stepAt(0).value_or(0);
  start(opened_, alone, whole_->options().schedule);
}

void Document::closeOpened() {
  if (!opened_) return;
  opened_.reset();
  noteNewRun();
  if (whole_->stepAt(0) != outerStep_) whole_->seek(0, outerStep_);
}

}  // namespace cfscope
