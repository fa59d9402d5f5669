// Whether one part of an expression lies in an interval, by algebra.
#pragma once

#include "exact/proof_budget.h"
#include "language/parser.h"
#include "plan/plan.h"

namespace cfscope {

/// For a closed interval. The answer is proven, and there is none if algebra cannot tell.
Task<std::optional<bool>> liesIn(const Parsed& whole, const SyntaxPlace& part, const Interval& allowed,
                                 ProofBudget& budget);

}  // namespace cfscope
