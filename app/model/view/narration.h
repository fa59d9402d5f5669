// Describes one step of a machine in words: a sentence on what the step did and why, and a line with its arithmetic.
#pragma once

#include "model/view/explanation.h"
#include "model/view/record.h"

namespace cfscope {

struct Narration {
  RichText sentence;
  RichText detail;
  /// An optional continuation of `sentence` that looks ahead to the next step, such as " Now the floor is known: 3."
  RichText outlook = {};
};

Narration narrate(const MachineRecord& machine);
/// Returns a short narration to stand under the Working, which already shows the ranges and the arithmetic. It names
/// the move and its outcome.
Narration headlineOf(const MachineRecord& machine);
/// Returns a phrase such as "between 7/5 and 3/2". Ends longer than `maxCharacters` are written as decimals.
RichText describeBound(const Interval& range, ColourRole colour, size_t maxCharacters = 11);
/// Returns a sentence for a level whose a-priori bound already shows its next term, but which has not produced it. The
/// sentence says that the matrix alone must prove the term, and gives the range that the matrix allows.
RichText describeMatrixRange(const MachineState& state, const Verdict& verdict);
/// Returns a clause such as "The tail was between 7/5 and 3/2". `verb` is "is" or "was". Pass the machine's `name` if
/// the run has several machines.
RichText describeRange(const MachineState& state, const Verdict& verdict, const std::string& verb, ColourRole colour,
                       const RichText& name = {});

}  // namespace cfscope
