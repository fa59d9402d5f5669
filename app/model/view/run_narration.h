// The narration for the cursor's position in a run. Unlike narration.h, it can take other machines and the end of the
// run into account.
#pragma once

#include "model/run/run_log.h"
#include "model/view/narration.h"

namespace cfscope {

/// Describes the selected machine's current step and, if that is its last, says why. Pass `worked` if the step's
/// arithmetic is shown elsewhere on the screen, to leave it out here.
Narration narrate(const RunLog& run, bool worked = false);
/// Returns the progress message to show while moving the cursor takes a long time.
Narration narrateProgress(const RunLog& run);
/// Describes the cursor's moment for the Map: which machine asks which for what, and what comes back.
Narration narrateOnMap(const RunLog& run);

}  // namespace cfscope
