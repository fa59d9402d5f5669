// One machine's first state and its events, from which any of its states can be replayed. The engine writes one for
// each of its machines, and anything else that makes legal moves can write one too.
#pragma once

#include <array>
#include <deque>
#include <map>

#include "cfscope/state.h"

namespace cfscope {

class EventLog {
 public:
  /// The first event must be Op::Start, and each must have its index as its step. `after` is the state that it leaves.
  void add(Event event, const MachineState& after);

  /// Forgets the events after this step.
  void cutAfter(size_t step);

  size_t size() const { return events_.size(); }
  const Event& event(size_t step) const { return events_.at(step); }
  const MachineState& start() const { return checkpoints_.at(0); }
  MachineState stateAt(size_t step) const;

  /// The steps that produced a term, up to this one; and those terms.
  std::span<const uint32_t> produceSteps(size_t step) const;
  std::span<const Integer> produced(size_t step) const { return std::span(produced_).first(produceSteps(step).size()); }
  /// All the terms ingested from an input, however late.
  std::span<const Integer> ingested(Side side) const { return ingested_.at(side); }

 private:
  /// Keeping every state would take gigabytes.
  static constexpr size_t kCheckpointSpacing = 256;

  std::deque<Event> events_;
  std::vector<MachineState> checkpoints_;
  std::vector<uint32_t> produceSteps_;
  Terms produced_;
  std::array<Terms, 2> ingested_;
  /// States near those last asked for, by step: each panel replays much the same steps.
  mutable std::map<size_t, MachineState> recent_;
};

}  // namespace cfscope
