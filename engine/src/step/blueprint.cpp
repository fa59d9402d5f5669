#include "step/blueprint.h"

#include "cfscope/format.h"
#include "step/reductions.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;

bool isMachine(Kind kind) {
  return kind == Kind::Constant || kind == Kind::Machine || kind == Kind::Level || kind == Kind::FixedPoint;
}

MachineState startingAt(const Matrix& matrix) {
  MachineState start;
  start.matrix = matrix;
  start.inputs.resize(matrix.inputs());
  return start;
}

std::variant<Blueprint, Ask, Working> drawLevel(Network& network, PlanId planned, NodeInfo& info) {
  // The next level gets most of the width: any loss there is repeated at every level below.
  constexpr int64_t kNextLevelWeight = 15;
  const PlanNode& level = network.plan[planned];
  Matrix matrix = level.series->level(level.n);
  Lookout lookout(network, info);
  const Interval argument = level.inputs.empty() ? Interval::point(Ratio()) : lookout.see(level.inputs[0]);
  const Interval bound = argument.finite() ? level.series->bound(level.n, shortened(argument)) : Interval();
  if (!bound.finite()) {
    if (level.inputs.empty() || lookout.outOfPatience(level.inputs[0])) throw level.origin.noBound();
    return lookout.askTighter(level.inputs[0]);
  }

  Blueprint blueprint;
  if (matrix.inputs() == 2 && argument.isPoint()) matrix = matrix.fixed(kX, Ratio(argument.lo.reduced()));
  if (matrix.inputs() == 2) blueprint.inputs.emplace_back(level.inputs[0], 1);
  PlanNode next = level;
  ++next.n;
  next.weight = 1;
  next.label = Label(level.series->name + subscript(next.n));
  blueprint.inputs.emplace_back(network.plan.add(std::move(next), "below " + std::to_string(planned)),
                                kNextLevelWeight);
  blueprint.start = startingAt(matrix);
  blueprint.start.prior = bound;
  info.level = level.n;
  info.series = level.series->name;
  return blueprint;
}

}  // namespace

PlanId asMachine(Builder& builder, PlanId planned) {
  const PlanNode& node = builder.plan()[planned];
  if (isMachine(node.kind)) return planned;
  if (node.own) return *node.own;
  PlanNode identity;
  identity.kind = Kind::Machine;
  identity.inputs = {planned};
  identity.origin = node.origin;
  return builder.add(std::move(identity), node.label).inputs[0];
}

std::variant<Blueprint, Ask, Working> drawBlueprint(Network& network, PlanId& planned, NodeInfo& info) {
  const PlanNode& node = network.plan[planned];
  if (node.kind == Kind::Level) return drawLevel(network, planned, info);
  if (!isMachine(node.kind)) {
    const auto outcome = reduce(network, node, info);
    if (const auto* ask = std::get_if<Ask>(&outcome)) return *ask;
    const auto& reduced = std::get<Reduced>(outcome);
    info.reduction = reduced.identity;
    info.reason = reduced.reason;
    planned = asMachine(network.builder, reduced.node);
    return Working{};
  }

  Blueprint blueprint{startingAt(node.matrix), {}};
  blueprint.start.base = node.base;
  blueprint.start.fixedPoint = node.kind == Kind::FixedPoint;
  if (node.kind == Kind::Constant) blueprint.start.inputs[0].ended = true;
  for (const PlanId input : node.inputs) blueprint.inputs.emplace_back(input, network.plan[input].weight);
  return blueprint;
}

}  // namespace cfscope
