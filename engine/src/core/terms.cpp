#include "cfscope/terms.h"

#include <algorithm>
#include <limits>

namespace cfscope {
namespace {

constexpr size_t kLeafTerms = 24;
constexpr int64_t kLeafBits = 256;
constexpr int64_t kSmallestPartBits = 8192;

/// A positive interval with its ends cut to about `bits` bits, outward.
Interval leadingPart(const Interval& tail, int64_t bits) {
  const auto cut = [&](const Ratio& end, int up) {
    const int64_t drop = bitLength(end.den) - bits;
    if (drop <= 0) return end;
    return Ratio(shifted(end.num, -drop) + up, shifted(end.den, -drop) + (1 - up));
  };
  return {cut(tail.lo, 0), cut(tail.hi, 1)};
}

int64_t denominatorBits(const Interval& tail) { return std::max(bitLength(tail.lo.den), bitLength(tail.hi.den)); }

/// The tail that follows `count` terms with these convergents.
Interval behind(const Interval& tail, const Matrix& convergents, size_t count) {
  const auto& c = convergents.cells;
  const Matrix inverse{{c[3], -c[1], -c[2], c[0]}};
  const auto image = [&](const Ratio& end) {
    Corner corner = inverse.at(end);
    return corner.bottom == 0 ? Ratio::infinity() : Ratio(std::move(corner.top), std::move(corner.bottom));
  };
  if (count % 2 == 0) return {image(tail.lo), image(tail.hi), tail.loOpen, tail.hiOpen};
  return {image(tail.hi), image(tail.lo), tail.hiOpen, tail.loOpen};
}

/// Takes the next term in place, if the tail decides one.
bool takeTerm(Interval& tail, Terms& terms, Matrix& convergents) {
  auto term = tail.floor();
  if (!term) return false;
  for (Ratio* end : {&tail.lo, &tail.hi}) {
    mpz_submul(end->num.get_mpz_t(), term->get_mpz_t(), end->den.get_mpz_t());
    end->num.swap(end->den);
    if (!end->finite()) end->num = 1;
  }
  std::swap(tail.lo, tail.hi);
  std::swap(tail.loOpen, tail.hiOpen);
  convergents.ingest(kX, *term);
  terms.push_back(std::move(*term));
  return true;
}

Matrix takeAll(Interval& tail, Terms& terms, size_t limit);

/// Takes one term, then all that the leading `bits` bits decide: they are terms of the whole too.
bool takePart(Interval& tail, Terms& terms, size_t limit, int64_t bits, Matrix& convergents) {
  if (terms.size() >= limit || !takeTerm(tail, terms, convergents)) return false;
  if (denominatorBits(tail) <= kLeafBits || !tail.floor()) return true;
  Interval part = leadingPart(tail, bits);
  const size_t before = terms.size();
  const Matrix taken = takeAll(part, terms, limit);
  tail = behind(tail, taken, terms.size() - before);
  convergents = compose(convergents, taken);
  return true;
}

Matrix takeAll(Interval& tail, Terms& terms, size_t limit) {
  Matrix convergents;
  const int64_t half = denominatorBits(tail) / 2 + 16;
  while (takePart(tail, terms, limit, half, convergents)) {
  }
  return convergents;
}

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
  return {convergents.top(0), convergents.bottom(0)};
}

bool extractSomeTerms(Interval& tail, Terms& terms, size_t limit) {
  Matrix unused;
  return takePart(tail, terms, limit, std::max(denominatorBits(tail) / 8, kSmallestPartBits), unused);
}

void extractTerms(Interval& tail, Terms& terms, size_t limit) {
  while (extractSomeTerms(tail, terms, limit)) {
  }
}

Terms termsOf(const Ratio& value) { return simplestIn(Interval::point(value)); }

Terms simplestIn(const Interval& interval) {
  if (interval.contains(Ratio())) return {0};
  if (interval.hi.sign() < 0 && interval.contains(Ratio(interval.hi.floor()))) return {interval.hi.floor()};
  Interval tail = interval.closed();
  Terms terms;
  extractTerms(tail, terms, std::numeric_limits<size_t>::max());
  if (tail.hi.finite()) terms.push_back(tail.lo.ceil());
  return terms;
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
