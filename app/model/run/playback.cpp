#include "model/run/playback.h"

#include <algorithm>

namespace cfscope {
namespace {

bool lists(const std::vector<NodeId>& nodes, NodeId node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

Tally tallied(Tally tally, const Event& event, const MachineState& state) {
  if (isIngest(event.op) && event.reason != Reason::OwnTerm) ++tally.termsRead;
  if (event.op == Op::Narrow) ++tally.boundsPassed;
  if (event.op == Op::Start) ++tally.machines;
  for (const Integer& cell : state.matrix.cells) {
    // mpz_sizeinbase may count one digit too many. Correcting that needs a power of ten, so it is done only for numbers
    // that are short enough for this to be cheap.
    constexpr size_t kLongestExact = 1000;
    size_t digits = mpz_sizeinbase(cell.get_mpz_t(), 10);
    if (digits > tally.digits && digits <= kLongestExact && cell != 0 &&
        abs(cell) < power(10, static_cast<int64_t>(digits) - 1)) {
      --digits;
    }
    tally.digits = std::max(tally.digits, static_cast<uint32_t>(digits));
  }
  return tally;
}

}  // namespace

Playback::Playback(Expression expression, const Options& options)
    : RunLog(std::move(expression), options), stepper_(expression_, options) {
  catchUp();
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
        if (reached + (requests > 0 ? 1 : 0) >= run.eventCount()) return std::nullopt;
        return Cursor{node, reached, requests};
      },
      node);
  horizon_ = kMaxEvents;
  soughtTime_ = time.value_or(0);
  soughtStep_ = seeking() ? std::optional(step) : std::nullopt;
}

void Playback::seekTime(size_t time) {
  aim(
      [time](const Playback& run) -> std::optional<Cursor> {
        if (time >= run.eventCount() && !run.ending_) return std::nullopt;
        return Cursor{0, std::min(time, std::max<size_t>(run.eventCount(), 1) - 1)};
      },
      0);
  soughtTime_ = time;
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
        const auto steps = run.logOf(node).produceSteps(kMaxStep);
        return steps.size() < count ? std::nullopt : std::optional(Cursor{node, run.timeOf(node, steps[count - 1])});
      },
      node_);
}

void Playback::nextTerm() { seekTerm(produceSteps(node_).size() + 1); }

void Playback::stepInto() {
  aim(
      [next = moment_.time + 1](const Playback& run) {
        return next < run.eventCount() ? std::optional(Cursor{run.eventAt(next).node, next}) : std::nullopt;
      },
      node_);
}

void Playback::stepOut() {
  if (node_ == 0) return;
  aim(
      [inner = node_, next = moment_.time + 1](const Playback& run) mutable -> std::optional<Cursor> {
        for (; next < run.eventCount(); ++next) {
          const NodeId node = run.eventAt(next).node;
          if (node == 0 || lists(run.info(node).inputs, inner) || lists(run.info(node).consulted, inner)) {
            return Cursor{node, next};
          }
        }
        return std::nullopt;
      },
      0);
}

void Playback::walk(bool forward, std::function<bool(const RunLog&, Moment)> stopsAt) {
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
        while (at.time + (run.ending_ ? 1 : 2) < run.eventCount()) {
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
  place({node, stepCount(node) > 0 ? timeOf(node, stepCount(node) - 1) : std::max<size_t>(eventCount(), 1) - 1});
}

size_t Playback::eventsToWait() const {
  constexpr size_t kEventsToWaitForLowerMachine = 10'000;
  return termsOnly() ? kEventsToWaitForTerm : kEventsToWaitForLowerMachine;
}

void Playback::aim(Goal goal, NodeId fallback) {
  goal_ = std::move(goal);
  seeking_ = true;
  fallback_ = fallback;
  soughtStep_.reset();
  soughtTime_ = moment_.time;
  horizon_ = eventCount() + eventsToWait();
  if (const auto cursor = goal_(*this)) place(*cursor);
}

void Playback::place(Cursor cursor) {
  goal_ = nullptr;
  seeking_ = false;
  soughtStep_.reset();
  node_ = cursor.node;
  moment_ = {cursor.time, std::min(cursor.requests, requestsAfter(cursor.time))};
  furthest_ = std::max(furthest_, cursor.time);
  horizon_ = moment_.time + eventsToWait();
  ++revision_;
}

bool Playback::starves() const {
  const size_t steps = stepCount(fallback_);
  const size_t waitingSince = std::max(steps == 0 ? 0 : timeOf(fallback_, steps - 1), soughtTime_);
  return termsOnly() && eventCount() > waitingSince + kEventsToWaitForTerm;
}

bool Playback::work() {
  const bool inVain = fallback_ != 0 && (eventCount() >= horizon_ || !mayHaveSteps(fallback_));
  if (goal_ && (ending_ || inVain || starves())) {
    cancel();
    return true;
  }
  const bool wasLookingAhead = lookingAhead();
  const bool wasKnown = networkKnown();
  if (!goal_ && !wasLookingAhead && wasKnown) return false;
  extend();
  if (!goal_) {
    if (wasLookingAhead != lookingAhead() || wasKnown != networkKnown()) ++revision_;
  } else if (const auto cursor = goal_(*this)) {
    place(*cursor);
  }
  return true;
}

bool Playback::extend() {
  if (ending_) return false;
  std::optional<Event> event = stepper_.advance();
  catchUp();
  if (event) record(std::move(*event));
  open_.resize(std::min(open_.size(), stepper_.requestDepth()));
  return true;
}

void Playback::finishWork() {
  while (work()) {
  }
}

void Playback::catchUp() {
  for (NodeId node = tracks_.size(); node < stepper_.nodeCount(); ++node) {
    tracks_.push_back({&stepper_.info(node), &stepper_.terms(node)});
  }
  if (stepper_.mayBeUndefined() && assumptions_ != stepper_.assumptions()) {
    assumptions_ = stepper_.assumptions();
    ++revision_;
  }
  if (stepper_.ending()) ending_ = stepper_.ending();
}

void Playback::record(Event event) {
  const NodeInfo& about = info(event.node);
  const MachineState& state = stepper_.state(event.node);
  const auto time = static_cast<uint32_t>(eventCount());
  if (event.op == Op::Start) names_.noteStart(event.node, about);
  if (event.node == 0 && (event.op == Op::Produce || (event.op == Op::Narrow && event.step > 1))) topHasDecided_ = true;
  if (const Side side = sideOf(event.op).value_or(kX); isIngest(event.op) && side < about.inputs.size()) {
    std::vector<uint32_t>& read = tracks_[about.inputs[side]].readTimes;
    if (read.size() < state.inputs[side].ingested) read.push_back(time);
  }
  while (open_.size() < stepper_.requestDepth()) {
    const PendingRequest pending = stepper_.request(open_.size());
    requests_.push_back({pending.node, pending.width, open_.empty() ? std::nullopt : std::optional(open_.back())});
    open_.push_back(static_cast<uint32_t>(requests_.size() - 1));
  }
  entries_.push_back({static_cast<uint32_t>(event.node), static_cast<uint32_t>(event.step), open_.back(),
                      tallied(entries_.empty() ? Tally() : entries_.back().tally, event, state)});
  if (!ending_ && (event.step >= kMaxStep || eventCount() >= kMaxEvents)) {
    ending_ = Ending{Ending::Cause::Budget, "The run has reached its limit on steps. Use Far ahead to get more terms."};
  }
  Track& track = tracks_[event.node];
  track.times.push_back(time);
  track.log.add(std::move(event), state);
}

}  // namespace cfscope
