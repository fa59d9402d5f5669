// The history of one machine: its first state and its events, from which any later state can be replayed. A run keeps
// one log for each machine. Other code that makes legal moves, such as a learner's attempt, can write one too.
#pragma once

#include <array>
#include <deque>
#include <map>

#include "cfscope/state.h"

namespace cfscope {

class EventLog {
 public:
  /// Appends an event, where `after` is the machine's state after it. The first event must be Op::Start, and each
  /// event's `step` must equal its index in the log.
  void add(Event event, const MachineState& after);

  /// Forgets the events after this step.
  void cutAfter(size_t step);

  size_t size() const { return events_.size(); }
  const Event& event(size_t step) const { return events_.at(step); }
  const MachineState& start() const { return checkpoints_.at(0); }
  MachineState stateAt(size_t step) const;

  /// These two return the steps at which the machine produced a term, and the terms themselves, up to and including
  /// `step`.
  std::span<const uint32_t> produceSteps(size_t step) const;
  std::span<const Integer> produced(size_t step) const { return std::span(produced_).first(produceSteps(step).size()); }
  /// Returns every term in the log that was ingested from this input. Unlike produced(), it does not stop at a step.
  std::span<const Integer> ingested(Side side) const { return ingested_.at(side); }

 private:
  /// The state is saved once in this many steps, and the states between are replayed. Saving all would take gigabytes.
  static constexpr size_t kCheckpointSpacing = 256;

  std::deque<Event> events_;
  std::vector<MachineState> checkpoints_;
  std::vector<uint32_t> produceSteps_;
  Terms produced_;
  std::array<Terms, 2> ingested_;
  /// A cache of recently replayed states, keyed by step. It helps because every panel asks for much the same steps.
  mutable std::map<size_t, MachineState> recent_;
};

}  // namespace cfscope
