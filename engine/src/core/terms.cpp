// Multiplies terms into convergents, and shortens periods. The rest of terms.h is implemented in fast/expansion.cpp.
#include "cfscope/terms.h"

#include <algorithm>

namespace cfscope {
namespace {

/// A list of at most this many terms is ingested term by term. A longer list is split in half.
constexpr size_t kLeafTerms = 24;

}  // namespace

Matrix convergentsOf(std::span<const Integer> terms, Base base) {
  if (terms.size() > kLeafTerms) {
    const size_t half = terms.size() / 2;
    return compose(convergentsOf(terms.first(half), base), convergentsOf(terms.subspan(half), base));
  }
  Matrix convergents;
  for (const Integer& term : terms) convergents.ingest(kX, term, base);
  return convergents;
}

Rational valueOf(std::span<const Integer> terms) {
  const Matrix convergents = convergentsOf(terms);
  // The denominator may be negative if a term after the first is negative, so move its sign to the numerator.
  return {sgn(convergents.bottom(0)) * convergents.top(0), abs(convergents.bottom(0))};
}

Period shortestPeriod(const Terms& terms, Period period) {
  const auto first = terms.begin() + static_cast<ptrdiff_t>(period.start);
  const auto last = first + static_cast<ptrdiff_t>(period.length);
  for (size_t length = 1; length < period.length; ++length) {
    if (period.length % length == 0 && std::equal(first + static_cast<ptrdiff_t>(length), last, first)) {
      period.length = length;
    }
  }
  while (period.start > 1 && terms[period.start - 1] == terms[period.start - 1 + period.length]) --period.start;
  return period;
}

}  // namespace cfscope
