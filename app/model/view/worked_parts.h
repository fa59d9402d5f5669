// The parts from which workingOf() builds a working. The main two are the move, and the test of whether the next term
// is known. In each function, numbers longer than `digits` are rounded.
#pragma once

#include "model/view/notation.h"

namespace cfscope {

/// Returns a line that says what the letters stand for, such as "Here π/2 = [1; 1, z] and π = [3; x]." `state` is the
/// machine's state after its step `step`.
WorkedLine legendAt(const MachineRecord& machine, size_t step, const MachineState& state);

/// Returns the derivation of what the step does to the machine's formula.
WorkedPart workedMove(const MachineRecord& machine, const Explanation& step, size_t digits);

/// The state that workedTest() is to test for a next term, and how to present the test.
struct TestOf {
  const MachineState& state;
  const Verdict& verdict;
  /// The input that has just been ingested from, if any. Its new tail is written x′ or y′.
  std::optional<Side> primed;
  /// Whether to hide the floors and the conclusion on whether the next term is known, for the learner to find.
  bool withheld = false;
  /// Whether the test comes first in the working, before the produce or the bound that it leads to. If it proves a
  /// term, its title is then "Why the term is 3" instead of "Is the next term known?".
  bool leads = false;
};
/// Returns the test of whether the next term is known: the range of each input, the output z at the ends of those
/// ranges, and the conclusion.
WorkedPart workedTest(const MachineRecord& machine, const TestOf& test, size_t digits);

/// Returns a part of the working that multiplies the matrices of a tower's first levels together. Returns nothing
/// unless the machine is level 1 of a tower of 2×2 matrices without a zero entry, such as Davison's for the
/// exponential.
std::optional<WorkedPart> workedProduct(const MachineRecord& machine, size_t digits);
/// Returns the working for a step of Lagrange's method. Requires that `machine.root` is set.
WorkedPart workedLagrange(const MachineRecord& machine, size_t digits);

}  // namespace cfscope
