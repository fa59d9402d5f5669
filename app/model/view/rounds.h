// Groups a machine's latest steps into rounds, one for each row of the Narrowing panel. In a round the machine reads
// from its inputs, and then tests whether it has a term.
#pragma once

#include "model/view/record.h"
#include "model/view/walls.h"

namespace cfscope {

/// One round. Its intervals are ranges of the tail, after all the terms that were produced up to `firstStep`.
struct Round {
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::vector<size_t> reads{};
  Walls walls;
  /// `range` is the range of the tail after the round's last step. `bar` is the same with its ends rounded, for
  /// drawing.
  Interval range{};
  Interval bar{};
  /// The floor that the whole range shares, if there is one. It is `proven` if the matrix shows this without an
  /// a-priori bound, and `produced` if the record includes the step that produces it.
  std::optional<Integer> term{};
  bool proven = false;
  bool produced = false;

  /// `view` is the interval that the round's row spans. `barAbove` is the previous round's bar, converted to this
  /// round's tail.
  Interval view{};
  Interval barAbove{};
  /// `view` converted to the previous round's tail, to mark which part of the row above is magnified.
  Interval viewAbove{};

  bool onWall() const { return term && range.hi == *term; }
};

struct Rounds {
  /// The rounds, oldest first. A round in which the value has no bound yet is left out.
  std::vector<Round> all;
  /// The newest round as it stood one step earlier, for animation. It is empty if that round had not begun.
  std::optional<Round> stepAgo;
};
/// Returns the machine's last `most` rounds. If the latest step produced a term, they end with the round that proved
/// it, unless `ahead` asks for the round that has just begun.
Rounds lastRounds(const MachineRecord& machine, size_t most, bool ahead);

}  // namespace cfscope
