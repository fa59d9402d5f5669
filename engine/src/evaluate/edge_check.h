// Checks arguments that a run could not tell from the edge of their function's domain, as in √(√2·√2 − 2). The run
// carries on with only the part of the argument's interval that is inside the domain. This check must then prove that
// the argument really is inside. It does not change any step of the run.
#pragma once

#include <set>

#include "cfscope/expression.h"
#include "exact/proof_budget.h"
#include "stride/interval_evaluator.h"

namespace cfscope {

class EdgeCheck {
 public:
  /// Keeps a reference to the expression, which must outlive this object.
  EdgeCheck(const Expression& expression, const Options& options);

  /// Proves that the argument of each function in `edges` is inside its domain. Throws Error for the first argument
  /// that is outside, or that cannot be shown to be inside.
  Task<> confirm(const std::vector<Origin>& edges);

 private:
  Task<bool> holdsByForm(const DomainCondition& condition);

  const Expression& expression_;
  Options options_;
  /// Computes the ranges of arguments. It is created on first use, because it copies the plan and few runs need it.
  std::optional<IntervalEvaluator> ranges_;
  ProofBudget budget_;
  std::set<std::shared_ptr<const DomainCondition>> confirmed_;
};

}  // namespace cfscope
