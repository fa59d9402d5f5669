// The name of each machine of a run, which every panel and sentence uses.
#pragma once

#include <map>
#include <set>

#include "cfscope/stepper.h"

namespace cfscope {

/// Gives each machine a letter when it starts, so the names do not depend on how far the run has been computed. The
/// identities by which functions are computed use letters too. If one of those stands for a value that a machine
/// computes, it gets the same name as that machine.
class MachineNames {
 public:
  void noteStart(NodeId node, const NodeInfo& info);

  /// Returns the machine's letter, with a subscript if it is a level of a tower. Returns an empty formula for a source,
  /// and for a machine that has no name yet.
  Formula of(NodeId node, const NodeInfo& info) const;
  /// Returns the name shown for a placeholder in a formula from the engine, such as the one for a series' argument.
  /// Requires that the machine whose formula it is has started.
  Formula of(const Formula& letter) const { return byKey_.at(letter.key()); }

  struct Tower {
    NodeId first = 0;
    std::string letter;
  };
  /// Returns whether the node is a level of a tower. The level just below the deepest one that has started counts too.
  bool isLevel(NodeId node) const { return levels_.count(node) != 0; }
  /// Returns the tower that this level belongs to. Requires isLevel(level).
  const Tower& towerOf(NodeId level) const { return towers_.at(levels_.at(level).tower); }

 private:
  struct Level {
    size_t tower = 0;
    int64_t number = 0;
  };
  /// Returns the name of the value whose Formula::key() is `key`. If it has none yet, it gets the letter `wanted`, or a
  /// free letter if `wanted` is empty or taken. `index` is the name's subscript.
  const Formula& give(size_t key, const std::string& wanted, int64_t index);

  std::map<size_t, Formula> byKey_;
  std::vector<Tower> towers_;
  std::map<NodeId, Level> levels_;
  std::set<std::string> taken_;
};

}  // namespace cfscope
