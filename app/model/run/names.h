// The name of each machine of a run, which every panel and sentence uses.
#pragma once

#include <map>
#include <set>

#include "cfscope/stepper.h"

namespace cfscope {

/// Names are given as machines start, so they are the same however far a run has been computed. A value has one
/// name, whether an identity or a machine brings it first.
class MachineNames {
 public:
  void noteStart(NodeId node, const NodeInfo& info);

  /// A letter, with a subscript for a level. Empty for a source, or a machine that nothing has named yet.
  Formula of(NodeId node, const NodeInfo& info) const;
  /// For a letter of an identity or a tower that has started.
  Formula of(const Formula& letter) const { return byKey_.at(letter.key()); }

  struct Tower {
    NodeId first = 0;
    std::string letter;
  };
  /// Also true of the level under the deepest that has started.
  bool isLevel(NodeId node) const { return levels_.count(node) != 0; }
  /// Requires a level.
  const Tower& towerOf(NodeId level) const { return towers_.at(levels_.at(level).tower); }

 private:
  struct Level {
    size_t tower = 0;
    int64_t number = 0;
  };
  const Formula& give(size_t key, const std::string& wanted, int64_t index);

  std::map<size_t, Formula> byKey_;
  std::vector<Tower> towers_;
  std::map<NodeId, Level> levels_;
  std::set<std::string> taken_;
};

}  // namespace cfscope
