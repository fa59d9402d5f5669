// Judges a learner's move: whether a term may be produced, and whether new numbers are right. If they are not, it says
// why, and names the mistake if it is a usual one.
#pragma once

#include "model/view/explanation.h"
#include "model/view/record.h"

namespace cfscope {

enum class Mistake {
  WrongColumnMultiplied,
  WrongColumnKept,
  ColumnsUnswapped,
  NotInverted,
  Added,
  OtherMovesRule,
  OtherInput,
  Rounded,
  OneEndOnly,
  MissedPole,
  OtherTerm,
  OtherNumbers,
};
/// A few words, for a teacher's list.
const char* nameOf(Mistake mistake);

struct Refusal {
  Mistake mistake;
  RichText why;
};

/// Tails that the inputs may have, at which z has another floor than the one proposed. z is infinite at a pole.
struct Witness {
  std::array<Ratio, 2> tails;
  Ratio z;
};
/// For a machine that is no square root. An open end is taken only if no tail inside will do.
std::optional<Witness> witnessAgainst(const MachineState& state, const Integer& term);

/// Nothing if the term may be produced.
std::optional<Refusal> judgeTerm(const MachineState& state, const Integer& term);

/// The cells that a learner fills in: all but those of an input that has ended.
std::vector<size_t> cellsToFill(const MachineState& state);
/// Whether one list is the other times a number that is not 0.
bool areProportional(const Terms& a, const Terms& b);
/// Why `given`, which is wrong, is not the result of the move. `otherTerm` is the next term of the other input.
Refusal diagnose(const Explanation& move, const Terms& given, const std::optional<Integer>& otherTerm);

}  // namespace cfscope
