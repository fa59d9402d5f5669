// Proves that a machine's output is periodic, by noticing that the machine has returned to an earlier state. This works
// only if all of its inputs are sources that give terms only.
#pragma once

#include <map>

#include "step/network.h"

namespace cfscope {

class PeriodFinder {
 public:
  /// Records the state just after a term is produced. If the same matrix has occurred before, with each input at the
  /// same point of its own period, stores the period in the machine's `info`.
  void visit(const Network& network, Node& machine, const MachineState& state, size_t step) {
    if (machine.info.period || state.base != kTerms) return;
    if (state.produced > kMostStates || state.matrix.bits() > kLongestEntry) return;
    std::vector<size_t> phases;
    for (Side side = 0; side < machine.info.inputs.size(); ++side) {
      const Stream& stream = network[machine.info.inputs[side]].out;
      if (!stream.givesTermsOnly) return;
      const size_t place = state.inputs[side].ingested;
      if (!state.inputs[side].ended) phases.push_back(stream.period ? stream.period->firstPlaceOf(place) : place);
    }
    const auto [entry, fresh] = seen_.emplace(std::pair(state.matrix.cells, std::move(phases)), state.produced);
    if (fresh) return;
    machine.info.period = shortestPeriod(machine.out.terms, {entry->second, state.produced - entry->second});
    machine.info.periodStep = step;
  }

 private:
  static constexpr size_t kMostStates = 2000;
  static constexpr int64_t kLongestEntry = 256;
  /// Maps each state seen (the matrix's cells and the inputs' positions) to the number of terms produced by then.
  std::map<std::pair<std::vector<Integer>, std::vector<size_t>>, size_t> seen_;
};

}  // namespace cfscope
