// Decides signs and rationality from enclosures, and proves zeros by the root bound.
#pragma once

#include <map>

#include "algebra/numbers.h"

namespace cfscope {

/// Every member may throw Pending or OutOfReach.
class Decider {
 public:
  Decider(Numbers& numbers, Effort& effort) : numbers_(numbers), effort_(effort) {}

  /// The number times 2^bits, to within 2.
  Integer fixedPoint(NumberId id, int64_t bits);
  /// Zero only for an algebraic number.
  int sign(NumberId id);
  /// The plain rational that an algebraic number equals, or else the same number.
  NumberId simplify(NumberId id);
  bool provenIrrational(NumberId id);

 private:
  /// From lo/2^bits to hi/2^bits. Not finite if a divisor could not be told from zero yet.
  struct Box {
    int64_t bits = 0;
    bool finite = false;
    Integer lo{};
    Integer hi{};
  };

  Box enclose(NumberId id, int64_t bits);
  bool fill(std::vector<NumberId>& stack, int64_t bits);
  Box stored(NumberId id, int64_t bits) const;
  void askEngine(NumberId id, const std::vector<Box>& inputs, int64_t bits);
  std::optional<NumberId> rationalOrSelf(NumberId id);

  Numbers& numbers_;
  Effort& effort_;
  std::map<NumberId, Box> boxes_;
  std::map<NumberId, int> signs_;
  /// Nothing for a number that could not be decided.
  std::map<NumberId, std::optional<NumberId>> simplified_;
};

}  // namespace cfscope
