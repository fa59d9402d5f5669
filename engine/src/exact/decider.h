// Decides from enclosures what sign a number has, and whether it is rational. An algebraic number is proven zero by its
// root bound: the least size that it could have if it were not zero.
#pragma once

#include <map>

#include "exact/numbers.h"
#include "fast/ball.h"

namespace cfscope {

/// Callbacks that let a proof use the rest of the engine to evaluate an expression, such as "exp(a)". The letters a, b
/// and so on in the text stand for the inputs.
struct Calculator {
  /// Returns an enclosure of about this width, or the whole line if the inputs are too wide to tell anything.
  Task<Interval> (*enclose)(const std::string& text, const std::vector<Interval>& inputs, Scale width);
  /// Returns the value of a text that has no inputs, if compiling it shows that value to be rational.
  std::optional<Rational> (*rationalValue)(const std::string& text);
};

/// Answers questions about numbers, and remembers the answers. Any member may throw Pending or OutOfReach.
class Decider {
 public:
  Decider(Numbers& numbers, ProofBudget& budget, Calculator engine)
      : calculator(engine), numbers_(numbers), budget_(budget) {}

  const Calculator calculator;

  /// Returns an integer within 2 of the number times 2^bits.
  Integer fixedPoint(NumberId id, int64_t bits);
  /// Returns −1, 0 or 1. Only an algebraic number can be proven zero: any other zero throws OutOfReach.
  int sign(NumberId id);
  /// If the number is algebraic and is proven rational, returns the id of that rational. Otherwise returns `id`.
  NumberId simplify(NumberId id);
  bool provenIrrational(NumberId id);

 private:
  struct Known {
    int64_t bits = 0;
    /// The enclosure to `bits` places. Empty if none was found, as when a divisor could not yet be told from zero.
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
  /// The results of simplify(). An entry is empty if it could not be decided whether the number is rational.
  std::map<NumberId, std::optional<NumberId>> simplified_;
};

}  // namespace cfscope
