// Describes each node (machine or source) of a run at the step pace, so that the node can be shown and explained.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/series.h"
#include "cfscope/state.h"

namespace cfscope {

/// The identity by which a function was reduced to arithmetic and towers, such as exp t = e · exp(t − 1).
struct Identity {
  /// The left side of the identity: the function applied to the letter t. It is empty if no equation describes what was
  /// done.
  Formula function;
  /// The right side of the identity: what was built to compute the function. With no equation, it is a phrase instead.
  Formula value;
  /// The letters that the identity uses, each with the value that it stands for. The first is the argument t.
  std::vector<Formula> bindings;
  /// Tells the user why this identity was chosen, without using any of its letters.
  std::string reason;

  bool empty() const { return value.empty(); }
};

struct NodeInfo {
  enum class Role {
    Source,    ///< Gives terms or bounds. It has no matrix, and takes no steps.
    Function,  ///< Has not started. For example, it is still examining its argument to choose a reduction.
    Machine,
    Level,  ///< A machine in a tower; its last input is the next level.
  };
  Role role = Role::Source;
  /// The node's value as one line of text, in mathematical notation.
  std::string label;
  /// The text of `identity`, such as "exp t = e · exp(t − 1)". It is empty if no function was reduced here.
  std::string reduction;
  std::vector<NodeId> inputs;
  /// The nodes whose enclosures this node examined without ingesting from them, to choose a reduction or a bound.
  std::vector<NodeId> consulted;
  /// For a Level, `level` is its number, counted from 1, and `series` is the letter of its series. Otherwise `level` is
  /// 0.
  int64_t level = 0;
  std::string series;
  /// The state at step 0, for a Machine or Level.
  MachineState start;
  /// For a Source whose terms can be shown coming from a machine, an expression that runs that machine by itself.
  std::string alone;
  /// The period of the output. It is set once the machine returns to an earlier state, which it did at step
  /// `periodStep`.
  std::optional<Period> period;
  size_t periodStep = 0;
  /// On level 1 of a tower, the matrices of its first few levels, before any value is substituted for the argument.
  std::vector<Matrix> firstLevels;
  /// For a Source whose terms come by Lagrange's method, the polynomial and its root before the first term is taken.
  std::shared_ptr<const PolynomialRoot> root;

  /// The node's value as a formula tree.
  Formula formula;
  /// The Formula::key() of any letter that stands for this node's value.
  size_t key = 0;
  Identity identity;
  /// On level 1 of a tower, the letters that stand for the tower's value and for its argument, if it has one.
  Formula tower;
  Formula towerArgument;
  /// For a Level, a sentence that tells the user why the level has its a-priori bound, or why it has none.
  std::string rule;
  /// For a Level, the numbers of the first and last summands of the series that it holds. A deep level may hold
  /// several.
  int64_t firstTerm = 0;
  int64_t lastTerm = 0;
  /// For a Level of one of the paper's series, a function that explains the two ends of its a-priori bound.
  std::function<std::array<BoundEnd, 2>()> priorEnds;
  /// A note for the user. It is set if the function was to run by the paper's series alone, but its argument needed a
  /// reduction.
  std::string outsidePaper;
  /// True if the machine passes on bounds as well as terms. It is false in Gosper's schedule. It is also false for a
  /// top machine that has no use for bounds, because it has no input or just one source that gives terms only.
  bool passesBounds = true;

  /// Returns whether the machine runs the paper's first algorithm, for one input and without bounds. That algorithm
  /// tests its range after every term that it reads, and cannot stall.
  bool readsTermByTerm() const { return inputs.size() == 1 && !passesBounds; }
};

}  // namespace cfscope
