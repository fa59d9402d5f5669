// Lists of terms as inputs: those that end, go on unknown, repeat, or follow a pattern in k.
#pragma once

#include "plan/pattern.h"

namespace cfscope {

/// A list that ends may have any whole terms. If one after the first is not positive, the input is the value's own
/// fraction, since a machine relies on a tail above 1.
Form finiteList(Builder& builder, Terms terms);

/// `head`, and then the period for k = 1, 2, …. Throws at once for a faulty term among the first, or at any k of a
/// polynomial.
Form patternedList(Builder& builder, const Terms& head, const std::vector<Pattern>& period);

/// The first terms of such a list, as far as they are short.
Terms firstTerms(const Builder& builder, const Form& list, size_t count);

}  // namespace cfscope
