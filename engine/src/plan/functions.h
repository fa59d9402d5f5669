// Every named function, in terms of the few that have machines of their own.
#pragma once

#include "plan/builder.h"

namespace cfscope {

/// The parser has checked the name and the number of arguments.
Form callFunction(Builder& builder, const std::string& name, const std::vector<Form>& arguments);
Form expOf(Builder& builder, const Form& x);
Form logOf(Builder& builder, const Form& x);
Form absOf(Builder& builder, const Form& x);
Form asinOf(Builder& builder, const Form& x);
Form atanOf(Builder& builder, const Form& x);
Form halfPi(Builder& builder);

bool isE(Builder& builder, const Form& form);
/// Words the error, as "x is `fault`", for an argument of the nodes made next that proves to be below zero.
void blameSign(Builder& builder, const Form& x, const std::string& fault);

}  // namespace cfscope
