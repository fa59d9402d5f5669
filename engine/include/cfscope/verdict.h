// Which term a machine may produce, or why it may not. This depends on nothing but the machine's state.
#pragma once

#include "cfscope/state.h"

namespace cfscope {

struct Verdict {
  enum class Kind {
    OneFloor,      ///< Every value that the tail may have has the same floor, so that term may be produced.
    NothingLeft,   ///< The tail is ∞, or 0 for digits, so the machine has ended.
    InputUnknown,  ///< An input may still be any number at all.
    Pole,          ///< The denominator may be zero.
    FloorsDiffer,
  };
  Kind kind = Kind::FloorsDiffer;
  /// The term that may be produced, if there is one. A square root first ingests it, as its own last input.
  std::optional<Integer> term;
  /// The matrix proves that term without the a-priori bound. The engine waits for this, though it need not.
  bool byMatrix = false;
  /// The input that is unknown, if one is.
  Side unknown = kX;
  /// MachineState::provingRange(), and its part within the a-priori bound if there is such a bound.
  Interval ofMatrix;
  std::optional<Interval> withinPrior;

  /// All that is known of the tail.
  const Interval& range() const { return withinPrior ? *withinPrior : ofMatrix; }
};

Verdict verdictOn(const MachineState& state);

}  // namespace cfscope
