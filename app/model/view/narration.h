// One plain sentence on what a step did and why, then its arithmetic.
#pragma once

#include "model/view/explanation.h"
#include "model/view/record.h"

namespace cfscope {

struct Narration {
  RichText sentence;
  RichText detail;
  /// Goes on from the sentence to what the next step will do.
  RichText outlook = {};
};

Narration narrate(const MachineRecord& machine);
/// "between 7/5 and 3/2". Ends longer than `maxCharacters` become decimals.
RichText describeBound(const Interval& range, ColourRole colour, size_t maxCharacters = 11);
/// Why a level with one floor in its a-priori bound has no term yet.
RichText describeMatrixRange(const MachineState& state, const Verdict& verdict);
/// "The tail was between 7/5 and 3/2", as a clause. `verb` is "is" or "was". A machine among others is named.
RichText describeRange(const MachineState& state, const Verdict& verdict, const std::string& verb, ColourRole colour,
                       const RichText& name = {});

}  // namespace cfscope
