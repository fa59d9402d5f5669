// Makes sources from typed lists of terms that end, such as [1;2,3], or that follow a pattern, such as [2;(1,2k,1)].
#pragma once

#include "plan/pattern.h"

namespace cfscope {

/// Returns a source for a finite list, whose terms may be any integers. A machine relies on tails of at least 1, so if
/// a term after the first is not positive, the source gives the canonical terms of the list's value instead.
Form finiteList(Builder& builder, Terms terms);

/// Returns a source that gives `head`, and then the patterns of `period` at k = 1, 2, …. Throws at once if one of the
/// first terms is invalid, or if a pattern that is a polynomial gives an invalid term at any k.
Form patternedList(Builder& builder, const Terms& head, const std::vector<Pattern>& period);

/// Returns up to `count` first terms of a list from patternedList. It stops after a term of 64 bits or more.
Terms firstTerms(const Builder& builder, const Form& list, size_t count);

}  // namespace cfscope
