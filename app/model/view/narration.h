// One plain sentence on what a step did and why, then its arithmetic.
#pragma once

#include "model/draw/ink.h"
#include "model/run/playback.h"

namespace cfscope {

struct Narration {
  RichText sentence;
  RichText detail;
  /// Goes on from the sentence to what the next step will do.
  RichText outlook = {};
};

Narration narrate(const Playback& run, NodeId node, size_t step);
/// The step at the cursor, and at the last one why there is no other.
Narration narrate(const Playback& run);
/// While a move takes long.
Narration narrateLabour(const Playback& run);
/// The moment at the cursor, as the Map shows it.
Narration narrateOnMap(const Playback& run);
/// "between 7/5 and 3/2". Ends longer than `maxCharacters` become decimals.
RichText describeBound(const Interval& range, Ink ink, size_t maxCharacters = 11);
/// Why a level with one floor in its a-priori bound has no term yet.
RichText describeMatrixRange(const MachineState& state);
/// "The tail was between 7/5 and 3/2", as a clause. `verb` is "is" or "was". A machine among others is named.
RichText describeRange(const MachineState& state, const std::string& verb, Ink ink, const RichText& name = {});

}  // namespace cfscope
