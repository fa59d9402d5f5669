// Uses algebra to prove whether one part of an expression lies in an interval, such as the domain of a function.
#pragma once

#include "exact/proof_budget.h"
#include "language/parser.h"
#include "plan/plan.h"

namespace cfscope {

/// Returns whether the value of `part` lies in `allowed`, ends included. The answer is proven. Returns nothing if
/// algebra cannot tell.
Task<std::optional<bool>> liesIn(const Parsed& whole, const SyntaxPlace& part, const Interval& allowed,
                                 ProofBudget& budget);

}  // namespace cfscope
