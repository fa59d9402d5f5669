// Machines, reductions and series as formulas, in the names that the run gave its machines.
#pragma once

#include "model/run/run_log.h"
#include "model/view/record.h"

namespace cfscope {

/// The top machine is in the output's ink, the levels under it in y's, and all that feeds them in x's.
ColourRole colourRoleOf(const RunLog& run, NodeId node);
bool hasName(const RunLog& run, NodeId node);
/// A machine's name, or a source's own short formula, in its ink.
Formula symbolOf(const RunLog& run, NodeId node);
inline std::string nameOf(const RunLog& run, NodeId node) { return symbolOf(run, node).text(); }
inline RichText colouredName(const RunLog& run, NodeId node) { return {nameOf(run, node), colourRoleOf(run, node)}; }
/// Whether any machine works below the top one, or may yet.
bool isNetwork(const RunLog& run);

/// A value in no letters but those of constants, and cut if it is longer than this.
Formula valueFormula(const Formula& formula, size_t maxCharacters = 60);
inline Math equation(const Formula& left, const Formula& right) {
  return mathOf(left, Fractions::Inline) + " = " + mathOf(right, Fractions::Inline);
}

/// Where there is no room to say what a letter stands for, its value is written in its place.
enum class Letters { Named, WrittenOut };

/// "y₂ = 1 + t·y₃/2": what a machine computes from its inputs. Requires that it has started in the log.
Math definitionOf(const RunLog& run, NodeId node, Letters letters = Letters::Named);

/// The tower that starts at `open` is on show, and needs no equation, but its argument gets one.
ReductionMath reductionOf(const RunLog& run, std::optional<NodeId> node, std::optional<NodeId> open = std::nullopt,
                          Letters letters = Letters::Named);

/// Null unless the machine only hands on the terms of this root.
std::shared_ptr<const PolynomialRoot> rootHandedOn(const RunLog& run, NodeId node);
/// Whether the selected machine only hands on the terms of a polynomial's root.
bool isLagrange(const RunLog& run);
/// The machine with other moves than the engine's. Each of these requires a step that is in the log.
MachineRecord recordOf(const RunLog& run, NodeId node, size_t step, const EventLog& moves);
inline MachineRecord recordOf(const RunLog& run, NodeId node, size_t step) {
  return recordOf(run, node, step, run.logOf(node));
}
/// Of the selected machine at the cursor. Requires a started run.
inline MachineRecord recordOf(const RunLog& run) { return recordOf(run, run.node(), run.step()); }

/// The first levels of a tower, which need not exist yet.
class SeriesMath {
 public:
  /// `first` is its level 1.
  SeriesMath(const RunLog& run, NodeId first, Letters letters);

  /// How many levels the engine describes.
  size_t size() const { return levels_.size(); }
  Formula name(size_t level) const;
  /// In the level below it.
  Formula level(size_t number) const;
  /// This many levels, each inside the one before. `braces` of them are named, and level `lit` stands out.
  Math nested(size_t levels, size_t braces = 0, size_t lit = 0) const;

 private:
  Math around(size_t level, Math below, bool tight, bool lit) const;

  const std::vector<Matrix>& levels_;
  std::string letter_;
  ColourRole colour_;
  Formula argument_;
};

}  // namespace cfscope
