#include "model/run/event_log.h"

#include <algorithm>

namespace cfscope {

void EventLog::add(Event event, const MachineState& after) {
  if (event.step % kCheckpointSpacing == 0) checkpoints_.push_back(after);
  if (event.op == Op::Produce) {
    produceSteps_.push_back(static_cast<uint32_t>(event.step));
    produced_.push_back(event.term);
  }
  if (isIngest(event.op)) ingested_.at(sideOf(event.op).value_or(kX)).push_back(event.term);
  events_.push_back(std::move(event));
}

void EventLog::cutAfter(size_t step) {
  for (; events_.size() > step + 1; events_.pop_back()) {
    const Event& event = events_.back();
    if (event.step % kCheckpointSpacing == 0) checkpoints_.pop_back();
    if (event.op == Op::Produce) {
      produceSteps_.pop_back();
      produced_.pop_back();
    }
    if (isIngest(event.op)) ingested_.at(sideOf(event.op).value_or(kX)).pop_back();
  }
  recent_.clear();
}

std::span<const uint32_t> EventLog::produceSteps(size_t step) const {
  const auto end = std::upper_bound(produceSteps_.begin(), produceSteps_.end(), step);
  return std::span(produceSteps_).first(end - produceSteps_.begin());
}

MachineState EventLog::stateAt(size_t step) const {
  constexpr size_t kRecentSpacing = 8;
  constexpr size_t kMostRecent = 32;
  size_t reached = step / kCheckpointSpacing * kCheckpointSpacing;
  const MachineState* from = &checkpoints_.at(step / kCheckpointSpacing);
  if (auto later = recent_.upper_bound(step); later != recent_.begin() && (--later)->first > reached) {
    reached = later->first;
    from = &later->second;
  }
  MachineState state = *from;
  if (recent_.size() > kMostRecent) recent_.clear();
  while (reached < step) {
    state.apply(event(++reached));
    if (reached == step / kRecentSpacing * kRecentSpacing) recent_.emplace(reached, state);
  }
  return state;
}

}  // namespace cfscope
