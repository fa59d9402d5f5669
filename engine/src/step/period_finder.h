// Notices when a machine over plain sources is back in a state that it has been in.
#pragma once

#include <map>

#include "step/network.h"

namespace cfscope {

class PeriodFinder {
 public:
  /// Takes the state just after a term, and notes a period in the machine's `info`.
  void visit(const Network& network, Node& machine, const MachineState& state, size_t step) {
    if (machine.info.period || state.base != kTerms) return;
    if (state.produced > kMostStates || state.matrix.bits() > kLongestEntry) return;
    std::vector<size_t> phases;
    for (Side side = 0; side < machine.info.inputs.size(); ++side) {
      const Stream& stream = network[machine.info.inputs[side]].out;
      if (!stream.plain) return;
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
  std::map<std::pair<std::vector<Integer>, std::vector<size_t>>, size_t> seen_;
};

}  // namespace cfscope
