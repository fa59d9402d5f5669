#include "compile/lists.h"

#include <algorithm>
#include <set>

#include "cfscope/format.h"
#include "functions/series/rational_function.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using MaybeFunction = std::optional<RationalFunction>;

MaybeFunction functionOfStep(const Pattern::Instruction& step, const MaybeFunction& a, const MaybeFunction& b) {
  using Op = Pattern::Op;
  constexpr int kHighestPower = 64;
  if (step.op == Op::Variable) return RationalFunction::line(1, 0);
  if (step.op == Op::Constant) return RationalFunction(*step.value->exact);
  if (!b) return std::nullopt;
  if (step.op == Op::Negate) return RationalFunction() - *b;
  if (!a) return std::nullopt;
  if (step.op == Op::Add) return *a + *b;
  if (step.op == Op::Subtract) return *a - *b;
  if (step.op == Op::Multiply) return *a * *b;
  if (step.op == Op::Divide) return b->isZero() ? MaybeFunction() : *a * b->inverse();
  // Only a power or a binomial is left. Either can be multiplied out if its second operand is a small whole number.
  const Rational count = b->isPolynomialUpTo(0) ? b->coefficient(0) : -1;
  if (!isWhole(count) || count < 0 || count > kHighestPower) return std::nullopt;
  RationalFunction product(1);
  for (int i = 0; i < count; ++i) {
    product = product * (step.op == Op::Power ? *a : (*a - RationalFunction(i)) * RationalFunction(Rational(1, i + 1)));
  }
  return product;
}

/// Returns the values of k at which to test that a polynomial is a positive integer for every k ≥ 1: if it fails
/// anywhere, it first fails at one of these. A polynomial of degree d that is whole at d + 1 consecutive k is whole at
/// every k, and it can change sign only at a root.
std::set<Integer> decidingPlaces(const RationalFunction& polynomial, Budget& budget) {
  std::set<Integer> places;
  for (int k = 1; k <= polynomial.num.degree() + 2; ++k) places.emplace(k);
  if (polynomial.rangeFrom(1).lo.sign() > 0 || polynomial.isZero()) return places;
  for (const PolynomialRoot& root : realRoots(polynomial.num, budget)) {
    const Integer below = root.floor(1, budget);
    if (below >= 1) places.insert({below, below + 1});
  }
  return places;
}

Integer wholeTermAt(const Pattern& part, const Integer& k, std::optional<Span> span) {
  const auto value = part.at(k);
  if (!value) throw needsLongNumber(part.label.text() + " at k = " + abbreviate(k), span);
  if (!isWhole(*value)) throw errorAt("The term " + part.label.text() + " is not a whole number", k, span);
  return value->get_num();
}

/// Throws if the pattern is a rational function of k that fails to be a positive integer at some k ≥ 1. If `leads` is
/// set, its value at k = 1 is the integer part of the continued fraction, which may have any sign.
void checkForEveryK(Builder& builder, const Pattern& part, bool leads) {
  const std::optional<Span> span = builder.origin.span;
  MaybeFunction function;
  std::set<Integer> places;
  try {
    function = part.fold<MaybeFunction>(functionOfStep);
    if (function && function->den.degree() == 0) places = decidingPlaces(*function, builder.budget);
  } catch (const Error&) {
    // The polynomial is too large to solve. Its terms are checked as they are read, like those of any other pattern.
    return;
  }
  if (function && function->den.degree() > 0) {
    throw Error(Error::Kind::Domain, "The term " + part.label.text() + " is not a whole number for every k.", span);
  }
  for (const Integer& k : places) {
    const Integer term = wholeTermAt(part, k, span);
    if (term >= 1 || (leads && k == 1)) continue;
    throw Error(Error::Kind::Domain,
                "The term " + part.label.text() + " is " + abbreviate(term) + " at k = " + abbreviate(k) +
                    ", but in a fraction that goes on, every term after the first is at least 1.",
                span);
  }
}

}  // namespace

Form finiteList(Builder& builder, Terms terms) {
  if (std::all_of(terms.begin() + 1, terms.end(), [](const Integer& term) { return term >= 1; })) {
    return listedSource(builder, std::move(terms), false, builder.origin.label);
  }
  if (convergentsOf(terms).bottom(0) == 0) throw builder.origin.divisionByZero();
  return finiteSource(builder, *builder.constant(valueOf(terms)).exact, builder.origin.label);
}

Form patternedList(Builder& builder, const Terms& head, const std::vector<Pattern>& period) {
  std::string identity = formatTerms(head, true);
  for (const Pattern& part : period) identity += part.identity(builder) + ",";
  const auto at = [head, period, span = builder.origin.span](size_t index) -> std::optional<Integer> {
    if (index < head.size()) return head[index];
    const size_t place = index - head.size();
    return wholeTermAt(period[place % period.size()], toInteger(place / period.size() + 1), span);
  };
  Form list = callbackSource(builder, at, kTerms, true, builder.origin.label, identity);
  firstTerms(builder, list, kCheckedAhead);
  for (const Pattern& part : period) checkForEveryK(builder, part, head.empty() && &part == period.data());
  return list;
}

Terms firstTerms(const Builder& builder, const Form& list, size_t count) {
  constexpr int64_t kShortBits = 64;
  const auto next = builder.plan()[list.inputs[0]].terms->open();
  Terms terms{next().term};
  while (terms.size() < count && bitLength(terms.back()) < kShortBits) terms.push_back(next().term);
  return terms;
}

}  // namespace cfscope
