// The terms of π as a plain source, computed from its series a batch at a time.
#pragma once

#include "plan/plan.h"

namespace cfscope {

std::function<Fetch()> openPiTerms();

}  // namespace cfscope
