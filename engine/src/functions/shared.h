// Functions such as exp and log that the files in entries/ use to build other functions. Their errors quote the call
// that the user typed (`builder.origin`), so an error inside acosh names acosh rather than the logarithm that it uses.
#pragma once

#include "functions/table.h"
#include "plan/primitive.h"

namespace cfscope {

Form expOf(Builder& builder, const Form& x);
Form logOf(Builder& builder, const Form& x);
Form absOf(Builder& builder, const Form& x);
/// Returns the sign of x, which is 1 or −1. Requires that x is not the constant 0. If the bounds of x never exclude 0,
/// as for √2·√2 − 2, the run ends undecided.
Form signOf(Builder& builder, const Form& x);
Form rootOf(Builder& builder, const Form& x, const Integer& degree);
Form realPower(Builder& builder, const Form& base, const Form& exponent);
/// Returns a node of the plan that produces the digits of |x| in `base`, instead of terms. When the user asks for
/// digits, this node gives the run's output.
Form digitWriter(Builder& builder, const Form& x, Base base);
/// Returns x(x + 1)…(x + count − 1). Requires count ≥ 1.
Form risingProduct(Builder& builder, const Form& x, const Integer& count);
/// Returns whether `form` is the constant e itself, with no arithmetic applied to it.
bool isE(const Builder& builder, const Form& form);

Task<Interval> rangeOfExp(const RangeQuery& query);
Task<Interval> rangeOfLog(const RangeQuery& query);

// The stride pace needs the range of a function over an interval. The helpers below find that range from the function's
// values at single points.

/// Returns an integer e with |value| < 2^e. Only the bit lengths of the numerator and denominator are used.
int64_t exponentAbove(const Ratio& value);

/// A function that returns an interval containing f(x), computed to about `bits` bits.
using AtPoint = Task<Interval> (*)(const Ratio& x, int64_t bits);
/// A function that returns an integer e with |f′| < 2^e on the interval x, which is narrower than 1/2. `atLow` contains
/// f(x.lo).
using SlopeBound = int64_t (*)(const Interval& x, const Interval& atLow);

/// If the interval x is narrower than this (2⁻³²), the range of a function f over it may be found from f(x.lo) alone.
/// That value is then widened by the width of x times a bound on |f′|.
constexpr Scale kNarrowArgument = -32 * kBit;

/// Returns the range of the increasing function `at` over query.x. If `slope` is null, the function is evaluated at
/// both ends however narrow the interval is.
Task<Interval> rangeOfRising(const RangeQuery& query, AtPoint at, SlopeBound slope = nullptr);
/// Returns the range over query.x of the sine, or of the cosine if `sine` is false.
Task<Interval> rangeOfWave(const RangeQuery& query, bool sine);

}  // namespace cfscope
