// Tests a machine's range, to find which term it may produce or why it may produce none.
#include "cfscope/verdict.h"

namespace cfscope {

Verdict verdictOn(const MachineState& state) {
  using Kind = Verdict::Kind;
  Verdict verdict;
  verdict.ofMatrix = state.provingRange();
  if (!state.prior.wholeLine()) verdict.withinPrior = intersect(verdict.ofMatrix, state.prior);

  const Interval& range = verdict.ofMatrix;
  if (state.produced > 0 && (state.base == kTerms ? range.lo == Ratio::infinity() : range.hi.sign() == 0)) {
    verdict.kind = Kind::NothingLeft;
    return verdict;
  }
  verdict.term = range.floor();
  verdict.byMatrix = verdict.term.has_value();
  if (!verdict.term && verdict.withinPrior) verdict.term = verdict.withinPrior->floor();
  if (verdict.term) {
    verdict.kind = Kind::OneFloor;
  } else if (verdict.range().wholeLine()) {
    verdict.unknown = state.tailOf(kX).wholeLine() ? kX : kY;
    // A square root's machine reads its own output as its last input. Knowing nothing of that input is not reported as
    // InputUnknown.
    const bool ownOutput = state.fixedPoint && verdict.unknown + 1 == state.inputs.size();
    verdict.kind = state.tailOf(verdict.unknown).wholeLine() && !ownOutput ? Kind::InputUnknown : Kind::Pole;
  }
  return verdict;
}

}  // namespace cfscope
