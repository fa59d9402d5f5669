// From a node of the plan to the machine that computes it.
#pragma once

#include "step/network.h"

namespace cfscope {

/// A machine before its first step.
struct Setup {
  MachineState start;
  /// Each input, with its claim on the width asked of the machine.
  std::vector<std::pair<PlanId, int64_t>> inputs;
  /// What is kept back from that width, for rounding.
  Scale room = kBit / 16;
};

/// A function must see its argument before it knows which machine to be, and a level before it knows
/// its bound: until then this asks. A function's reduction replaces `planned`, and is noted in `info`.
std::variant<Setup, Ask, Working> setUp(Network& network, PlanId& planned, NodeInfo& info);

/// A machine for any node: the node itself if it is one, else the identity over it.
PlanId asMachine(Builder& builder, PlanId planned);

}  // namespace cfscope
