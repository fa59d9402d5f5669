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
  /// The left side, such as exp t, where t stands for the argument. It is empty if the way in which the function is
  /// computed is described in words and not by an equation.
  Formula function;
  /// The right side, such as e · exp(t − 1). If `function` is empty, this is a description in words instead.
  Formula value;
  /// The letters that the identity uses, each with the value that it stands for. The first is the argument t.
  std::vector<Formula> bindings;
  /// Tells the user why the function is computed by this identity. It does not mention t or the identity's other
  /// letters.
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
  /// The identity by which this node's function is computed, as text such as "exp t = e · exp(t − 1)". It is empty if
  /// the node is not a function call.
  std::string reduction;
  std::vector<NodeId> inputs;
  /// The nodes whose enclosures this node looked at without ingesting from them, as a function looks at its argument to
  /// choose a formula, or a level to find its a-priori bound.
  std::vector<NodeId> consulted;
  /// For a Level, `level` is its number, counted from 1, and `series` is the letter of its series. Otherwise `level` is
  /// 0.
  int64_t level = 0;
  std::string series;
  /// The state at step 0, for a Machine or Level.
  MachineState start;
  /// For a Source such as √2 or e, the text of an expression for that number alone. Running it shows how the source's
  /// terms are computed. It is empty if there is nothing to show.
  std::string alone;
  /// The period of the output. It is set once the machine returns to an earlier state, which it did at step
  /// `periodStep`.
  std::optional<Period> period;
  size_t periodStep = 0;
  /// On level 1 of a tower, the matrices of its first few levels, before any value is substituted for the argument.
  std::vector<Matrix> firstLevels;
  /// For a Source that is a root of a polynomial, the polynomial and an interval round the root, before any term is
  /// taken.
  std::shared_ptr<const PolynomialRoot> root;

  /// The node's value as a formula tree.
  Formula formula;
  /// Identifies this node in formulas. A letter, such as t, stands for this node's value if its Formula::key() is this.
  size_t key = 0;
  Identity identity;
  /// Set only on level 1 of a tower: formulas for the value of the whole series, and for its argument if it has one.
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
  /// A note for the user. It is set if Options::reduce asked for the paper's series to be applied directly, but the
  /// argument was not shown to be in the range that the series needs.
  std::string outsidePaper;
  /// True if the machine passes on bounds as well as terms. It is false in Gosper's original schedule. It is also false
  /// for a top machine that cannot stall, because it has no input or just one source that gives terms only.
  bool passesBounds = true;

  /// Returns whether the machine runs the paper's first algorithm, for one input and without bounds. That algorithm
  /// tests its range after every term that it reads, and cannot stall.
  bool readsTermByTerm() const { return inputs.size() == 1 && !passesBounds; }
};

}  // namespace cfscope
