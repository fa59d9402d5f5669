// From a function at one point to its range over an interval, for the stride pace.
#pragma once

#include "plan/primitive.h"

namespace cfscope {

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
