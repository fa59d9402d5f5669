// What is said of a whole run at the cursor.
#pragma once

#include "model/run/run_log.h"
#include "model/view/narration.h"

namespace cfscope {

/// The selected machine's step, and at its last one why there is no other.
/// If it is `worked` out elsewhere on the screen, only the sentence is left.
Narration narrate(const RunLog& run, bool worked = false);
/// While a move takes long.
Narration narrateLabour(const RunLog& run);
/// The moment at the cursor, as the Map shows it: who asks whom for what, and what comes back.
Narration narrateOnMap(const RunLog& run);

}  // namespace cfscope
