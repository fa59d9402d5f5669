// Guesses whole-number relations between reals, by the reduction of Lenstra, Lenstra and Lovász. It proves nothing.
#pragma once

#include <map>

#include "exact/decider.h"

namespace cfscope {

class Relations {
 public:
  Relations(Decider& decider, ProofBudget& budget) : decider_(decider), budget_(budget) {}

  /// Rows m with Σ mᵢxᵢ = 0 to this many bits, that are much shorter than chance would give. May throw Pending.
  std::vector<Terms> among(const std::vector<NumberId>& numbers, int64_t bits);

 private:
  using Question = std::pair<std::vector<NumberId>, int64_t>;
  Task<> reduce(Question question, Terms values, int64_t length);

  Decider& decider_;
  ProofBudget& budget_;
  std::map<Question, std::vector<Terms>> known_;
};

}  // namespace cfscope
