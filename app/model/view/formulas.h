// Machines, reductions and series as formulas, in the names that the run gave its machines.
#pragma once

#include "model/draw/math.h"
#include "model/run/playback.h"

namespace cfscope {

/// A machine's name, or a source's own short label.
std::string nameOf(const Playback& run, NodeId node);
/// The top machine is in the output's ink, the levels under it in y's, and all that feeds them in x's.
Ink inkOf(const Playback& run, NodeId node);
inline RichText inkedName(const Playback& run, NodeId node) { return {nameOf(run, node), inkOf(run, node)}; }
/// Whether any machine works below the top one, or may yet.
bool isNetwork(const Playback& run);

/// A matrix as a formula in these inputs. Coefficients longer than `digits` show their size.
Math formulaOf(const Matrix& matrix, std::span<const Math> inputs, Fractions fractions, size_t digits = 7);
/// The matrix as one fraction in the tails x and y.
Math tailFraction(const Matrix& matrix, size_t digits);
/// What a machine computes from its named inputs: "1 + t·y₃/2". Requires that it has started in the log.
Math definitionOf(const Playback& run, NodeId node);

/// The identity that made a function into this machine, with the argument put in; empty if there is none.
struct ReductionText {
  std::string identity;
  /// What the identity's own letters stand for.
  std::string where;
  std::string reason;
};
ReductionText reductionOf(const Playback& run, NodeId node);

/// What a tower's series calls its argument; empty if it has none. `first` is its level 1.
std::string seriesArgumentOf(const Playback& run, NodeId first);
/// One of the first levels, which need not exist yet; empty beyond those that the engine describes.
Math levelFormula(const Playback& run, NodeId first, size_t level);
/// This many levels, each inside the one before. `braces` of them are named, and level `lit` stands out.
Math nestedSeries(const Playback& run, NodeId first, size_t levels, size_t braces, size_t lit);

}  // namespace cfscope
