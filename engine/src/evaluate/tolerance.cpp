// The simplest fraction within a tolerance of the value.
#include <limits>

#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// The numbers that are within the tolerance of this value.
Interval neighbourhoodOf(const Request& request, const Ratio& value) {
  const Ratio tolerance(request.within.value_or(0));
  const Ratio reach = request.relative ? tolerance * abs(value) : tolerance;
  return {value - reach, value + reach};
}

/// A short enclosure in which the fraction is the simplest, however much finer the run has been.
Interval widenedTo(const Rational& fraction, const Interval& value, const Ratio& tolerance) {
  const Interval both = hull(value, Interval::point(Ratio(fraction)));
  const Interval brief = shortened(both);
  return brief.hi - brief.lo <= tolerance ? brief : both;
}

}  // namespace

/// If the simplest fraction that is near enough to some value is near enough to all, it is the answer for each.
std::optional<Terms> simplestWithin(const Request& request, const Interval& value) {
  const Interval ofLow = neighbourhoodOf(request, value.lo);
  const Interval ofHigh = neighbourhoodOf(request, value.hi);
  Interval forAll = intersect(ofLow, ofHigh);
  if (value.containsZero()) forAll = intersect(forAll, neighbourhoodOf(request, Ratio()));
  if (forAll.empty()) return std::nullopt;
  Terms simplest = simplestIn(hull(ofLow, ofHigh));
  if (!forAll.contains(Ratio(valueOf(simplest)))) return std::nullopt;
  return simplest;
}

void answerTolerance(Result& result, const Request& request) {
  Interval& enclosure = result.enclosure.value();
  result.nearest = simplestWithin(request, enclosure);
  if (!result.nearest) {
    result.ending = withoutFraction(result.ending.value());
    return;
  }
  result.fraction = valueOf(*result.nearest);
  result.ending.reset();
  if (!request.relative) enclosure = widenedTo(*result.fraction, enclosure, Ratio(request.within.value_or(0)));
  result.status = enclosure.isPoint() ? Status::Exact : Status::Proven;
  // How far a run overshoots is no part of the answer, so the value's terms go no further than the fraction's.
  Interval tail = enclosure;
  result.terms.clear();
  extractTerms(tail, result.terms, enclosure.isPoint() ? std::numeric_limits<size_t>::max() : result.nearest->size());
}

Ending withoutFraction(Ending ending) {
  if (ending.cause == Ending::Cause::Unsettled) {
    ending.message = "The value cannot be told from one at which the answer changes.";
  }
  if (ending.cause == Ending::Cause::InputRanOut) ending.message = "The input is known too little to decide.";
  return ending;
}

}  // namespace cfscope
