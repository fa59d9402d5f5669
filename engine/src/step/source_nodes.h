// Nodes without a matrix: they give terms or bounds, and have no steps.
#pragma once

#include "step/network.h"

namespace cfscope {

/// Null if the node is to be a machine.
std::unique_ptr<Node> makeSourceNode(const PlanNode& planned);

}  // namespace cfscope
