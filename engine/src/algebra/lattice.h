// Guesses whole-number relations between reals, by the reduction of Lenstra, Lenstra and Lovász. It proves nothing.
#pragma once

#include <map>

#include "algebra/decider.h"

namespace cfscope {

class Relations {
 public:
  Relations(Decider& decider, Effort& effort) : decider_(decider), effort_(effort) {}

  /// Rows m with Σ mᵢxᵢ = 0 to this many bits, that are much shorter than chance would give. May throw Pending.
  std::vector<Terms> among(const std::vector<NumberId>& numbers, int64_t bits);

 private:
  Decider& decider_;
  Effort& effort_;
  std::map<std::pair<std::vector<NumberId>, int64_t>, std::vector<Terms>> known_;
};

}  // namespace cfscope
