// The viewer's moves through a run, a lesson and predict mode.
#include <algorithm>

#include "model/viewer/viewer.h"

namespace cfscope {

/// Most moves are over at once, and then the next key finds them done.
void Viewer::settle() {
  question_.reset();
  verdict_ = {};
  const auto deadline = Clock::now() + Milliseconds(6);
  while (stage.run().work() && Clock::now() < deadline) {
  }
}

void Viewer::move(const std::function<void(Playback&)>& how) {
  Playback& run = stage.run();
  const uint64_t before = run.revision();
  how(run);
  if (run.revision() != before || run.seeking()) settle();
  if (!embedded() || run.seeking()) return;
  const size_t allowed = std::clamp(run.step(), embed_.from, embed_.to.value_or(kMaxStep));
  if (allowed < run.step() || (allowed > run.step() && !run.atLastStep())) run.seek(run.node(), allowed);
}

void Viewer::seek(size_t step) {
  move([&](Playback& run) { run.seek(run.node(), std::min(step, embed_.to.value_or(kMaxStep))); });
}

void Viewer::restart() {
  playing_ = false;
  seek(0);
}

void Viewer::choose(NodeId node) {
  playing_ = false;
  stage.choose(node);
  settle();
}

bool Viewer::withinStop() const {
  if (tour() == nullptr) return false;
  const Stop& stop = tour()->stop();
  const Place here = place();
  return here.expression == stop.place.expression && here.opened == stop.place.opened && here.node == stop.place.node &&
         here.step >= stop.place.step && here.step <= stop.lastStep();
}

bool Viewer::canGoForward() const {
  return tour() != nullptr || (!stage.run().atLastStep() && stage.run().step() < embed_.to.value_or(kMaxStep));
}

bool Viewer::canGoBackward() const {
  return tour() != nullptr || question_ || stage.run().seeking() || stage.run().step() > embed_.from;
}

void Viewer::forward() {
  Playback& run = stage.run();
  playing_ = newcomer_ = false;
  if (question_) return answer(std::nullopt);
  if (!canGoForward()) return;
  if (touring_ && tour_) {
    if (run.seeking()) return;
    if (!withinStop() || run.step() == tour_->stop().lastStep() || run.atLastStep()) {
      if (tour_->advance()) return showStop(false);
      return tell("That was the last stop.");
    }
  }
  if (predicting_) {
    // The question needs the next step, and nothing may give that away before it is asked.
    if (run.upcoming() == nullptr) settle();
    if (run.upcoming() == nullptr) return;
    question_ = questionBeforeNextStep(run);
    if (question_) return;
  }
  move([](Playback& moved) { moved.stepOver(); });
}

void Viewer::answer(std::optional<size_t> choice) {
  if (!question_) return;
  const RichText verdict = verdictOn(*question_, choice);
  move([](Playback& run) { run.stepOver(); });
  verdict_ = verdict;
}

void Viewer::backward() {
  playing_ = false;
  if (question_) return question_.reset();
  if (touring_ && tour_ && !stage.run().seeking()) {
    // A stop that is faulty, or past the end of its run, is as near as it can be shown.
    const size_t first = tour_->stop().place.step;
    const bool unreachable = stage.fault() || (stage.run().atLastStep() && stage.run().step() < first);
    if (!withinStop() && !unreachable) return showStop(true);
    if (unreachable || stage.run().step() == first) {
      if (tour_->retreat()) showStop(true);
      return;
    }
  }
  if (canGoBackward()) move([](Playback& run) { run.back(); });
}

void Viewer::setPlaying(bool on) {
  playing_ = on;
  newcomer_ = false;
  question_.reset();
  nextPlayed_ = Clock::now();
}

void Viewer::changeSpeed(int notches) {
  const auto notch = std::lower_bound(kSpeeds.begin(), kSpeeds.end(), settings.speed) - kSpeeds.begin() + notches;
  settings.speed = kSpeeds.at(std::clamp<ptrdiff_t>(notch, 0, kSpeeds.size() - 1));
  nextPlayed_ = Clock::now();
}

void Viewer::play() {
  Playback& run = stage.run();
  if (run.seeking() || Clock::now() < nextPlayed_) return;
  const bool endOfStop = withinStop() && tour()->stop().until > 0 && run.step() == tour()->stop().lastStep();
  if (run.atLastStep() || run.step() >= embed_.to.value_or(kMaxStep) || endOfStop) {
    playing_ = false;
    ++changes_;
    return;
  }
  // After a slow step it does not rush to catch up.
  nextPlayed_ =
      std::max(nextPlayed_, Clock::now() - Milliseconds(40)) + std::chrono::microseconds(60'000'000 / settings.speed);
  verdict_ = {};
  run.stepOver();
}

}  // namespace cfscope
