#include "model/view/rounds.h"

#include "model/view/tail.h"

namespace cfscope {
namespace {

/// Returns whether the event brings new information from an input. A square root's machine also ingests the terms of
/// its own output, which tell it nothing new.
bool isRead(const Event& event) { return sideOf(event.op) && event.reason != Reason::OwnTerm; }

/// Returns whether the event begins a new round of reading, and so a new row of the Narrowing panel. The start and a
/// produce do. So does a read after a failed test for a term, unless it is the first read since a produce.
bool startsRound(const Event& event) {
  return event.op == Op::Start || event.op == Op::Produce || (sideOf(event.op) && event.reason == Reason::NoTerm);
}

std::vector<size_t> roundStarts(const MachineRecord& machine, size_t last, size_t most) {
  constexpr size_t kStepsSearched = 600;
  const size_t first = last - std::min(last, kStepsSearched);
  std::vector<size_t> starts;
  for (size_t step = last + 1; step-- > first && starts.size() < most;) {
    if (startsRound(machine.event(step)) || (step == first && starts.empty())) starts.insert(starts.begin(), step);
  }
  return starts;
}

Interval barOf(const Interval& range, const std::optional<Integer>& term, const Interval& allowed) {
  constexpr int kPointBits = 40;
  if (range.isPoint()) {
    return Interval::point({shifted(range.lo.num, kPointBits) / range.lo.den, shifted(1, kPointBits)});
  }
  return intersect(roundedForDisplay(range), term ? cellOf(*term) : allowed).closed();
}

/// Returns the data for the Narrowing panel's row that covers these steps. `above` is that of the row above, or null.
/// Returns nothing if the value has no bound yet, or if the machine has no more terms to give.
std::optional<Round> roundOf(const MachineRecord& machine, size_t firstStep, size_t lastStep, const Round* above) {
  const MachineState state = machine.stateAt(lastStep);
  const Interval allowed = state.produced == 0 ? Interval() : anyTail(state.base);
  const Verdict verdict = verdictOn(state);
  const Interval range = intersect(verdict.range(), allowed);
  if (state.produced == 0 ? !range.finite() : range.closed() == endedTail(state.base)) return std::nullopt;

  Round round{
      .firstStep = firstStep, .lastStep = lastStep, .walls = Walls(state), .range = range, .term = range.floor()};
  for (size_t step = firstStep; step <= lastStep; ++step) {
    if (isRead(machine.event(step))) round.reads.push_back(step);
  }
  round.bar = barOf(range, round.term, allowed);
  round.proven = round.term && !awaitsMatrix(verdict);
  round.produced = lastStep < machine.step && machine.event(lastStep + 1).op == Op::Produce;

  Interval outer = allowed;
  Matrix upward;
  if (above != nullptr && above->produced) {
    const Integer& term = machine.event(firstStep).term;
    outer = afterTerm(above->view, term, state.base);
    round.barAbove = range.isPoint() && above->range.isPoint() ? round.bar : afterTerm(above->bar, term, state.base);
    upward.ingest(kX, term, state.base);
  } else if (above != nullptr) {
    outer = above->view;
    round.barAbove = above->bar;
  }
  round.view = round.walls.viewOf(round.bar, round.term, round.barAbove, hull(outer, round.bar));
  round.viewAbove = rangeOf(upward, round.view);
  return round;
}

}  // namespace

Rounds lastRounds(const MachineRecord& machine, size_t most, bool ahead) {
  const size_t last = machine.step - (machine.lastEvent().op == Op::Produce && !ahead ? 1 : 0);
  // Find the steps of one more row than is shown, since the interval that a row spans depends on the row above.
  const std::vector<size_t> starts = roundStarts(machine, last, most + 1);
  Rounds rounds;
  for (size_t i = 0; i < starts.size(); ++i) {
    const Round* above = rounds.all.empty() ? nullptr : &rounds.all.back();
    const bool newest = i + 1 == starts.size();
    std::optional<Round> round = roundOf(machine, starts[i], newest ? last : starts[i + 1] - 1, above);
    // A produce begins a new round of reading, but is drawn in the previous round's row, which proved its term. So the
    // new round gets its own row only one step later.
    const size_t firstShown = starts[i] + (machine.event(starts[i]).op == Op::Produce ? 1 : 0);
    if (round && newest && firstShown < machine.step) {
      rounds.stepAgo = roundOf(machine, starts[i], machine.step - 1, above);
    }
    if (round) rounds.all.push_back(std::move(*round));
  }
  if (rounds.all.size() > most) rounds.all.erase(rounds.all.begin());
  return rounds;
}

}  // namespace cfscope
