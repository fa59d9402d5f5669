// Turns a node of the plan into the starting state and the inputs of the machine that computes it.
#pragma once

#include "step/network.h"

namespace cfscope {

/// Describes a machine before its first step.
struct Setup {
  MachineState start;
  /// Each input, with a weight. An input with a greater weight may account for more of the width of the machine's
  /// output, and so is read less precisely.
  std::vector<std::pair<PlanId, int64_t>> inputs;
  /// How much narrower than requested the machine aims, since rounding widens its bounds. The default is 1/16 of a bit.
  Scale room = kBit / 16;
};

/// Returns the starting state and inputs of the machine for a plan node. If it returns Ask or Working, call it again.
/// Ask requests a narrower argument, which a function call needs to choose its formula, and a level to find its
/// a-priori bound. Working means that `planned` now names the machine for the chosen formula, which `info` describes.
std::variant<Setup, Ask, Working> setUp(Network& network, PlanId& planned, NodeInfo& info);

/// Returns a plan node that is a machine and has the same value as `planned`. This is the node itself if it is a
/// machine. For a source such as π it is the machine that computes that constant. Otherwise it is a new machine z = x.
PlanId asMachine(Builder& builder, PlanId planned);

}  // namespace cfscope
