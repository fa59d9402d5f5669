// The name of each machine of a run, which every panel and sentence uses.
#pragma once

#include <map>
#include <set>

#include "cfscope/stepper.h"

namespace cfscope {

/// Names are given as machines start, so they are the same however far a run has been computed.
class MachineNames {
 public:
  void noteStart(NodeId node, const NodeInfo& info);

  /// A letter, with a subscript for a level. Empty for a source, or a machine that is yet to start.
  std::string of(NodeId node) const { return node < names_.size() ? names_[node] : ""; }

  struct Tower {
    NodeId first = 0;
    std::string letter;
    /// For an exact argument, which has no machine to name it.
    std::string argumentLetter;
  };
  /// Also true of the level under the deepest that has started.
  bool isLevel(NodeId node) const { return towerIndex_.count(node) != 0; }
  /// Requires a level.
  const Tower& towerOf(NodeId level) const { return towers_.at(towerIndex_.at(level)); }

 private:
  std::string take(const std::string& wanted);
  void give(NodeId node, std::string name);

  std::vector<std::string> names_;
  std::vector<Tower> towers_;
  std::map<NodeId, size_t> towerIndex_;
  std::set<std::string> taken_;
};

}  // namespace cfscope
