// Lists of whole numbers that lack our square brackets, commas or signs.
#pragma once

#include "language/characters.h"
#include "language/remarks.h"

namespace cfscope {

/// 3, 7, 15 and {1, {2}} and [3 7 15] and [-3, -7, -15] all become terms in square brackets.
Characters bracketLists(Characters text, Remarks& remarks);

}  // namespace cfscope
