// The viewer's moves through a run, a lesson and predict mode.
#include <algorithm>

#include "model/viewer/viewer.h"

namespace cfscope {

/// Most moves are over at once, and then the next key finds them done.
void Viewer::settle() {
  predictor.clear();
  const auto deadline = ViewerClock::now() + Milliseconds(6);
  while (document.run().work() && ViewerClock::now() < deadline) {
  }
}

void Viewer::move(const std::function<void(Playback&)>& how) {
  Playback& run = document.run();
  const uint64_t before = run.revision();
  how(run);
  if (run.revision() != before || run.seeking()) settle();
  embedding.confine(run);
}

void Viewer::step(Playback& run, bool forward) const {
  if (scene().following) return stepOnMap(run, document.openChains, forward);
  forward ? run.stepOver() : run.back();
}

void Viewer::seek(size_t step) {
  move([&](Playback& run) { run.seek(run.node(), std::min(step, embedding.last(run))); });
}

void Viewer::choose(NodeId node) {
  const Playback& run = document.run();
  // A source's own machine is another run, to which an embedded view's steps do not apply.
  if (embedding.on && !run.info(node).alone.empty()) return;
  player.stop();
  if (panels() == Panels{kMap} && run.info(node).alone.empty()) display.visit({kMap, kGrid});
  document.choose(node);
  settle();
}

bool Viewer::canGoForward() const {
  return lecture.tour() != nullptr ||
         (!document.run().atLastStep() && document.run().step() < embedding.last(document.run())) || takesUpTyped();
}

bool Viewer::canGoBackward() const {
  return lecture.tour() != nullptr || predictor.question || document.run().seeking() ||
         document.run().step() > embedding.first(document.run()) ||
         (scene().following && !embedding.on && place().time.value_or(0) + place().requests > 0);
}

bool Viewer::takesUpTyped() const { return document.typedAhead() && !display.presenting() && !embedding.on; }

bool Viewer::takeUpTyped() { return !takesUpTyped() || (load(std::string(document.typed)) && !document.compiling()); }

void Viewer::forward() {
  if (!takeUpTyped()) return;
  Playback& run = document.run();
  player.stop();
  moved_ = true;
  if (predictor.question) return answer(std::nullopt);
  if (!canGoForward()) return;
  if (lecture.tour() != nullptr) {
    if (document.seeking()) return;
    if (!lecture.covers(place()) || run.step() == lecture.tour()->stop().lastStep() || run.atLastStep()) {
      if (lecture.tour()->advance()) return showStop(false);
      return notices.tell("That was the last stop.");
    }
  }
  if (predictor.on) {
    // The question needs the next step, and nothing may give that away before it is asked.
    if (run.upcoming() == nullptr) settle();
    if (run.upcoming() == nullptr) return;
    predictor.question = questionBeforeNextStep(run);
    if (predictor.question) return;
  }
  move([&](Playback& moved) { step(moved, true); });
}

void Viewer::answer(std::optional<size_t> choice) {
  if (!predictor.question) return;
  const RichText verdict = verdictOn(*predictor.question, choice);
  move([](Playback& run) { run.stepOver(); });
  predictor.verdict = verdict;
}

void Viewer::backward() {
  player.stop();
  if (predictor.question) return predictor.question.reset();
  if (lecture.tour() != nullptr && !document.run().seeking()) {
    // A stop that is faulty, or past the end of its run, is as near as it can be shown.
    const Place& start = lecture.tour()->stop().place;
    const size_t first = start.step;
    const bool unreachable = document.fault() || (document.run().atLastStep() && document.run().step() < first);
    if (!lecture.covers(place()) && !unreachable) return showStop(true);
    const bool pastFirst =
        scene().following && std::pair(place().time, place().requests) > std::pair(start.time, start.requests);
    if (unreachable || (document.run().step() == first && !pastFirst)) {
      if (lecture.tour()->retreat()) showStop(true);
      return;
    }
  }
  if (canGoBackward()) move([&](Playback& run) { step(run, false); });
  // A step on the Map may pass over the one at which the stop opens.
  if (lecture.tour() != nullptr && scene().following && !lecture.covers(place())) showStop(false);
}

void Viewer::setPredicting(bool on) {
  predictor.on = on;
  player.stop();
  settle();
}

void Viewer::setPlaying(bool on) {
  if (on && !takeUpTyped()) return;
  on ? player.start() : player.stop();
  moved_ = true;
  predictor.question.reset();
}

void Viewer::play() {
  Playback& run = document.run();
  if (run.seeking() || !player.due()) return;
  const bool endOfStop =
      lecture.covers(place()) && lecture.tour()->stop().until > 0 && run.step() == lecture.tour()->stop().lastStep();
  if (run.atLastStep() || run.step() >= embedding.last(run) || endOfStop) {
    player.stop();
    ++changes_;
    return;
  }
  player.tick();
  predictor.clear();
  step(run, true);
}

}  // namespace cfscope
