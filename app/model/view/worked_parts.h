// The two halves of a working.
#pragma once

#include "model/view/notation.h"

namespace cfscope {

/// "Here x is what is left of π."
RichText inputsNamed(const MachineRecord& machine);

/// What the step does to the formula.
WorkedPart workedMove(const MachineRecord& machine, const Explanation& step, size_t digits);

struct TestOf {
  const MachineState& state;
  const Verdict& verdict;
  /// The input that has just been ingested from, whose letter has a prime.
  std::optional<Side> primed;
  /// The floors and the verdict are left for the learner to find.
  bool withheld = false;
  /// It comes before its move, and so gives the reason for that move instead of asking a question.
  bool leads = false;
};
/// Where the inputs can lie, z at each end, and what follows.
WorkedPart workedTest(const MachineRecord& machine, const TestOf& test, size_t digits);

/// For the first level of a tower such as Davison's, whose levels are whole matrices.
std::optional<WorkedPart> workedProduct(const MachineRecord& machine, size_t digits);
/// For a machine that has a `root`.
WorkedPart workedLagrange(const MachineRecord& machine, size_t digits);

}  // namespace cfscope
