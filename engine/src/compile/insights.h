// What typed numbers tell by themselves: the fraction behind one, a pattern in its terms, an angle in degrees.
#pragma once

#include "language/parser.h"

namespace cfscope {

/// Adds them to its notes.
Parsed withInsights(Parsed parsed);

}  // namespace cfscope
