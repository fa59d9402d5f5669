// The selected machine's inputs and output, written out as fractions that end in their tails.
#pragma once

#include "model/view/record.h"

namespace cfscope {

struct Staircase {
  Math name;
  /// The first term and the latest, each with its step, and how many there are in all.
  std::vector<Math> terms;
  size_t count = 0;
  Base base = kTerms;
  /// Empty once the fraction has ended.
  Math tail;
  std::string note;
  /// In place of the terms: a generalized fraction as it was typed, with 1, 2, … storeys.
  std::vector<Math> given;

  /// "name = …", with the middle folded so that at most this many storeys are written.
  Math written(size_t levels) const;
};

/// A generalized fraction that the machine is or reads, then the inputs, and last the output.
std::vector<Staircase> staircases(const MachineRecord& machine);
/// "z = (32x + 30)/(x + 1)"; empty if there is no tail left to tie.
Math tailEquation(const MachineRecord& machine, size_t digits);

}  // namespace cfscope
