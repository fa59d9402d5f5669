// Builds the MachineRecord of one machine from the log of a run. These functions are declared in formulas.h.
#include "model/view/formulas.h"

namespace cfscope {
namespace {

Quantity quantityOf(const RunLog& run, NodeId node) {
  return {run.info(node).label, valueFormula(run.info(node).formula), symbolOf(run, node), hasName(run, node),
          colourRoleOf(run, node)};
}

/// Returns the node written as a generalised continued fraction, b + a/(b′ + a′/…). Returns nothing unless the node is
/// level 1 of a tower, and its formula has level 2 only in the denominator.
std::optional<TypedFraction> typedFractionOf(const RunLog& run, NodeId node) {
  if (!run.stepAt(node) || run.info(node).firstLevels.empty()) return std::nullopt;
  const Matrix& level = run.info(node).firstLevels[0];
  if (level.top(0) != 0 || level.top(level.columns() - 2) != 0 || level.bottom(level.columns() - 2) == 0) {
    return std::nullopt;
  }
  TypedFraction typed{quantityOf(run, node), {}};
  const SeriesMath series(run, node, Letters::WrittenOut);
  for (size_t levels = 1; levels <= series.size(); ++levels) typed.levels.push_back(series.nested(levels));
  return typed;
}

}  // namespace

std::shared_ptr<const PolynomialRoot> copiedRoot(const RunLog& run, NodeId node) {
  const NodeInfo& info = run.info(node);
  const bool handsOn = info.inputs.size() == 1 && info.start.matrix == Matrix() && info.start.base == kTerms;
  return handsOn ? run.info(info.inputs[0]).root : nullptr;
}

bool isLagrange(const RunLog& run) { return run.started() && copiedRoot(run, run.node()); }

MachineRecord recordOf(const RunLog& run, NodeId node, size_t step, const EventLog& moves) {
  const NodeInfo& info = run.info(node);
  MachineRecord record{moves, step, quantityOf(run, node)};
  for (const NodeId input : info.inputs) record.inputs.push_back(quantityOf(run, input));
  record.amongOthers = isNetwork(run);
  record.isTop = node == 0;
  record.passesBounds = info.passesBounds;
  record.mayBeUndefined = run.mayBeUndefined();
  record.definition = definitionOf(run, node);
  if (!info.identity.empty()) {
    record.reduction = reductionOf(run, node, info.level == 1 ? std::optional(node) : std::nullopt);
  }
  record.whyReduced = info.identity.reason;
  record.level = info.level;
  record.whyBounded = info.rule;
  record.priorEnds = info.priorEnds;
  record.firstLevels = info.firstLevels;
  record.byHand = &moves != &run.logOf(node);
  if (info.period && info.periodStep <= step && !record.byHand) record.periodStep = info.periodStep;
  record.root = copiedRoot(run, node);
  record.typedFraction = typedFractionOf(run, node);
  if (!record.typedFraction && !info.inputs.empty()) record.typedFraction = typedFractionOf(run, info.inputs.back());
  return record;
}

}  // namespace cfscope
