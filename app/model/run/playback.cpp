#include "model/run/playback.h"

#include <algorithm>

namespace cfscope {
namespace {

constexpr size_t kEventsToWaitForLowerMachine = 10'000;
constexpr size_t kEventsToFindNetwork = 20'000;

bool lists(const std::vector<NodeId>& nodes, NodeId node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

}  // namespace

Playback::Playback(Expression expression, const Options& options)
    : expression_(std::move(expression)), options_(options), stepper_(expression_, options) {
  seek(0, 0);
}

void Playback::seek(NodeId node, size_t step, std::optional<size_t> time, size_t requests) {
  aim(
      [=](const Playback& run) -> std::optional<Cursor> {
        if (run.stepCount(node) <= step) return std::nullopt;
        const size_t earliest = run.timeOf(node, step);
        if (run.stepCount(node) > step + 1) {
          return Cursor{node, std::clamp(time.value_or(0), earliest, run.timeOf(node, step + 1) - 1), requests};
        }
        const size_t reached = std::max(time.value_or(0), earliest);
        if (reached + (requests > 0 ? 1 : 0) >= run.log_.size()) return std::nullopt;
        return Cursor{node, reached, requests};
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
      [next = moment_.time + 1](const Playback& run) {
        return next < run.log_.size() ? std::optional(Cursor{run.log_[next].node, next}) : std::nullopt;
      },
      node_);
}

void Playback::stepOut() {
  if (node_ == 0) return;
  aim(
      [inner = node_, next = moment_.time + 1](const Playback& run) mutable -> std::optional<Cursor> {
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

void Playback::walk(bool forward, std::function<bool(const Playback&, Moment)> stopsAt) {
  if (seeking() && !forward) return cancel();
  if (seeking() || !started()) return;
  if (!forward) {
    const Moment first{timeOf(node_, 0), 0};
    Moment at = moment_;
    while (at != first) {
      at = at.requests > 0 ? Moment{at.time, at.requests - 1} : Moment{at.time - 1, requestsAfter(at.time - 1)};
      if (stopsAt(*this, at)) break;
    }
    return place({node_, at.time, at.requests});
  }
  aim(
      [node = node_, at = moment_, stopsAt = std::move(stopsAt)](const Playback& run) mutable -> std::optional<Cursor> {
        while (at.time + (run.finished() ? 1 : 2) < run.log_.size()) {
          at = at.requests < run.requestsAfter(at.time) ? Moment{at.time, at.requests + 1} : Moment{at.time + 1, 0};
          if (stopsAt(run, at)) return Cursor{node, at.time, at.requests};
        }
        return std::nullopt;
      },
      0);
}

void Playback::select(NodeId node) {
  if (stepAt(node)) return place({node, moment_.time});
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
  moment_ = {cursor.time, std::min(cursor.requests, requestsAfter(cursor.time))};
  furthest_ = std::max(furthest_, cursor.time);
  horizon_ = moment_.time + kEventsToWaitForLowerMachine;
  ++revision_;
}

bool Playback::lookingAhead() const {
  return !finished() && started() && upcoming() == nullptr && (node_ == 0 || log_.size() < horizon_);
}

bool Playback::work() {
  const bool inVain = fallback_ != 0 && (log_.size() >= horizon_ || !stepper_.mayHaveSteps(fallback_));
  if (goal_ && (finished() || inVain)) {
    cancel();
    return true;
  }
  const bool wasLookingAhead = lookingAhead();
  const bool wasKnown = networkKnown();
  if (!goal_ && !wasLookingAhead && wasKnown) return false;
  if (auto event = stepper_.advance()) record(std::move(*event));
  open_.resize(std::min(open_.size(), stepper_.requestDepth()));
  if (!goal_) {
    if (wasLookingAhead != lookingAhead() || wasKnown != networkKnown()) ++revision_;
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
  tracks_.resize(stepper_.nodeCount());
  const NodeInfo& about = info(event.node);
  if (event.op == Op::Start) names_.noteStart(event.node, about);
  if (event.node == 0 && (event.op == Op::Produce || (event.op == Op::Narrow && event.step > 1))) topHasDecided_ = true;
  if (const Side side = sideOf(event.op).value_or(kX); isIngest(event.op) && side < about.inputs.size()) {
    std::vector<uint32_t>& read = tracks_[about.inputs[side]].readTimes;
    if (read.size() < stepper_.state(event.node).inputs[side].ingested) {
      read.push_back(static_cast<uint32_t>(log_.size()));
    }
  }
  while (open_.size() < stepper_.requestDepth()) {
    const PendingRequest pending = stepper_.request(open_.size());
    requests_.push_back({pending.node, pending.width, open_.empty() ? std::nullopt : std::optional(open_.back())});
    open_.push_back(static_cast<uint32_t>(requests_.size() - 1));
  }
  served_.push_back(open_.back());
  Track& track = tracks_[event.node];
  track.times.push_back(static_cast<uint32_t>(log_.size()));
  if (event.op == Op::Produce) track.produceSteps.push_back(static_cast<uint32_t>(event.step));
  if (event.step > 0 && event.step % kCheckpointSpacing == 0) track.checkpoints.push_back(stepper_.state(event.node));
  full_ = event.step >= kMaxStep || log_.size() + 1 >= kMaxEvents;
  log_.push_back(std::move(event));
}

bool Playback::networkKnown() const { return topHasDecided_ || finished() || log_.size() >= kEventsToFindNetwork; }

size_t Playback::requestsAfter(size_t time) const {
  size_t count = 0;
  if (time + 1 >= log_.size()) return count;
  for (std::optional next = served_[time + 1]; next && *next > served_[time]; next = requests_[*next].parent) ++count;
  return count;
}

/// The requests between two events are logged together, so their numbers run on.
uint32_t Playback::requestAt(Moment moment) const {
  if (moment.requests == 0) return served_.at(moment.time);
  return served_.at(moment.time + 1) - static_cast<uint32_t>(requestsAfter(moment.time) - moment.requests);
}

bool Playback::answers(size_t time) const {
  if (time + 1 >= log_.size()) return true;
  std::optional next = served_[time + 1];
  while (next && *next > served_[time]) next = requests_[*next].parent;
  return next != served_[time];
}

size_t Playback::termsRead(NodeId node) const {
  if (node >= tracks_.size()) return 0;
  const auto& times = tracks_[node].readTimes;
  return std::upper_bound(times.begin(), times.end(), time()) - times.begin();
}

const Event* Playback::upcoming() const {
  return started() && step() + 1 < stepCount(node_) ? &event(node_, step() + 1) : nullptr;
}

std::optional<Ending> Playback::ending() const {
  if (!finished() || (stepCount(0) > 0 && moment_.time < timeOf(0, stepCount(0) - 1))) return std::nullopt;
  if (stepper_.ending()) return stepper_.ending();
  return Ending{Ending::Cause::Budget, "No more steps can be kept. Far ahead goes further."};
}

std::optional<size_t> Playback::stepAt(NodeId node, size_t time) const {
  if (stepCount(node) == 0 || tracks_[node].times[0] > time) return std::nullopt;
  const auto& times = tracks_[node].times;
  return std::upper_bound(times.begin(), times.end(), time) - times.begin() - 1;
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
