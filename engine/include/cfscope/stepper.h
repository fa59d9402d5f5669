// The step pace: runs an expression as a network of machines, one operation at a time, so that every step can be seen.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/evaluate.h"
#include "cfscope/node_info.h"

namespace cfscope {

/// A request for more output, which a node has received and has not yet answered.
struct PendingRequest {
  NodeId node = 0;
  /// The width to which the node was asked to narrow its value, or kInfiniteScale if no width was named.
  Scale width = kInfiniteScale;
};

/// One run of an expression at the step pace. Call next() to get the machines' steps one by one.
class Stepper {
 public:
  /// Prepares a run. The top machine produces terms, or digits if `output` is a base such as 10.
  explicit Stepper(const Expression& expression, const Options& options = {}, Base output = kTerms);
  Stepper(Stepper&&) noexcept;
  Stepper& operator=(Stepper&&) noexcept;
  ~Stepper();

  /// Does one short slice of work. Returns the event if a machine took a step in that slice.
  std::optional<Event> advance();
  /// Works until a machine takes a step, and returns that event. Returns nothing once the run has finished.
  std::optional<Event> next();

  /// Returns the reason why the run has finished, or nothing while it can go on.
  const std::optional<Ending>& ending() const;
  /// Returns a description of each argument that the run assumes to be inside its function's domain, although it is
  /// known too roughly to tell, as in sqrt(bounds(-5,4)).
  const std::vector<std::string>& assumptions() const;
  /// Returns whether the run has assumed that an argument is inside its domain. If so, the terms are not proven.
  bool mayBeUndefined() const;

  /// Returns the number of unanswered requests. They form a chain: request(0) is the one to the top machine, and each
  /// later request was made by the node that received the one before.
  size_t requestDepth() const;
  PendingRequest request(size_t depth) const;

  size_t nodeCount() const;
  /// Returns false once it is certain that this node number will never belong to a machine, however far the run goes.
  bool mayHaveSteps(NodeId node) const;
  const NodeInfo& info(NodeId node) const;
  /// Returns the current state of a node. Requires a node whose role is Machine or Level.
  const MachineState& state(NodeId node) const;
  /// Returns the narrowest interval that is known so far to contain the expression's value.
  Interval enclosure() const;
  /// Returns the terms or digits that a node has given so far.
  const Terms& terms(NodeId node) const;

 private:
  friend void noteCaveats(Result& result, const Stepper& stepper);
  struct Run;
  std::unique_ptr<Run> run_;
};

}  // namespace cfscope
