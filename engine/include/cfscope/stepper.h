// The step pace: a network of machines that advances by one operation a call.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/evaluate.h"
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
  /// The text of `identity`; and of its reason and `rule`.
  std::string reduction;
  std::string reason;
  std::vector<NodeId> inputs;
  /// Looked at before the start, to choose a reduction or a bound.
  std::vector<NodeId> consulted;
  /// For a Level: its number from 1, and the letter of its series.
  int64_t level = 0;
  std::string series;
  /// The state at step 0, for a Machine or Level.
  MachineState start;
  /// A Source of terms and nothing else.
  bool plain = false;
  /// For a Source that has a machine of its own: the expression that shows it.
  std::string alone;
  /// Set when the machine's state repeats, which it did at step `periodStep`.
  std::optional<Period> period;
  size_t periodStep = 0;
  /// What `reduction` and `reason` call t.
  std::string argument;
  /// On level 1 of a tower: the series' argument, if it has one, and its first levels without that built in.
  std::string seriesArgument;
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
};

/// A node that has been asked, and has not yet answered.
struct PendingRequest {
  NodeId node = 0;
  /// kInfiniteScale if no width was named.
  Scale width = kInfiniteScale;
};

class Stepper {
 public:
  /// The top machine writes digits if `output` is a base.
  explicit Stepper(const Expression& expression, const Options& options = {}, Base output = kTerms);
  Stepper(Stepper&&) noexcept;
  Stepper& operator=(Stepper&&) noexcept;
  ~Stepper();

  /// Does a short piece of work, and returns its event if it had one.
  std::optional<Event> advance();
  /// The next event; nothing once the run has finished.
  std::optional<Event> next();

  /// Why the run can go no further; nothing while it can.
  const std::optional<Ending>& ending() const;
  /// The edges of domains that arguments are taken to be inside.
  const std::vector<std::string>& assumptions() const;
  /// One of those arguments is too wide to be pinned to its edge, so the terms are not proven.
  bool mayBeUndefined() const;

  /// Who waits for whom: request 0 is that of the top machine, and each made the next.
  size_t requestDepth() const;
  PendingRequest request(size_t depth) const;

  size_t nodeCount() const;
  const NodeInfo& info(NodeId node) const;
  /// Requires a Machine or Level.
  const MachineState& state(NodeId node) const;
  /// All that is known of the value so far.
  Interval enclosure() const;
  /// The terms or digits that a node has given so far.
  const Terms& terms(NodeId node) const;

 private:
  friend void noteCaveats(Result& result, const Stepper& stepper);
  struct Run;
  std::unique_ptr<Run> run_;
};

}  // namespace cfscope
