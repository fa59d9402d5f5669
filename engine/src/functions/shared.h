// The functions that other entries are built on. They take their errors' wording from the builder's origin.
#pragma once

#include "functions/table.h"
#include "plan/primitive.h"

namespace cfscope {

Form expOf(Builder& builder, const Form& x);
Form logOf(Builder& builder, const Form& x);
Form absOf(Builder& builder, const Form& x);
/// ±1, and undecided at a hidden zero. Requires that x is not plainly 0.
Form signOf(Builder& builder, const Form& x);
Form rootOf(Builder& builder, const Form& x, const Integer& degree);
Form realPower(Builder& builder, const Form& base, const Form& exponent);
/// The digits of |x| in a base, for the top machine to write.
Form digitWriter(Builder& builder, const Form& x, Base base);
/// x(x + 1)…(x + count − 1), for a count from 1.
Form risingProduct(Builder& builder, const Form& x, const Integer& count);
bool isE(const Builder& builder, const Form& form);

Task<Interval> rangeOfExp(const RangeQuery& query);
Task<Interval> rangeOfLog(const RangeQuery& query);

// From a function at one point to its range over an interval, for the stride pace.

/// An integer e with |value| < 2^e, from lengths alone.
int64_t exponentAbove(const Ratio& value);

using AtPoint = Task<Interval> (*)(const Ratio& x, int64_t bits);
/// An integer e with |f′| < 2^e on an interval narrower than 1/2, where f(x.lo) is `atLow`.
using SlopeBound = int64_t (*)(const Interval& x, const Interval& atLow);

/// An interval this narrow is evaluated at one end, and widened by the slope.
constexpr Scale kNarrowArgument = -32 * kBit;

/// For a rising function. Without a bound on its slope, both ends are evaluated.
Task<Interval> rangeOfRising(const RangeQuery& query, AtPoint at, SlopeBound slope = nullptr);
/// The sine or the cosine.
Task<Interval> rangeOfWave(const RangeQuery& query, bool sine);

}  // namespace cfscope
