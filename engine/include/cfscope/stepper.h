// The step pace: a network of machines that advances by one operation a call.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cfscope/evaluate.h"
#include "cfscope/node_info.h"

namespace cfscope {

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
  /// Each argument that stays wide across the edge of its domain, and is taken to be inside.
  const std::vector<std::string>& assumptions() const;
  /// There is such an argument, so the terms are not proven.
  bool mayBeUndefined() const;

  /// Who waits for whom: request 0 is that of the top machine, and each made the next.
  size_t requestDepth() const;
  PendingRequest request(size_t depth) const;

  size_t nodeCount() const;
  /// False once it is certain that no machine has this number, however far the run goes.
  bool mayHaveSteps(NodeId node) const;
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
