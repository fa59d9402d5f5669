// Answers a request for a fraction, by asking either pace for ever narrower enclosures until one decides it.
#include "cfscope/format.h"
#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// What one enclosure says of the fraction that is asked for.
struct Closest {
  std::optional<Rational> fraction{};
  /// What is open, if there is no fraction.
  std::string doubt{};
  /// A narrower enclosure would say the same.
  bool final = false;
  std::optional<BestFractions> lists{};
};

Task<Closest> closestUpTo(const Request& request, const Interval& value) {
  BestSearch search(value, request.maxDenominator.value(), request.convergents);
  while (search.advance()) co_await Pause();
  const auto [lower, upper] = std::minmax(search.closest()[0], search.closest()[1]);
  Closest verdict;
  verdict.doubt = "The closest fraction could be " + abbreviate(Ratio(lower)) + " or " + abbreviate(Ratio(upper)) + ".";
  verdict.final = lower == upper && (!request.convergents || search.found().complete);
  if (lower == upper) verdict.fraction = lower;
  if (request.convergents) verdict.lists = search.found();
  co_return std::move(verdict);
}

/// What is near enough for every value of the enclosure is an answer, and it is the simplest if nothing simpler is
/// near enough for any.
Closest simplestWithin(const Ratio& share, const Interval& value) {
  const Interval size = absolute(value);
  const Interval forAll{value.hi - share * size.lo, value.lo + share * size.lo};
  const Interval forSome{value.lo - share * size.hi, value.hi + share * size.hi};
  if (forAll.empty()) return {.doubt = "No fraction is proven to be that near."};
  const Terms terms = simplestIn(forAll);
  return {.fraction = valueOf(terms), .final = terms == simplestIn(forSome)};
}

Result withVerdict(Result result, Closest verdict, const Request& request, const Interval& value) {
  result.fraction = verdict.fraction;
  result.lists = std::move(verdict.lists);
  if (verdict.fraction) {
    result.nearest = request.maxDenominator ? std::nullopt : std::optional(termsOf(Ratio(*verdict.fraction)));
    result.ending.reset();
    if (result.status != Status::Exact) result.status = Status::Proven;
    return result;
  }
  Ending ending = result.ending.value_or(Ending::of(Ending::Cause::Unsettled));
  if (ending.cause == Ending::Cause::Unsettled) {
    ending.message = "The value cannot be told from one at which the answer changes.";
  }
  if (ending.cause == Ending::Cause::InputRanOut) ending.message = "The input is known too little to decide.";
  ending.message += " " + verdict.doubt;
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
  const std::optional<Integer>& cap = request.maxDenominator;
  // Fractions up to N lie 1/N² apart or more.
  const Rational width = cap ? Rational(1, *cap * *cap) : request.within.value_or(1);
  const int64_t patience = inquiry.options.patience;
  Inquiry finer = inquiry;
  for (int64_t extraBits = kFirstExtraBits;; extraBits = std::min(4 * extraBits, patience)) {
    finer.request = {.within = Rational(width / shifted(1, extraBits))};
    Result result = co_await atItsPace(finer);
    // The run's own fraction answers another question. And what may be undefined has none.
    result.fraction.reset();
    if (!result.enclosure || (result.status == Status::Approximate && !result.assumptions.empty())) co_return result;
    const auto& exact = inquiry.expression.rational();
    const Interval value = exact ? Interval::point(Ratio(*exact)) : *result.enclosure;
    Closest verdict;
    if (cap) {
      verdict = co_await closestUpTo(request, value);
    } else {
      verdict = simplestWithin(Ratio(width), value);
    }
    const bool canNarrow = result.status == Status::Proven && !value.isPoint() && extraBits < patience;
    if (verdict.final || !canNarrow) co_return withVerdict(std::move(result), std::move(verdict), request, value);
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
