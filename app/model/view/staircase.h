// Writes a machine's inputs and output as nested fractions ("staircases") that end in their tails, such as
// π = 3 + 1/(7 + 1/x).
#pragma once

#include "model/view/record.h"

namespace cfscope {

struct Staircase {
  Math name;
  /// The first term and the most recent ones. Each recent one is tagged (in Math::step) with the step that ingested or
  /// produced it. `count` also counts the terms that are left out.
  std::vector<Math> terms;
  size_t count = 0;
  Base base = kTerms;
  /// The letter that stands for the rest of the fraction: x, y or z. It is empty once the fraction has ended.
  Math tail;
  std::string note;
  /// Used instead of `terms` for a generalised continued fraction, whose numerators need not be 1. given[i] is that
  /// fraction written out to a depth of i + 1.
  std::vector<Math> given;

  /// Returns the equation "name = a + 1/(b + …)" with at most `levels` terms. If there are more, "⋯" replaces the
  /// middle ones.
  Math written(size_t levels) const;
};

/// Returns the nested fractions to show for the machine, in order: the generalised continued fraction that it computes
/// or reads, if any, then the terms so far of each input, and last those of the output.
std::vector<Staircase> staircases(const MachineRecord& machine);
/// Returns the equation that links the output's tail to those of the inputs, such as "z = (32x + 30)/(x + 1)". It is
/// empty once the machine has ended.
Math tailEquation(const MachineRecord& machine, size_t digits);

}  // namespace cfscope
