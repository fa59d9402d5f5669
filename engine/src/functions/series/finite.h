// Finite sums, products and continued fractions. Terms that are known to be rational are combined exactly during
// compilation. Other terms are combined by machines when the expression runs.
#pragma once

#include "functions/table.h"

namespace cfscope {

/// The largest allowed difference between the last value of the index k and the first.
constexpr int kMostSteps = 100'000;
/// The most levels that a finite continued fraction may have if some numerator or denominator is not known to be
/// rational.
constexpr int kMostRealLevels = 200;

enum class Operation { Add, Multiply };

/// Returns the sum or the product of term(k) for k from `first` to `last`, inclusive.
Task<Form> finiteSumOrProduct(Builder& builder, Operation operation, const Sequence& term, Integer first, Integer last);
/// Returns a(1)/(b(1) + a(2)/(b(2) + … + a(last)/b(last))).
Task<Form> finiteFraction(Builder& builder, const Sequence& a, const Sequence& b, Integer last);

/// Returns the matrix of the function y → a/(b + y), which is one level of a continued fraction.
inline Matrix levelOf(const Ratio& a, const Ratio& b) { return {{0, a.num * b.den, a.den * b.den, a.den * b.num}}; }
/// Returns the value of a finite continued fraction. `levels` holds the matrix of y → a/(b + y) for each level,
/// outermost first, and the innermost y is 0. Throws if any level divides by zero.
Task<Form> valueOfLevels(Builder& builder, const std::vector<Matrix>& levels);

}  // namespace cfscope
