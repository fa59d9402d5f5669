// Operations on intervals: intersection, the tail after a term, outward rounding and roots.
#include "cfscope/interval.h"

#include <algorithm>

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// An end of an interval is never rounded if its numerator and denominator have at most this many bits.
constexpr int64_t kShortBits = 48;

/// Rounds the value to a multiple of 2^exponent: upward if `up` is true, and otherwise downward.
Ratio onGrid(const Ratio& value, int64_t exponent, bool up) {
  const Integer num = shifted(value.num, std::max<int64_t>(-exponent, 0));
  const Integer den = shifted(value.den, std::max<int64_t>(exponent, 0));
  Integer units = up ? ceilDivide(num, den) : floorDivide(num, den);
  if (units == 0) return {};
  if (exponent >= 0) return Ratio(shifted(units, exponent));
  return {std::move(units), shifted(1, -exponent)};
}

/// Returns the root of this degree to about `bits` significant bits, rounded up or down. A perfect power gives its
/// exact root.
Ratio rootAt(const Ratio& value, int64_t degree, int64_t bits, bool up) {
  if (value.sign() < 0) return degree % 2 == 0 ? Ratio() : -rootAt(-value, degree, bits, !up);
  if (value.sign() == 0) return value;
  const auto root = [&](Integer& result, const Integer& radicand) {
    return mpz_root(result.get_mpz_t(), radicand.get_mpz_t(), static_cast<unsigned long>(degree)) != 0;
  };
  Integer num;
  Integer den;
  if (root(den, value.den) && root(num, value.num)) return {num, den};
  const int64_t places = std::max<int64_t>(bits - value.scale() / kBit / degree, 0);
  root(num, floorDivide(shifted(value.num, places * degree), value.den));
  return {up ? Integer(num + 1) : num, shifted(1, places)};
}

}  // namespace

std::optional<Integer> Interval::floor() const {
  if (!finite()) return std::nullopt;
  Integer term = lo.floor();
  Integer next = term + 1;
  next *= hi.den;
  const int above = cmp(hi.num, next);
  if (above < 0 || (above == 0 && hiOpen)) return term;
  return std::nullopt;
}

Scale Interval::width() const {
  if (!finite()) return kInfiniteScale;
  const Scale cross = crossScale(lo, hi);
  return cross == kZeroScale ? kZeroScale : cross - scaleOf(lo.den) - scaleOf(hi.den);
}

Scale Interval::magnitude() const { return std::max(lo.scale(), hi.scale()); }

int64_t Interval::bits() const { return std::max(lo.bits(), hi.bits()); }

Interval intersect(const Interval& a, const Interval& b) {
  const auto lows = a.lo <=> b.lo;
  const auto highs = a.hi <=> b.hi;
  return {std::is_gteq(lows) ? a.lo : b.lo, std::is_lteq(highs) ? a.hi : b.hi,
          (std::is_gteq(lows) && a.loOpen) || (std::is_lteq(lows) && b.loOpen),
          (std::is_lteq(highs) && a.hiOpen) || (std::is_gteq(highs) && b.hiOpen)};
}

Interval hull(const Interval& a, const Interval& b) { return {std::min(a.lo, b.lo), std::max(a.hi, b.hi)}; }

Interval absolute(const Interval& interval) {
  if (interval.lo.sign() >= 0) return interval;
  if (interval.hi.sign() <= 0) return -interval;
  return {Ratio(), std::max(-interval.lo, interval.hi)};
}

Interval anyTail(Base base) {
  return base == kTerms ? Interval{Ratio(1), Ratio::infinity()} : Interval{Ratio(), Ratio(base)};
}

Interval endedTail(Base base) { return Interval::point(base == kTerms ? Ratio::infinity() : Ratio()); }

Interval afterTerm(const Interval& tail, const Integer& term, Base base) {
  Interval rest = tail;
  for (Ratio* end : {&rest.lo, &rest.hi}) mpz_submul(end->num.get_mpz_t(), term.get_mpz_t(), end->den.get_mpz_t());
  ensure(rest.hi.sign() >= 0 && rest.lo.num <= rest.lo.den, "a term lies outside its bound");
  if (rest.lo.sign() < 0) {
    rest.lo = Ratio();
    rest.loOpen = false;
  }
  if (rest.hi.num > rest.hi.den || !rest.hi.finite()) {
    rest.hi = Ratio(1);
    rest.hiOpen = false;
  }
  if (base != kTerms) {
    rest.lo.num *= base;
    rest.hi.num *= base;
    return rest;
  }
  const auto flipped = [](Ratio& end) { return Ratio(std::move(end.den), std::move(end.num)); };
  return {flipped(rest.hi), flipped(rest.lo), rest.hiOpen, rest.loOpen};
}

Interval shortened(const Interval& interval) {
  if (interval.bits() <= kShortBits) return interval.closed();
  const Scale width = interval.width();
  if (width == kZeroScale) return interval.closed();
  const auto shorten = [&](const Ratio& end, bool up) {
    if (!end.finite() || end.bits() <= kShortBits) return end;
    // Round each end to a small fraction of the width, or of the end's own size if that is less. For a tail from 2 to a
    // million, the value depends on 1/tail, so rounding the 2 by a fraction of a million would lose too much.
    const Scale unit = std::min(width, std::max<Scale>(end.scale(), 0));
    const int64_t exponent = std::max(unit / kBit - 11, -2 * kMaxBits);
    return -exponent < bitLength(end.den) ? onGrid(end, exponent, up) : end;
  };
  return {shorten(interval.lo, false), shorten(interval.hi, true)};
}

Interval rounded(const Interval& interval, int64_t bits) {
  if (interval.bits() <= bits + kShortBits) return interval;
  const auto round = [&](const Ratio& end, bool up) {
    if (!end.finite() || end.sign() == 0) return end;
    const int64_t exponent = std::max(end.scale() / kBit, -kMaxBits) - bits;
    return bitLength(end.den) > kShortBits - exponent ? onGrid(end, exponent, up) : end;
  };
  // Open ends stay open: if the value cannot reach an end, it cannot reach that end rounded outward either.
  return {round(interval.lo, false), round(interval.hi, true), interval.loOpen, interval.hiOpen};
}

Interval rootOf(const Interval& interval, int64_t degree, int64_t bits) {
  return {rootAt(interval.lo, degree, bits, false), rootAt(interval.hi, degree, bits, true)};
}

}  // namespace cfscope
