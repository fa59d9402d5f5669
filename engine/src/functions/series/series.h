// Builds towers for infinite sums and continued fractions that are given by expressions in k (Patterns). Each level's
// a-priori bound is proven by a convergence test, called a rule, whose conditions hold for all later k.
#pragma once

#include "plan/pattern.h"

namespace cfscope {

/// Returns the infinite sum term(first) + term(first + 1) + …. Throws if it is shown to diverge, or if none of the
/// known convergence tests applies.
Form sumOf(Builder& builder, const Pattern& term, const Integer& first);
/// Returns the infinite sum of `term` if it is h(k)·q^g(k) with an exponent g that is not linear in k, as 10^(−k!) is.
/// Returns nothing if it is not, or if h, q and g do not meet the conditions at the top of gaps.cpp.
std::optional<Form> sumWithGaps(Builder& builder, const Pattern& term, const Integer& first);
/// Returns the infinite fraction a(1)/(b(1) + a(2)/(b(2) + …)). Requires that no a(k) is 0.
Form fractionOf(Builder& builder, const Pattern& a, const Pattern& b);
/// Like fractionOf, but for a(k) and b(k) typed by the user, where some a(k) may be 0. The fraction then ends at that
/// k.
Task<Form> typedFraction(Builder& builder, const Pattern& a, const Pattern& b);

inline Formula sumFrom(const Integer& first, const Formula& term, const std::string& index = "k") {
  return {Formula::Kind::Sum, {term, Formula::of(Rational(first))}, index};
}

/// A level's a-priori bound, and a sentence for the user that says which rule proves it. The default is no bound.
struct TailBound {
  Interval bound;
  std::string rule = "No rule bounds this level, so it reads the next one first.";
};

/// Makes a tower from an object that describes its levels with three methods. x is an interval for the input that all
/// levels share.
/// matrix(n) returns the matrix of level n.
/// tail(n, x) returns the a-priori bound of level n, as a TailBound. The first few levels may have none.
/// converges(x) returns whether all levels from some point on have such a bound.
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
