// Machines, reductions and series as formulas, in the names that the run gave its machines.
#pragma once

#include "model/draw/math.h"
#include "model/run/playback.h"

namespace cfscope {

/// The top machine is in the output's ink, the levels under it in y's, and all that feeds them in x's.
Ink inkOf(const Playback& run, NodeId node);
bool hasName(const Playback& run, NodeId node);
/// A machine's name, or a source's own short formula, in its ink.
Formula symbolOf(const Playback& run, NodeId node);
inline std::string nameOf(const Playback& run, NodeId node) { return symbolOf(run, node).text(); }
inline RichText inkedName(const Playback& run, NodeId node) { return {nameOf(run, node), inkOf(run, node)}; }
/// Whether any machine works below the top one, or may yet.
bool isNetwork(const Playback& run);

/// A value in no letters but those of constants, and cut if it is longer than this.
Formula valueFormula(const Formula& formula, size_t maxCharacters = 60);
inline Math equation(const Formula& left, const Formula& right) {
  return mathOf(left, Fractions::Inline) + " = " + mathOf(right, Fractions::Inline);
}

/// The matrix as one fraction in the tails x and y. Coefficients longer than `digits` are shortened.
Math tailFraction(const Matrix& matrix, size_t digits);

/// "z = (32x + 30)/(x + 1)". With shortened coefficients it has ≈, or is empty if they could cancel.
Math tailEquation(const Matrix& matrix, size_t digits);

/// Where there is no room to say what a letter stands for, its value is written in its place.
enum class Letters { Named, WrittenOut };

/// "y₂ = 1 + t·y₃/2": what a machine computes from its inputs. Requires that it has started in the log.
Math definitionOf(const Playback& run, NodeId node, Letters letters = Letters::Named);

/// The identity that made a function into this machine, with the argument put in.
struct ReductionMath {
  /// Empty if there is none.
  Math identity;
  /// An equation for each of its letters.
  std::vector<Math> where;
};
/// The tower that starts at `open` is on show, and needs no equation, but its argument gets one.
ReductionMath reductionOf(const Playback& run, std::optional<NodeId> node, std::optional<NodeId> open = std::nullopt,
                          Letters letters = Letters::Named);

/// The first levels of a tower, which need not exist yet.
class SeriesMath {
 public:
  /// `first` is its level 1.
  SeriesMath(const Playback& run, NodeId first, Letters letters);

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
  Ink ink_;
  Formula argument_;
};

}  // namespace cfscope
