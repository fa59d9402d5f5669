// The step pace: a network of machines that advances by one operation a call.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/evaluate.h"
#include "cfscope/state.h"

namespace cfscope {

struct PolynomialRoot;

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
  /// The identity that turned a function into this machine, and why it was chosen.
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
