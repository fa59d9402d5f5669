// Answers a request for the simplest fraction within a tolerance of the value.
#include <limits>

#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// Returns the interval of numbers that are within the request's tolerance of this value.
Interval neighbourhoodOf(const Request& request, const Ratio& value) {
  const Ratio tolerance(request.within.value_or(0));
  const Ratio reach = request.relative ? tolerance * abs(value) : tolerance;
  return {value - reach, value + reach};
}

/// Returns the enclosure to report with `fraction`. It is `value` widened to include the fraction, which is then the
/// simplest fraction in it. Its ends are rounded outward to shorter numbers, unless that makes it wider than
/// `tolerance`.
Interval widenedTo(const Rational& fraction, const Interval& value, const Ratio& tolerance) {
  const Interval both = hull(value, Interval::point(Ratio(fraction)));
  const Interval brief = shortened(both);
  return brief.hi - brief.lo <= tolerance ? brief : both;
}

}  // namespace

/// Takes the simplest fraction that is within the tolerance of some value in the enclosure. If that fraction is within
/// the tolerance of every value in the enclosure, it is the answer whichever value is the true one.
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
  // Report no more terms of an inexact value than the fraction has, so that the result does not depend on how far the
  // run went beyond the tolerance.
  Interval tail = enclosure;
  result.terms.clear();
  extractTerms(tail, result.terms, enclosure.isPoint() ? std::numeric_limits<size_t>::max() : result.nearest->size());
}

Ending withoutFraction(Ending ending) {
  if (ending.cause == Ending::Cause::Unsettled) {
    ending.message = "The value is too close to the boundary between two answers to tell which fraction is right.";
  }
  if (ending.cause == Ending::Cause::InputRanOut) {
    ending.message = "An input is not known precisely enough to decide which fraction is the answer.";
  }
  return ending;
}

}  // namespace cfscope
