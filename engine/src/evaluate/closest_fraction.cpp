// Finds the closest fraction up to a largest denominator. It asks either pace for ever narrower enclosures of the
// value, until one of them decides the fraction.
#include "cfscope/format.h"
#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// The outcome of searching one enclosure for the closest fraction.
struct Closest {
  std::optional<Rational> fraction{};
  /// A sentence such as "The closest fraction could be 1/2 or 2/3." It is shown if the enclosure allows both.
  std::string doubt{};
  /// True if the answer is complete, so that a narrower enclosure would not change it.
  bool final = false;
  std::optional<BestFractions> lists{};
};

Task<Closest> closestUpTo(const Request& request, const Interval& value) {
  BestSearch search(value, request.maxDenominator.value(), request.convergents);
  while (search.advance()) co_await Pause();
  const auto [lower, upper] = std::minmax(search.closest()[0], search.closest()[1]);
  Closest closest;
  closest.doubt = "The closest fraction could be " + abbreviate(Ratio(lower)) + " or " + abbreviate(Ratio(upper)) + ".";
  closest.final = lower == upper && (!request.convergents || search.found().complete);
  if (lower == upper) closest.fraction = lower;
  if (request.convergents) closest.lists = search.found();
  co_return std::move(closest);
}

Result withClosest(Result result, Closest closest, const Interval& value) {
  result.fraction = closest.fraction;
  result.lists = std::move(closest.lists);
  if (closest.fraction) {
    result.nearest.reset();
    result.ending.reset();
    if (result.status != Status::Exact) result.status = Status::Proven;
    return result;
  }
  Ending ending = withoutFraction(result.ending.value_or(Ending::of(Ending::Cause::Unsettled)));
  ending.message += " " + closest.doubt;
  result.status = Status::Approximate;
  result.ending = std::move(ending);
  result.nearest = simplestIn(value);
  return result;
}

Rational rationalValueOf(std::string_view text) { return Expression(text).rational().value_or(0); }

}  // namespace

Task<Result> closestFraction(const Inquiry& inquiry) {
  constexpr int64_t kFirstExtraBits = 32;
  const Request& request = inquiry.request;
  const Integer& cap = request.maxDenominator.value();
  // Two different fractions with denominators up to N are at least 1/N² apart.
  const Rational width(1, cap * cap);
  // Which fraction is closest changes at the midpoint of two neighbours with denominators up to N = `cap`. A value such
  // as √2 can come within 1/N⁴ of a midpoint. So deciding may need an enclosure N² times narrower than `width`.
  const int64_t halfwayBits = 2 * bitLength(cap);
  const int64_t mostExtraBits = halfwayBits + inquiry.options.patience;
  Inquiry finer = inquiry;
  const int64_t firstExtraBits = kFirstExtraBits + (request.convergents ? halfwayBits : 0);
  for (int64_t extraBits = firstExtraBits;; extraBits = std::min(4 * extraBits + halfwayBits, mostExtraBits)) {
    finer.request = {.within = Rational(width / shifted(1, extraBits))};
    Result result = co_await atItsPace(finer);
    // The run was asked for a tolerance only to get an enclosure, so discard the fraction that it found. Stop here if
    // it found no enclosure, or if the value may be undefined.
    result.fraction.reset();
    if (!result.enclosure || !result.assumptions.empty()) co_return result;
    const auto& exact = inquiry.expression.rational();
    const Interval value = exact ? Interval::point(Ratio(*exact)) : *result.enclosure;
    Closest closest = co_await closestUpTo(request, value);
    const bool canNarrow = result.status == Status::Proven && !value.isPoint() && extraBits < mostExtraBits;
    if (closest.final || !canNarrow) co_return withClosest(std::move(result), std::move(closest), value);
  }
}

void readTolerance(Request& request, std::string_view text) {
  const size_t last = text.find_last_not_of(' ');
  request.relative = last != std::string_view::npos && text[last] == '%';
  request.within = request.relative ? Rational(rationalValueOf(text.substr(0, last)) / 100) : rationalValueOf(text);
  if (*request.within <= 0) {
    throw Error(Error::Kind::Limit, "The tolerance must be a positive rational or a percentage, such as 1e-6 or 0.5%.");
  }
}

void readDenominator(Request& request, std::string_view text) {
  const Rational value = rationalValueOf(text);
  if (value < 1 || value.get_den() != 1) {
    throw Error(Error::Kind::Limit, "The largest denominator must be a whole number from 1, such as 51 or 10^6.");
  }
  request.maxDenominator = value.get_num();
}

}  // namespace cfscope
