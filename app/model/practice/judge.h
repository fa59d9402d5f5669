// Judges a learner's move: whether a term may be produced, and whether the new numbers of the matrix are right. A wrong
// answer gets an explanation, which names the mistake if it is a common one.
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
/// Returns a few words that name the mistake in the teacher's list, such as "missed a pole".
const char* nameOf(Mistake mistake);

struct Refusal {
  Mistake mistake;
  RichText why;
};

/// A counterexample to a proposed term: possible values of the tails x and y, and the value z that they give, whose
/// floor is not that term. z is infinite if those tails make the denominator 0.
struct Witness {
  std::array<Ratio, 2> tails;
  Ratio z;
};
/// Returns a counterexample to the term, if one is found. The machine must not be a square root's. An open end of a
/// tail's range, such as 1 when x > 1, is used only if no value within the range disproves the term.
std::optional<Witness> witnessAgainst(const MachineState& state, const Integer& term);

/// Returns why the term may not be produced in this state, or nothing if it may.
std::optional<Refusal> judgeTerm(const MachineState& state, const Integer& term);

/// Returns the indices of the matrix entries that a learner fills in. The coefficients of an input that has ended are
/// always 0, and are left out.
std::vector<size_t> cellsToFill(const MachineState& state);
/// Returns whether one list is the other multiplied by a non-zero number.
bool areProportional(const Terms& a, const Terms& b);
/// Names the mistake behind `given`, the wrong numbers that a learner gave for the move. `otherTerm` is the next term
/// of the other input, for recognising an ingest from the wrong input.
Refusal diagnose(const Explanation& move, const Terms& given, const std::optional<Integer>& otherTerm);

}  // namespace cfscope
