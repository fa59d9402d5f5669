// The functions that other entries are built on. They take their errors' wording from the builder's origin.
#pragma once

#include "functions/table.h"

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

}  // namespace cfscope
