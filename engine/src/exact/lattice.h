// Guesses integer relations between real numbers, by the lattice reduction of Lenstra, Lenstra and Lovász (LLL). A
// guess proves nothing, so the caller must check it.
#pragma once

#include <map>

#include "exact/decider.h"

namespace cfscope {

class Relations {
 public:
  Relations(Decider& decider, ProofBudget& budget) : decider_(decider), budget_(budget) {}

  /// Returns lists of integers m for which Σ m[i]·numbers[i] is 0 to about `bits` binary places. Only lists whose
  /// integers are much smaller than chance would give are returned. May throw Pending.
  std::vector<Terms> among(const std::vector<NumberId>& numbers, int64_t bits);

 private:
  using Question = std::pair<std::vector<NumberId>, int64_t>;
  Task<> reduce(Question question, Terms values, int64_t length);

  Decider& decider_;
  ProofBudget& budget_;
  std::map<Question, std::vector<Terms>> known_;
};

}  // namespace cfscope
