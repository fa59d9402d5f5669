#include "model/view/explanation.h"

#include "model/text/numbers.h"

namespace cfscope {
namespace {

using SumKind = CellSum::Kind;

/// Returns how an ingest computes the new p and q of an expression px + q in the matrix, where x is the input that is
/// read. `high` is the index of p in the matrix, and `low` that of q.
std::pair<CellSum, CellSum> ingestSums(const Event& move, Base base, size_t high, size_t low) {
  if (isInputEnd(move.op)) return {{SumKind::Zero}, {SumKind::Kept, base == kTerms ? high : low}};
  if (base == kTerms) return {{SumKind::Made, low, high, move.term}, {SumKind::Kept, high}};
  return {{SumKind::Kept, high}, {SumKind::Made, low, high, move.term, base}};
}

std::pair<CellSum, CellSum> produceSums(const Event& move, Base base, size_t top, size_t bottom) {
  if (base == kTerms) return {{SumKind::Kept, bottom}, {SumKind::Made, top, bottom, -move.term}};
  return {{SumKind::Made, top, bottom, -move.term, base}, {SumKind::Kept, bottom}};
}

}  // namespace

std::vector<CellSum> sumsOf(const Event& move, const MachineState& state) {
  const bool produces = move.op == Op::Produce;
  if (!produces && !isIngest(move.op) && !isInputEnd(move.op)) return {};
  const Side side = sideOf(move.op).value_or(kX);
  // The entries of the matrix change in pairs, whose indices differ by `gap`. A produce pairs each top entry with the
  // one below it. An ingest of x pairs the coefficients of x and 1, and those of xy and y; likewise for y.
  const size_t gap = produces ? state.matrix.columns() : state.matrix.gapOf(side);
  std::vector<CellSum> sums(state.matrix.cells.size());
  for (size_t i = 0; i < sums.size(); ++i) {
    if ((i & gap) != 0) continue;
    std::tie(sums[i], sums[i + gap]) =
        produces ? produceSums(move, state.base, i, i + gap) : ingestSums(move, state.inputs[side].base, i, i + gap);
  }
  return sums;
}

std::string sumText(const Explanation& step, size_t cell) {
  const CellSum& sum = step.sums.at(cell);
  const Integer& addend = step.before.matrix.cells[sum.addend];
  const std::string scaled = "×" + asFactor(inFull(step.before.matrix.cells[sum.scaled]));
  const std::string text = step.move.op == Op::Produce
                               ? inFull(addend) + " − " + asFactor(inFull(step.move.term)) + scaled
                               : inFull(step.move.term) + scaled + (addend < 0 ? " − " : " + ") + inFull(abs(addend));
  return sum.scale == 1 ? text : std::to_string(sum.scale) + "×(" + text + ")";
}

bool Explanation::showsSum(size_t cell) const {
  const CellSum& sum = sums.at(cell);
  const std::vector<Integer>& old = before.matrix.cells;
  return sum.kind == SumKind::Made && !(move.op == Op::Produce && old[sum.addend] == 0 && old[sum.scaled] == 0);
}

Explanation::Explanation(const EventLog& log, size_t step)
    : before(log.stateAt(step - std::min<size_t>(step, 1))),
      move(log.event(step)),
      after(before),
      sums(sumsOf(move, before)) {
  after.apply(move);
  was = verdictOn(before);
  is = verdictOn(after);
}

}  // namespace cfscope
