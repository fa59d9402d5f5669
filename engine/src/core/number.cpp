// Arithmetic on Integer and Ratio, with shortcuts that compare and measure long numbers by their leading bits.
#include "cfscope/number.h"

#include <algorithm>
#include <optional>

namespace cfscope {
namespace {

/// The leading bits of a nonzero number, whose absolute value lies in [mantissa, mantissa + 1) · 2^exponent.
struct Leading {
  uint64_t mantissa;
  int64_t exponent;
};
constexpr int kLeadingBits = 31;

Leading leadingBits(const Integer& value) {
  const int64_t exponent = bitLength(value) - kLeadingBits;
  const auto limb = [&](int64_t index) -> uint64_t {
    return mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>(index));
  };
  if (exponent <= 0) return {limb(0) << -exponent, exponent};
  const int64_t offset = exponent % GMP_NUMB_BITS;
  uint64_t mantissa = limb(exponent / GMP_NUMB_BITS) >> offset;
  if (offset != 0) mantissa |= limb(exponent / GMP_NUMB_BITS + 1) << (GMP_NUMB_BITS - offset);
  return {mantissa, exponent};
}

/// Returns the base-2 logarithm as a Scale. Each squaring of the mantissa gives one more binary place of the logarithm.
Scale scaleOfLeading(Leading size) {
  const int excess = 64 - __builtin_clzll(size.mantissa) - kLeadingBits;
  uint64_t mantissa = excess >= 0 ? size.mantissa >> excess : size.mantissa << -excess;
  Scale scale = size.exponent + excess + kLeadingBits - 1;
  for (Scale unit = 1; unit < kBit; unit *= 2) {
    mantissa = (mantissa * mantissa) >> (kLeadingBits - 1);
    const uint64_t carry = mantissa >> kLeadingBits;
    mantissa >>= carry;
    scale = 2 * scale + static_cast<Scale>(carry);
  }
  return scale;
}

struct Cross {
  int sign;
  Leading size;
};

/// Estimates a.num·b.den − b.num·a.den from leading bits alone. Returns nothing if they leave its sign in doubt, or if
/// a and b are not finite, nonzero and of the same sign.
std::optional<Cross> roughCross(const Ratio& a, const Ratio& b) {
  if (a.sign() == 0 || a.sign() != b.sign() || !a.finite() || !b.finite()) return std::nullopt;
  const auto product = [](const Integer& u, const Integer& v) {
    const Leading p = leadingBits(u);
    const Leading q = leadingBits(v);
    return Leading{p.mantissa * q.mantissa, p.exponent + q.exponent};
  };
  const Leading left = product(a.num, b.den);
  const Leading right = product(b.num, a.den);
  const int64_t exponent = std::max(left.exponent, right.exponent);
  const uint64_t l = left.mantissa >> std::min<int64_t>(exponent - left.exponent, 63);
  const uint64_t r = right.mantissa >> std::min<int64_t>(exponent - right.exponent, 63);
  const uint64_t gap = l > r ? l - r : r - l;
  // The products l and r use leading bits only, so each is too small by less than 2^33. If they differ by 2^42 or more,
  // the sign of their difference is therefore certain, and its size is right to 1 part in 500.
  if (gap < (uint64_t{1} << 42)) return std::nullopt;
  return Cross{l > r ? a.sign() : -a.sign(), {gap, exponent}};
}

/// Returns how many times 2 divides `den`, if `den` is long and its lowest machine word is zero, and otherwise 0. A
/// long denominator is often a power of two times a short number, so callers shift the twos out to multiply faster.
int64_t factorsOfTwoIfMany(const Integer& den) {
  constexpr size_t kFewestLimbs = 16;
  const bool many = mpz_size(den.get_mpz_t()) >= kFewestLimbs && den > 0 && mpz_getlimbn(den.get_mpz_t(), 0) == 0;
  return many ? static_cast<int64_t>(mpz_scan1(den.get_mpz_t(), 0)) : 0;
}

Integer timesDenominator(const Integer& value, const Integer& den) {
  const int64_t twos = factorsOfTwoIfMany(den);
  return twos > 0 ? shifted(value * shifted(den, -twos), twos) : Integer(value * den);
}

/// Returns a.num·b.den − b.num·a.den.
Integer exactCross(const Ratio& a, const Ratio& b) {
  if (a.den == b.den) return timesDenominator(a.num - b.num, a.den);
  if (factorsOfTwoIfMany(a.den) > 0) return timesDenominator(a.num, b.den) - timesDenominator(b.num, a.den);
  Integer cross = a.num * b.den;
  mpz_submul(cross.get_mpz_t(), b.num.get_mpz_t(), a.den.get_mpz_t());
  return cross;
}

}  // namespace

Integer toInteger(int64_t value) {
  if (value == static_cast<long>(value)) return static_cast<long>(value);
  return (Integer(static_cast<long>(value >> 32)) << 32) + static_cast<unsigned long>(value & 0xffffffff);
}

int64_t toInt64(const Integer& value) {
  uint64_t size = 0;
  if (bitLength(value) < 64) mpz_export(&size, nullptr, 1, sizeof size, 0, 0, value.get_mpz_t());
  return sgn(value) * static_cast<int64_t>(size);
}

int64_t bitLength(const Integer& value) {
  return value == 0 ? 0 : static_cast<int64_t>(mpz_sizeinbase(value.get_mpz_t(), 2));
}

Integer floorDivide(const Integer& num, const Integer& den) {
  if (const int64_t twos = factorsOfTwoIfMany(den)) return floorDivide(shifted(num, -twos), shifted(den, -twos));
  Integer quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), num.get_mpz_t(), den.get_mpz_t());
  return quotient;
}

Integer ceilDivide(const Integer& num, const Integer& den) {
  if (factorsOfTwoIfMany(den) > 0) return -floorDivide(-num, den);
  Integer quotient;
  mpz_cdiv_q(quotient.get_mpz_t(), num.get_mpz_t(), den.get_mpz_t());
  return quotient;
}

Integer power(const Integer& base, int64_t exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), static_cast<unsigned long>(exponent));
  return result;
}

Integer shifted(const Integer& value, int64_t shift) {
  if (shift >= 0) return value << static_cast<mp_bitcnt_t>(shift);
  return value >> static_cast<mp_bitcnt_t>(-shift);
}

Scale scaleOf(const Integer& value) { return value == 0 ? kZeroScale : scaleOfLeading(leadingBits(value)); }

Ratio::Ratio(Integer numerator, Integer denominator) : num(std::move(numerator)), den(std::move(denominator)) {
  if (den < 0) {
    num = -num;
    den = -den;
  } else if (den == 0) {
    num = sgn(num);
  }
}

Rational Ratio::reduced() const {
  Rational value(num, den);
  value.canonicalize();
  return value;
}

int64_t Ratio::bits() const { return std::max(bitLength(num), bitLength(den)); }

Scale Ratio::scale() const {
  if (!finite()) return kInfiniteScale;
  return num == 0 ? kZeroScale : scaleOf(num) - scaleOf(den);
}

std::strong_ordering operator<=>(const Ratio& a, const Ratio& b) {
  if (a.sign() != b.sign() || a.sign() == 0) return a.sign() <=> b.sign();
  if (a.den == b.den) return cmp(a.num, b.num) <=> 0;
  const auto rough = roughCross(a, b);
  return (rough ? rough->sign : sgn(exactCross(a, b))) <=> 0;
}

bool operator==(const Ratio& a, const Ratio& b) { return (a <=> b) == std::strong_ordering::equal; }

Scale crossScale(const Ratio& a, const Ratio& b) {
  const auto rough = roughCross(a, b);
  return rough ? scaleOfLeading(rough->size) : scaleOf(exactCross(a, b));
}

Ratio distance(const Ratio& a, const Ratio& b) {
  if (a.den == b.den) return {b.num - a.num, a.den};
  return {exactCross(b, a), timesDenominator(a.den, b.den)};
}

}  // namespace cfscope
