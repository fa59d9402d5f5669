#include "model/run/playback.h"

#include <algorithm>

namespace cfscope {
namespace {

constexpr size_t kEventsToWaitForLowerMachine = 10'000;

bool lists(const std::vector<NodeId>& nodes, NodeId node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

}  // namespace

Playback::Playback(Expression expression, const Options& options)
    : expression_(std::move(expression)), options_(options), stepper_(expression_, options) {
  seek(0, 0);
}

void Playback::seek(NodeId node, size_t step, std::optional<size_t> time) {
  aim(
      [=](const Playback& run) -> std::optional<Cursor> {
        if (run.stepCount(node) <= step) return std::nullopt;
        const size_t earliest = run.timeOf(node, step);
        if (run.stepCount(node) > step + 1) {
          return Cursor{node, std::clamp(time.value_or(0), earliest, run.timeOf(node, step + 1) - 1)};
        }
        if (time && *time >= run.log_.size()) return std::nullopt;
        return Cursor{node, std::max(time.value_or(0), earliest)};
      },
      node);
  horizon_ = kMaxEvents;
  soughtStep_ = seeking() ? std::optional(step) : std::nullopt;
}

void Playback::stepOver() {
  if (soughtStep_) return seek(fallback_, *soughtStep_ + 1);
  if (atLastStep()) return;
  const size_t horizon = horizon_;
  seek(node_, started() ? step() + 1 : 0);
  if (seeking()) horizon_ = horizon;
}

void Playback::back() {
  if (seeking()) return cancel();
  if (step() > 0) seek(node_, step() - 1);
}

void Playback::seekTerm(size_t count) {
  if (count == 0) return seek(node_, 0);
  aim(
      [node = node_, count](const Playback& run) -> std::optional<Cursor> {
        if (run.stepCount(node) == 0 || run.tracks_[node].produceSteps.size() < count) return std::nullopt;
        return Cursor{node, run.timeOf(node, run.tracks_[node].produceSteps[count - 1])};
      },
      node_);
}

void Playback::nextTerm() { seekTerm(produceSteps(node_).size() + 1); }

void Playback::stepInto() {
  aim(
      [next = time_ + 1](const Playback& run) {
        return next < run.log_.size() ? std::optional(Cursor{run.log_[next].node, next}) : std::nullopt;
      },
      node_);
}

void Playback::stepOut() {
  if (node_ == 0) return;
  aim(
      [inner = node_, next = time_ + 1](const Playback& run) mutable -> std::optional<Cursor> {
        for (; next < run.log_.size(); ++next) {
          const NodeId node = run.log_[next].node;
          if (node == 0 || lists(run.info(node).inputs, inner) || lists(run.info(node).consulted, inner)) {
            return Cursor{node, next};
          }
        }
        return std::nullopt;
      },
      0);
}

void Playback::select(NodeId node) {
  if (stepAt(node)) return place({node, time_});
  if (stepCount(node) > 0 || node == 0) seek(node, 0);
}

void Playback::cancel() {
  if (!goal_) return;
  const NodeId node = stepCount(fallback_) > 0 ? fallback_ : 0;
  place({node, stepCount(node) > 0 ? timeOf(node, stepCount(node) - 1) : std::max<size_t>(log_.size(), 1) - 1});
}

void Playback::aim(Goal goal, NodeId fallback) {
  goal_ = std::move(goal);
  fallback_ = fallback;
  soughtStep_.reset();
  horizon_ = log_.size() + kEventsToWaitForLowerMachine;
  if (const auto cursor = goal_(*this)) place(*cursor);
}

void Playback::place(Cursor cursor) {
  goal_ = nullptr;
  soughtStep_.reset();
  node_ = cursor.node;
  time_ = cursor.time;
  horizon_ = time_ + kEventsToWaitForLowerMachine;
  ++revision_;
}

bool Playback::lookingAhead() const {
  return !finished() && started() && upcoming() == nullptr && (node_ == 0 || log_.size() < horizon_);
}

bool Playback::work() {
  if (goal_ && (finished() || (fallback_ != 0 && log_.size() >= horizon_))) {
    cancel();
    return true;
  }
  if (!goal_ && !lookingAhead()) return false;
  if (auto event = stepper_.advance()) record(std::move(*event));
  if (!goal_) {
    if (!lookingAhead()) ++revision_;
  } else if (const auto cursor = goal_(*this)) {
    place(*cursor);
  }
  return true;
}

void Playback::finishWork() {
  while (work()) {
  }
}

void Playback::record(Event event) {
  if (tracks_.size() <= event.node) tracks_.resize(event.node + 1);
  Track& track = tracks_[event.node];
  track.times.push_back(static_cast<uint32_t>(log_.size()));
  if (event.op == Op::Produce) track.produceSteps.push_back(static_cast<uint32_t>(event.step));
  if (event.step > 0 && event.step % kCheckpointSpacing == 0) track.checkpoints.push_back(stepper_.state(event.node));
  full_ = event.step >= kMaxStep || log_.size() + 1 >= kMaxEvents;
  log_.push_back(std::move(event));
}

const Event* Playback::upcoming() const {
  return started() && step() + 1 < stepCount(node_) ? &event(node_, step() + 1) : nullptr;
}

std::optional<Ending> Playback::ending() const {
  if (!finished() || (stepCount(0) > 0 && time_ < timeOf(0, stepCount(0) - 1))) return std::nullopt;
  if (stepper_.ending()) return stepper_.ending();
  return Ending{Ending::Cause::Budget, "No more steps can be kept. Far ahead goes further.", std::nullopt};
}

std::optional<size_t> Playback::stepAt(NodeId node) const {
  if (stepCount(node) == 0 || tracks_[node].times[0] > time_) return std::nullopt;
  const auto& times = tracks_[node].times;
  return std::upper_bound(times.begin(), times.end(), time_) - times.begin() - 1;
}

std::span<const uint32_t> Playback::produceSteps(NodeId node) const {
  const auto step = stepAt(node);
  if (!step) return {};
  const auto& steps = tracks_[node].produceSteps;
  return {steps.data(), static_cast<size_t>(std::upper_bound(steps.begin(), steps.end(), *step) - steps.begin())};
}

MachineState Playback::stateAt(NodeId node, size_t step) const {
  constexpr size_t kRecentSpacing = 8;
  constexpr size_t kMostRecent = 64;
  const size_t checkpoint = step / kCheckpointSpacing;
  size_t reached = checkpoint * kCheckpointSpacing;
  const MachineState* start = checkpoint == 0 ? &info(node).start : &tracks_.at(node).checkpoints.at(checkpoint - 1);
  if (auto later = recent_.upper_bound({node, step});
      later != recent_.begin() && (--later)->first > std::pair(node, reached)) {
    reached = later->first.second;
    start = &later->second;
  }
  MachineState state = *start;
  if (recent_.size() > kMostRecent) recent_.clear();
  while (reached < step) {
    state.apply(event(node, ++reached));
    if (reached == step / kRecentSpacing * kRecentSpacing) recent_.emplace(std::pair(node, reached), state);
  }
  return state;
}

}  // namespace cfscope
