// Decides which term a machine may produce, or why it may produce none. This depends only on the machine's state.
#pragma once

#include "cfscope/state.h"

namespace cfscope {

struct Verdict {
  enum class Kind {
    OneFloor,      ///< Every value that the tail may have has the same floor, so that term may be produced.
    NothingLeft,   ///< The tail is ∞ (or 0 for digits), so the machine's output has ended.
    InputUnknown,  ///< An input may still be any number at all.
    Pole,          ///< The denominator may be zero, so the range is the whole line.
    FloorsDiffer,  ///< The range holds values with different floors, so the next term is ambiguous.
  };
  Kind kind = Kind::FloorsDiffer;
  /// The term that may be produced, if there is one. A square root's machine reads its own output, so it must ingest
  /// this term before it produces it.
  std::optional<Integer> term;
  /// True if the matrix proves `term` without help from the a-priori bound. If it is false, `term` is still correct,
  /// but the engine reads more input instead of producing it.
  bool byMatrix = false;
  /// The input that may still be any number, if `kind` is InputUnknown.
  Side unknown = kX;
  /// The range of the output's tail according to the matrix alone, from MachineState::provingRange().
  Interval ofMatrix;
  /// The part of `ofMatrix` that lies within the a-priori bound, if the machine has such a bound.
  std::optional<Interval> withinPrior;

  /// Returns the narrowest known range of the output's tail.
  const Interval& range() const { return withinPrior ? *withinPrior : ofMatrix; }
};

Verdict verdictOn(const MachineState& state);

}  // namespace cfscope
