// Decides signs and rationality from enclosures, and proves zeros by the root bound.
#pragma once

#include <map>

#include "exact/numbers.h"
#include "fast/ball.h"

namespace cfscope {

/// The rest of the engine, for the text of a Call. Its a, b and so on are the inputs.
struct Calculator {
  /// About this wide; the whole line if a finer input might tell more.
  Task<Interval> (*enclose)(const std::string& text, const std::vector<Interval>& inputs, Scale width);
  /// For a text without inputs.
  std::optional<Rational> (*rationalValue)(const std::string& text);
};

/// Every member may throw Pending or OutOfReach.
class Decider {
 public:
  Decider(Numbers& numbers, ProofBudget& budget, Calculator engine)
      : calculator(engine), numbers_(numbers), budget_(budget) {}

  const Calculator calculator;

  /// The number times 2^bits, to within 2.
  Integer fixedPoint(NumberId id, int64_t bits);
  /// Zero only for an algebraic number.
  int sign(NumberId id);
  /// The plain rational that an algebraic number equals, or else the same number.
  NumberId simplify(NumberId id);
  bool provenIrrational(NumberId id);

 private:
  struct Known {
    int64_t bits = 0;
    /// Nothing if a divisor could not be told from zero yet.
    std::optional<Ball> ball{};
  };

  std::optional<Ball> enclose(NumberId id, int64_t bits);
  std::optional<Ball> stored(NumberId id, int64_t bits) const;
  Task<> refine(NumberId id, int64_t bits);
  Task<std::optional<Ball>> operate(const Number& number, const std::vector<Ball>& x, int64_t bits);
  Task<Interval> calculate(const std::string& text, const std::vector<Ball>& x, int64_t bits);
  std::optional<NumberId> rationalOrSelf(NumberId id);

  Numbers& numbers_;
  ProofBudget& budget_;
  std::map<NumberId, Known> known_;
  std::map<NumberId, int> signs_;
  /// Nothing for a number that could not be decided.
  std::map<NumberId, std::optional<NumberId>> simplified_;
};

}  // namespace cfscope
