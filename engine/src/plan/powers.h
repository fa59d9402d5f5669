// Powers and roots: exactly, by squaring, or through the logarithm.
#pragma once

#include "plan/builder.h"

namespace cfscope {

Form realPower(Builder& builder, const Form& base, const Form& exponent);
Form rootOf(Builder& builder, const Form& x, const Integer& degree);

}  // namespace cfscope
