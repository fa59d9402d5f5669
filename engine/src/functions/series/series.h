// Towers from the text of a sum or of a continued fraction. Each bound holds for every k, by a rule that it names.
#pragma once

#include "plan/pattern.h"

namespace cfscope {

/// t(first) + t(first + 1) + …
Form sumOf(Builder& builder, const Pattern& term, const Integer& first);
/// Nothing unless the term has a power such as 10^(−k!), whose exponent is not linear, and fits the rule for gaps.
std::optional<Form> sumWithGaps(Builder& builder, const Pattern& term, const Integer& first);
/// a(1)/(b(1) + a(2)/(b(2) + …))
Form fractionOf(Builder& builder, const Pattern& a, const Pattern& b);
/// The same where a may come to 0, which ends it.
Task<Form> typedFraction(Builder& builder, const Pattern& a, const Pattern& b);

inline Formula sumFrom(const Integer& first, const Formula& term, const std::string& index = "k") {
  return {Formula::Kind::Sum, {term, Formula::of(Rational(first))}, index};
}

/// A level's a-priori bound, and the sentence that says where it comes from.
struct TailBound {
  Interval bound;
  std::string rule = "No rule bounds this level, so it reads the next one first.";
};

/// A tower whose first levels may have no bound. `Rules` gives matrix(n), tail(n, x) and converges(x).
template <typename Rules>
Tower towerOf(const std::string& name, Rules given) {
  const auto rules = std::make_shared<const Rules>(std::move(given));
  return {{name, [rules](int64_t n) { return rules->matrix(n); },
           [rules](int64_t n, const Interval& x) { return rules->tail(n, x).bound; }},
          [rules](const Interval& x) { return rules->converges(x); },
          [rules](int64_t n, const Interval& x) { return rules->tail(n, x).rule; }};
}

/// For finite intervals.
inline Interval productRange(const Interval& a, const Interval& b) { return rangeOf(productOfInputs(), a, b).closed(); }
inline Ratio largestSize(const Interval& x) { return absolute(x).hi; }

}  // namespace cfscope
