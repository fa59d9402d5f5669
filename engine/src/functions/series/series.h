// Builds towers for infinite sums and continued fractions that are given as patterns in k. The a-priori bound of a
// level is proven by a named rule, such as the ratio rule, that holds for all later k.
#pragma once

#include "plan/pattern.h"

namespace cfscope {

/// Returns the infinite sum term(first) + term(first + 1) + …. Throws if it is shown to diverge, or no rule bounds it.
Form sumOf(Builder& builder, const Pattern& term, const Integer& first);
/// Returns the infinite sum of a term with a power whose exponent is not linear in k, such as 10^(−k!). Returns nothing
/// if there is no such power, or the term is not of the form that gaps.cpp handles.
std::optional<Form> sumWithGaps(Builder& builder, const Pattern& term, const Integer& first);
/// Returns the infinite fraction a(1)/(b(1) + a(2)/(b(2) + …)). Requires that no a(k) is 0.
Form fractionOf(Builder& builder, const Pattern& a, const Pattern& b);
/// Like fractionOf, but for patterns typed by the user, where some a(k) may be 0. The fraction then ends at that k.
Task<Form> typedFraction(Builder& builder, const Pattern& a, const Pattern& b);

inline Formula sumFrom(const Integer& first, const Formula& term, const std::string& index = "k") {
  return {Formula::Kind::Sum, {term, Formula::of(Rational(first))}, index};
}

/// A level's a-priori bound, and a sentence for the user that says which rule proves it. The default is no bound.
struct TailBound {
  Interval bound;
  std::string rule = "No rule bounds this level, so it reads the next one first.";
};

/// Makes a tower from a rules object with three methods. matrix(n) returns the matrix of level n. tail(n, x) returns
/// that level's TailBound for an argument in x; the first levels may have no bound. converges(x) returns whether all
/// levels from some point on have one.
template <typename Rules>
Tower towerOf(const std::string& name, Rules given) {
  const auto rules = std::make_shared<const Rules>(std::move(given));
  return {{name, [rules](int64_t n) { return rules->matrix(n); },
           [rules](int64_t n, const Interval& x) { return rules->tail(n, x).bound; }},
          [rules](const Interval& x) { return rules->converges(x); },
          [rules](int64_t n, const Interval& x) { return rules->tail(n, x).rule; }};
}

/// Returns the range of x·y for x in a and y in b. Requires that both intervals are finite.
inline Interval productRange(const Interval& a, const Interval& b) { return rangeOf(productOfInputs(), a, b).closed(); }
inline Ratio largestSize(const Interval& x) { return absolute(x).hi; }

}  // namespace cfscope
