// Who reads whom, as the Map shows it, and the moments of a run that can be seen there.
#pragma once

#include <set>

#include "model/run/run_log.h"

namespace cfscope {

/// The chains that the user has opened, by their last machine.
using OpenChains = std::set<NodeId>;

class Wiring {
 public:
  /// What was only consulted before a machine started is left out, unless it leads to `wanted`.
  Wiring(const RunLog& run, const OpenChains& open, NodeId wanted);

  bool shows(NodeId node) const { return node >= readers_.size() || node == 0 || readers_[node].has_value(); }
  /// Its first reader, on a shortest way from the top. Requires a node that shows, other than the top.
  NodeId readerOf(NodeId node) const { return readers_.at(node).value_or(0); }
  /// From the top down to the node.
  std::vector<NodeId> pathTo(NodeId node) const;
  /// Each once. A folded chain reads its base.
  const std::vector<NodeId>& inputsOf(NodeId node) const { return inputs_.at(node); }
  /// Nearest to the top first.
  const std::vector<NodeId>& nodes() const { return order_; }
  /// How many machines multiply a base up to this power of it; 0 unless there are several.
  size_t chainLength(NodeId node) const;
  bool folded(NodeId node) const { return folded_.count(node) != 0; }

 private:
  void connect(const OpenChains& open, bool everything);
  /// The machines of the chain that ends in this node, and their base.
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
