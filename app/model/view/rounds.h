// A machine's last steps as rounds. In a round it reads its inputs, and then finds whether it has a term.
#pragma once

#include "model/view/record.h"
#include "model/view/walls.h"

namespace cfscope {

/// Its intervals are of the tail after the terms that were out when it began.
struct Round {
  size_t firstStep = 0;
  size_t lastStep = 0;
  std::vector<size_t> reads{};
  Walls walls;
  /// All that is known by its last step; and the same with short ends, for drawing.
  Interval range{};
  Interval bar{};
  /// That all of the range has. It is `proven` if the matrix shows so, and then `produced` at the next step.
  std::optional<Integer> term{};
  bool proven = false;
  bool produced = false;

  /// What its row shows, and the bar of the round before.
  Interval view{};
  Interval barAbove{};
  /// `view`, in the tails of the round before.
  Interval viewAbove{};

  bool onWall() const { return term && range.hi == *term; }
};

struct Rounds {
  /// Only those in which the value has a bound.
  std::vector<Round> all;
  /// The last of them a step before the cursor, if it had begun.
  std::optional<Round> stepAgo;
};
/// After a produce they end with the round that proved the term, unless they are to look `ahead` to the next.
Rounds lastRounds(const MachineRecord& machine, size_t most, bool ahead);

}  // namespace cfscope
