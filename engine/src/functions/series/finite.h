// Sums, products and fractions that end. Their rational terms are combined at once, and the others by machines.
#pragma once

#include "functions/table.h"

namespace cfscope {

/// How far the last k may be from the first.
constexpr int kMostSteps = 100'000;
constexpr int kMostRealLevels = 200;

enum class Operation { Add, Multiply };

Task<Form> finiteSumOrProduct(Builder& builder, Operation operation, const Sequence& term, Integer first, Integer last);
/// a(1)/(b(1) + … + a(last)/b(last))
Task<Form> finiteFraction(Builder& builder, const Sequence& a, const Sequence& b, Integer last);

/// The level a/(b + y).
inline Matrix levelOf(const Ratio& a, const Ratio& b) { return {{0, a.num * b.den, a.den * b.den, a.den * b.num}}; }
/// Of such levels, with 0 below the last.
Task<Form> valueOfLevels(Builder& builder, const std::vector<Matrix>& levels);

}  // namespace cfscope
