// Groups a machine's latest steps into rounds, one for each row of the Narrowing panel. In a round the machine reads
// from its inputs, and then tests whether it has a term.
#pragma once

#include "model/view/record.h"
#include "model/view/walls.h"

namespace cfscope {

/// One round of reading, which is one row of the Narrowing panel. Its intervals hold values of the machine's tail as it
/// is after `firstStep`, and not of the number that the machine computes.
struct Round {
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::vector<size_t> reads{};
  Walls walls;
  /// `range` is the range of the tail after the round's last step. `bar` is the same with its ends rounded, for
  /// drawing.
  Interval range{};
  Interval bar{};
  /// The next term, if the whole range has one floor. `proven` says that the matrix shows this without the help of an
  /// a-priori bound. `produced` says that the step that produces it has already been taken.
  std::optional<Integer> term{};
  bool proven = false;
  bool produced = false;

  /// `view` is the piece of the number line that this round's row shows. `barAbove` is the range drawn in the row
  /// above. If a term k was produced in between, it is converted to the new tail, by subtracting k and flipping.
  Interval view{};
  Interval barAbove{};
  /// The same piece of the number line as `view`, but in terms of the tail that the row above uses. It marks which part
  /// of that row this one magnifies.
  Interval viewAbove{};

  bool onWall() const { return term && range.hi == *term; }
};

struct Rounds {
  /// The rounds, oldest first. A round in which the value has no bound yet is left out.
  std::vector<Round> all;
  /// The newest round as it stood one step earlier, for animation. It is empty if that round had not begun.
  std::optional<Round> stepAgo;
};
/// Returns the machine's last `most` rounds of reading, one for each row of the Narrowing panel. If the latest step
/// produced a term, the last is the round that proved it or, with `ahead`, the new round for the term after it.
Rounds lastRounds(const MachineRecord& machine, size_t most, bool ahead);

}  // namespace cfscope
