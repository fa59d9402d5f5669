// The graph that the Map draws, of which machine reads which node, and the moments of a run that are visible on it.
#pragma once

#include <set>

#include "model/run/run_log.h"

namespace cfscope {

/// A chain is a group of machines that multiply one base by itself to make a power, such as x⁸. The Map folds a chain
/// into one box unless the user opens it. This set holds the final machine of each opened chain.
using OpenChains = std::set<NodeId>;

class Wiring {
 public:
  /// Builds the graph. Nodes that a machine only consulted before it started are normally left out, and chains are
  /// folded. If that would hide the node `wanted`, everything is shown instead.
  Wiring(const RunLog& run, const OpenChains& open, NodeId wanted);

  bool shows(NodeId node) const { return node >= readers_.size() || node == 0 || readers_[node].has_value(); }
  /// Returns the machine that reads this node on a shortest path from the top. Requires a node that is shown, other
  /// than the top machine.
  NodeId readerOf(NodeId node) const { return readers_.at(node).value_or(0); }
  /// Returns the nodes on the path from the top machine down to this node, including both.
  std::vector<NodeId> pathTo(NodeId node) const;
  /// Returns the node's inputs without duplicates. The only input of a folded chain is the base of its power.
  const std::vector<NodeId>& inputsOf(NodeId node) const { return inputs_.at(node); }
  /// Returns all the nodes that are shown, those nearest to the top first.
  const std::vector<NodeId>& nodes() const { return order_; }
  /// Returns the number of machines in the chain that ends in this node, or 0 if it is not the end of a chain of two or
  /// more.
  size_t chainLength(NodeId node) const;
  bool folded(NodeId node) const { return folded_.count(node) != 0; }

 private:
  void connect(const OpenChains& open, bool everything);
  /// Returns the machines of the chain that ends in this node, and the base of its power. The set is empty if there is
  /// no such chain.
  std::pair<std::set<NodeId>, NodeId> chainOf(NodeId node) const;

  const RunLog& run_;
  std::vector<std::optional<NodeId>> readers_;
  std::vector<std::vector<NodeId>> inputs_;
  std::vector<NodeId> order_;
  std::set<NodeId> folded_;
};

/// Whether something happens on the Map at this moment: a request going down a wire, an answer coming up, or a
/// decision of the top machine.
bool showsOnMap(const RunLog& log, const Wiring& wiring, Moment moment);

}  // namespace cfscope
