// Gosper's summation (1978): a T with t(j) = T(j) − T(j + 1), so that a series cancels down to T(0).
#pragma once

#include "functions/series/hypergeometric.h"

namespace cfscope {

/// Of a series that converges, whose terms at k = first + stride·j and up to the next such k add up to `parts`.
std::optional<ClosedForm> telescoped(const TermList& parts, const Integer& first, int stride);

}  // namespace cfscope
