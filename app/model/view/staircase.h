// Writes a machine's inputs and output as nested fractions ("staircases") that end in their tails, such as π = 3 + 1/(7
// + 1/x).
#pragma once

#include "model/view/record.h"

namespace cfscope {

struct Staircase {
  Math name;
  /// The first term and the most recent ones. A recent term carries the step that ingested or produced it. `count` is
  /// the number of terms in all.
  std::vector<Math> terms;
  size_t count = 0;
  Base base = kTerms;
  /// The letter that stands for the rest of the fraction: x, y or z. It is empty once the fraction has ended.
  Math tail;
  std::string note;
  /// For a generalised continued fraction, this is used instead of `terms`: given[i] writes out its first i + 1 levels.
  std::vector<Math> given;

  /// Returns the equation "name = …" with at most `levels` levels. If there are more terms, "⋯" replaces the middle
  /// ones.
  Math written(size_t levels) const;
};

/// Returns the machine's staircases in order: the generalised continued fraction that it computes or reads, if any,
/// then one for each input, and last the output.
std::vector<Staircase> staircases(const MachineRecord& machine);
/// Returns the equation that links the output's tail to those of the inputs, such as "z = (32x + 30)/(x + 1)". It is
/// empty once the machine has ended.
Math tailEquation(const MachineRecord& machine, size_t digits);

}  // namespace cfscope
