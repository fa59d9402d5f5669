// Confirms that the arguments which a run has clipped at the edge of a domain are inside it. It changes no step.
#pragma once

#include <set>

#include "cfscope/expression.h"
#include "exact/proof_budget.h"
#include "stride/interval_evaluator.h"

namespace cfscope {

class EdgeCheck {
 public:
  /// The expression must outlive this.
  EdgeCheck(const Expression& expression, const Options& options);

  /// Throws Error for the first argument that is outside, or that cannot be shown to be inside.
  Task<> confirm(const std::vector<Origin>& edges);

 private:
  Task<bool> holdsByForm(const DomainCondition& condition);

  const Expression& expression_;
  Options options_;
  /// Few runs need it, and it copies the plan.
  std::optional<IntervalEvaluator> ranges_;
  ProofBudget budget_;
  std::set<std::shared_ptr<const DomainCondition>> confirmed_;
};

}  // namespace cfscope
