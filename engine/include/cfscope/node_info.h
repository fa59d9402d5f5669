// What the step pace tells of each of its nodes.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/series.h"
#include "cfscope/state.h"

namespace cfscope {

/// How a function became arithmetic and towers.
struct Identity {
  /// The function of the letter t, and what was built for it. If no equation says it, `value` is a phrase.
  Formula function;
  Formula value;
  /// The letters in those two, each with what it stands for. The first is t.
  std::vector<Formula> bindings;
  /// Why it was chosen. It uses no letter.
  std::string reason;

  bool empty() const { return value.empty(); }
};

struct NodeInfo {
  enum class Role {
    Source,    ///< Gives terms or bounds, and has no steps.
    Function,  ///< Still looking at its argument, to choose a reduction.
    Machine,
    Level,  ///< A machine in a tower; its last input is the next level.
  };
  Role role = Role::Source;
  /// The value, in mathematical notation.
  std::string label;
  /// The text of `identity`.
  std::string reduction;
  std::vector<NodeId> inputs;
  /// Looked at before the start, to choose a reduction or a bound.
  std::vector<NodeId> consulted;
  /// For a Level: its number from 1, and the letter of its series.
  int64_t level = 0;
  std::string series;
  /// The state at step 0, for a Machine or Level.
  MachineState start;
  /// For a Source that has a machine of its own: the expression that shows it.
  std::string alone;
  /// Set when the machine's state repeats, which it did at step `periodStep`.
  std::optional<Period> period;
  size_t periodStep = 0;
  /// On level 1 of a tower: its first levels, without the series' argument built in.
  std::vector<Matrix> firstLevels;
  /// For a Source whose terms come by Lagrange's method: its state before the first term.
  std::shared_ptr<const PolynomialRoot> root;

  /// The value as a tree, and the key of any letter that stands for it.
  Formula formula;
  size_t key = 0;
  Identity identity;
  /// On level 1: letters for the tower's value, and for its argument if it has one.
  Formula tower;
  Formula towerArgument;
  /// For a Level: why it has its bound or none, and the terms of the series that it holds.
  std::string rule;
  int64_t firstTerm = 0;
  int64_t lastTerm = 0;
  /// For a Level of one of the paper's series: derives the two ends of its a-priori bound.
  std::function<std::array<BoundEnd, 2>()> priorEnds;
  /// Says so if the function was to run without a reduction, and its argument does not allow that.
  std::string outsidePaper;
  /// False in Gosper's schedule, and for a top machine that reads at most one plain source and has no use for bounds.
  bool passesBounds = true;

  /// The paper's first algorithm, which decides after every term that it reads, and cannot stall.
  bool readsTermByTerm() const { return inputs.size() == 1 && !passesBounds; }
};

}  // namespace cfscope
