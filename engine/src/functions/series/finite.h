// Sums, products and fractions that end. Their rational terms are combined at once, and the others by machines.
#pragma once

#include "functions/table.h"

namespace cfscope {

Form finiteSum(Builder& builder, const Sequence& term, const Integer& first, const Integer& last);
Form finiteProduct(Builder& builder, const Sequence& factor, const Integer& first, const Integer& last);
/// a(1)/(b(1) + … + a(last)/b(last))
Form finiteFraction(Builder& builder, const Sequence& a, const Sequence& b, const Integer& last);

/// The level a/(b + y).
inline Matrix storeyOf(const Ratio& a, const Ratio& b) { return {{0, a.num * b.den, a.den * b.den, a.den * b.num}}; }
/// Of such levels, with 0 below the last.
Rational valueOfStoreys(Builder& builder, const std::vector<Matrix>& levels);

}  // namespace cfscope
