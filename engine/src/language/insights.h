// What a typed number tells by itself: the fraction behind it, or a pattern in its terms.
#pragma once

#include "language/parser.h"

namespace cfscope {

void noteInsights(const Syntax& syntax, Remarks& remarks);

}  // namespace cfscope
