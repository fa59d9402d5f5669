// Every named function and real powers, in terms of the few that have machines of their own.
#pragma once

#include "plan/builder.h"

namespace cfscope {

/// The parser has checked the name and the number of arguments.
Form callFunction(Builder& builder, const std::string& name, const std::vector<Form>& arguments);
Form realPower(Builder& builder, const Form& base, const Form& exponent);
/// How a call is shown: √2, |x|, exp(1/2).
Label labelOfCall(const std::string& name, const std::vector<Label>& arguments);

Form expOf(Builder& builder, const Form& x);
Form logOf(Builder& builder, const Form& x);
Form rootOf(Builder& builder, const Form& x, const Integer& degree);
Form asinOf(Builder& builder, const Form& x);
Form atanOf(Builder& builder, const Form& x);
Form halfPi(Builder& builder);

}  // namespace cfscope
