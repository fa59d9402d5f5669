// Writes formulas for a run: what each machine computes, the identities by which functions are computed, and series.
// They call each machine by the letter that the run gave it.
#pragma once

#include "model/run/run_log.h"
#include "model/view/record.h"

namespace cfscope {

/// Returns the colour role of a node: Output for the top machine, Y for any other level of a tower, and X for the rest.
ColourRole colourRoleOf(const RunLog& run, NodeId node);
bool hasName(const RunLog& run, NodeId node);
/// Returns the node's letter in its colour. A node that has no letter, such as a source, gets a short formula of its
/// value.
Formula symbolOf(const RunLog& run, NodeId node);
inline std::string nameOf(const RunLog& run, NodeId node) { return symbolOf(run, node).text(); }
inline RichText colouredName(const RunLog& run, NodeId node) { return {nameOf(run, node), colourRoleOf(run, node)}; }
/// Returns whether the run has, or may later have, any machine besides the top one.
bool isNetwork(const RunLog& run);

/// Returns the formula with each letter replaced by what it stands for, and cut short if it is longer than
/// `maxCharacters`.
Formula valueFormula(const Formula& formula, size_t maxCharacters = 60);
inline Math equation(const Formula& left, const Formula& right) {
  return mathOf(left, Fractions::Inline) + " = " + mathOf(right, Fractions::Inline);
}

/// Whether a formula refers to other values by their letters, or has them written out. WrittenOut is for places with no
/// room to say what each letter stands for.
enum class Letters { Named, WrittenOut };

/// Returns the equation for what a machine computes from its inputs, such as "y₂ = 1 + t·y₃/2". Requires that the
/// machine's start is in the log.
Math definitionOf(const RunLog& run, NodeId node, Letters letters = Letters::Named);

/// Returns the identity by which `node` computes its function, such as exp t = e·exp(t − 1), with an equation that
/// defines each letter in it. `open` is level 1 of a tower that the caller shows in full: its letter is not defined
/// again, but the letter for its argument is.
ReductionMath reductionOf(const RunLog& run, std::optional<NodeId> node, std::optional<NodeId> open = std::nullopt,
                          Letters letters = Letters::Named);

/// If the machine does nothing but copy the terms of a polynomial's root to its output, returns that root. Otherwise
/// returns null.
std::shared_ptr<const PolynomialRoot> copiedRoot(const RunLog& run, NodeId node);
/// Returns whether the selected machine only copies the terms of a polynomial's root, which Lagrange's method finds.
bool isLagrange(const RunLog& run);
/// Returns the history of a machine up to `step`, with its events taken from `moves`, which may hold steps that a
/// learner chose instead of the engine. Every overload requires that the step is in the log that it reads.
MachineRecord recordOf(const RunLog& run, NodeId node, size_t step, const EventLog& moves);
inline MachineRecord recordOf(const RunLog& run, NodeId node, size_t step) {
  return recordOf(run, node, step, run.logOf(node));
}
/// Returns the record of the selected machine up to the cursor. Requires that the run has started.
inline MachineRecord recordOf(const RunLog& run) { return recordOf(run, run.node(), run.step()); }

/// Writes the first levels of a tower as formulas, including levels that have not started yet.
class SeriesMath {
 public:
  /// `first` is the node of the tower's level 1.
  SeriesMath(const RunLog& run, NodeId first, Letters letters);

  /// Returns the number of levels whose matrices the engine supplies for display.
  size_t size() const { return levels_.size(); }
  Formula name(size_t level) const;
  /// Returns the formula of this level in terms of the name of the level below it, such as 1 + t·y₃/2.
  Formula level(size_t number) const;
  /// Returns the first `levels` levels as one nested formula. For up to `braces` of them, a brace marks the part of the
  /// formula that is that level, and gives its name. The level numbered `lit` is highlighted.
  Math nested(size_t levels, size_t braces = 0, size_t lit = 0) const;

 private:
  Math around(size_t level, Math below, bool tight, bool lit) const;

  const std::vector<Matrix>& levels_;
  std::string letter_;
  ColourRole colour_;
  Formula argument_;
};

}  // namespace cfscope
