#include "model/view/rounds.h"

#include "model/view/tail.h"

namespace cfscope {
namespace {

/// A square root that takes in its own term learns nothing by it.
std::optional<Side> sideRead(const Playback& run, size_t step) {
  const MachineState& start = run.info(run.node()).start;
  const std::optional<Side> side = sideOf(run.event(run.node(), step).op);
  return start.fixedPoint && side == start.inputs.size() - 1 ? std::nullopt : side;
}

/// A round that begins with a term has yet to read. Any other ends when a bound is passed on.
bool startsRound(const Playback& run, size_t step) {
  const auto opAt = [&](size_t back) { return run.event(run.node(), step - back).op; };
  if (opAt(0) == Op::Start || opAt(0) == Op::Produce) return true;
  if (!sideRead(run, step)) return false;
  if (opAt(1) == Op::Narrow) return opAt(2) != Op::Produce;
  return opAt(1) == Op::Start || (sideRead(run, step - 1) && run.info(run.node()).readsTermByTerm());
}

std::vector<size_t> roundStarts(const Playback& run, size_t most) {
  constexpr size_t kStepsSearched = 600;
  const size_t first = run.step() - std::min(run.step(), kStepsSearched);
  std::vector<size_t> starts;
  for (size_t step = run.step() + 1; step-- > first && starts.size() < most;) {
    if (startsRound(run, step) || (step == first && starts.empty())) starts.insert(starts.begin(), step);
  }
  return starts;
}

Interval barOf(const Interval& range, const std::optional<Integer>& term, const Interval& allowed) {
  constexpr int kPointBits = 40;
  if (range.isPoint()) {
    return Interval::point({shifted(range.lo.num, kPointBits) / range.lo.den, shifted(1, kPointBits)});
  }
  return intersect(affordable(range), term ? cellOf(*term) : allowed).closed();
}

/// Nothing if the value has no bound yet, or nothing is left of it.
std::optional<Round> roundOf(const Playback& run, size_t firstStep, size_t lastStep, const Round* above) {
  const MachineState state = run.stateAt(run.node(), lastStep);
  const Interval allowed = state.produced == 0 ? Interval() : anyTail(state.base);
  const Interval range = intersect(state.roughRange(), allowed);
  if (state.produced == 0 ? !range.finite() : range.closed() == endedTail(state.base)) return std::nullopt;

  Round round{
      .firstStep = firstStep, .lastStep = lastStep, .walls = Walls(state), .range = range, .term = range.floor()};
  for (size_t step = firstStep; step <= lastStep; ++step) {
    if (sideRead(run, step)) round.reads.push_back(step);
  }
  round.bar = barOf(range, round.term, allowed);
  round.proven = round.term && (state.prior.wholeLine() || state.provingRange().floor());
  round.produced = lastStep < run.step() && run.event(run.node(), lastStep + 1).op == Op::Produce;

  Interval outer = allowed;
  Matrix upward;
  if (above != nullptr && above->produced) {
    const Integer& term = run.event(run.node(), firstStep).term;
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

Rounds lastRounds(const Playback& run, size_t most) {
  // One more than is shown, since a row's view depends on the one above.
  const std::vector<size_t> starts = roundStarts(run, most + 1);
  Rounds rounds;
  for (size_t i = 0; i < starts.size(); ++i) {
    const Round* above = rounds.all.empty() ? nullptr : &rounds.all.back();
    const bool newest = i + 1 == starts.size();
    std::optional<Round> round = roundOf(run, starts[i], newest ? run.step() : starts[i + 1] - 1, above);
    if (round && newest && starts[i] < run.step()) rounds.stepAgo = roundOf(run, starts[i], run.step() - 1, above);
    if (round) rounds.all.push_back(std::move(*round));
  }
  if (rounds.all.size() > most) rounds.all.erase(rounds.all.begin());
  return rounds;
}

}  // namespace cfscope
