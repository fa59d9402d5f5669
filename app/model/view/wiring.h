// The graph that the Map panel draws: which machine reads which source or machine. Also decides which points of a run
// show any activity in that panel.
#pragma once

#include <set>

#include "model/run/run_log.h"

namespace cfscope {

/// A chain is a group of machines that multiply one base by itself to make a power, such as x⁸. The Map folds a chain
/// into one box unless the user opens it. This set holds the final machine of each opened chain.
using OpenChains = std::set<NodeId>;

class Wiring {
 public:
  /// Builds the graph. It leaves out nodes that a machine only estimated while setting itself up, and merges the
  /// multiplications that make one power, such as x⁸, into one box unless they are in `open`. If that would hide the
  /// node `wanted`, everything is shown instead.
  Wiring(const RunLog& run, const OpenChains& open, NodeId wanted);

  bool shows(NodeId node) const { return node >= readers_.size() || node == 0 || readers_[node].has_value(); }
  /// Returns the machine that reads this node on a shortest path from the top. Requires a node that is shown, other
  /// than the top machine.
  NodeId readerOf(NodeId node) const { return readers_.at(node).value_or(0); }
  /// Returns the nodes on the path from the top machine down to this node, including both.
  std::vector<NodeId> pathTo(NodeId node) const;
  /// Returns the node's inputs without duplicates. If one box stands for all the machines of a power such as x⁸, its
  /// only input is x.
  const std::vector<NodeId>& inputsOf(NodeId node) const { return inputs_.at(node); }
  /// Returns all the nodes that are shown, those nearest to the top first.
  const std::vector<NodeId>& nodes() const { return order_; }
  /// If this node is the last of two or more multiplying machines that make a power, such as x⁸, returns how many there
  /// are. Otherwise returns 0.
  size_t chainLength(NodeId node) const;
  bool folded(NodeId node) const { return folded_.count(node) != 0; }

 private:
  void connect(const OpenChains& open, bool everything);
  /// If this node is the last of two or more multiplying machines that make a power, such as x⁸, returns those machines
  /// and the node of x. Otherwise the set is empty.
  std::pair<std::set<NodeId>, NodeId> chainOf(NodeId node) const;

  const RunLog& run_;
  std::vector<std::optional<NodeId>> readers_;
  std::vector<std::vector<NodeId>> inputs_;
  std::vector<NodeId> order_;
  std::set<NodeId> folded_;
};

/// Returns whether the Map panel has something to show at this point of the run: a request going down a wire, an answer
/// coming up, or a step of the top machine other than reading from another machine.
bool showsOnMap(const RunLog& log, const Wiring& wiring, Moment moment);

}  // namespace cfscope
