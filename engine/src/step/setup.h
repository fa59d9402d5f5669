// Turns a node of the plan into the starting state and the inputs of the machine that computes it.
#pragma once

#include "step/network.h"

namespace cfscope {

/// Describes a machine before its first step.
struct Setup {
  MachineState start;
  /// Each input, with a weight. The width asked of the machine is divided among the inputs in proportion to the
  /// weights.
  std::vector<std::pair<PlanId, int64_t>> inputs;
  /// The amount by which the machine tightens the width asked of it, to allow for the rounding of its bounds.
  Scale room = kBit / 16;
};

/// Returns the Setup for a node of the plan, or Ask or Working if it must be called again first. A function needs an
/// enclosure of its argument to choose a reduction, and a level needs one to find its a-priori bound, so they Ask for
/// it. Once a function is reduced, `planned` is replaced by the reduction's node, and `info` describes it.
std::variant<Setup, Ask, Working> setUp(Network& network, PlanId& planned, NodeInfo& info);

/// Returns a plan node that is a machine and has the same value as `planned`. This is the node itself if it is a
/// machine, or else the node's own machine if it has one, or else a new identity machine that reads it.
PlanId asMachine(Builder& builder, PlanId planned);

}  // namespace cfscope
