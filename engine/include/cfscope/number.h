// Exact numbers, and a cheap integer measure of their size.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <utility>

namespace cfscope {

using Integer = mpz_class;
using Rational = mpq_class;

/// GMP's own conversions go through `long`, which has 32 bits in WebAssembly.
Integer toInteger(int64_t value);
/// Requires |value| < 2^63.
int64_t toInt64(const Integer& value);
/// The length of |value| in binary; 0 for zero.
int64_t bitLength(const Integer& value);
Integer floorDivide(const Integer& num, const Integer& den);
Integer ceilDivide(const Integer& num, const Integer& den);
Integer power(const Integer& base, int64_t exponent);
/// value · 2^shift, rounded down.
Integer shifted(const Integer& value, int64_t shift);

/// log2 of a size, in 256ths of a bit. It steers how much is read, never what is claimed, and is an
/// integer so that every platform takes the same steps.
using Scale = int64_t;
constexpr Scale kBit = 256;
constexpr Scale kInfiniteScale = Scale{1} << 50;
constexpr Scale kZeroScale = -kInfiniteScale;
Scale scaleOf(const Integer& value);

/// A rational or ±∞, as num/den with den ≥ 0 and ±∞ as ±1/0. It is not kept in lowest terms: a gcd
/// costs more than everything else in a step.
struct Ratio {
  Integer num = 0;
  Integer den = 1;

  Ratio() = default;
  Ratio(Integer numerator, Integer denominator);
  explicit Ratio(Integer whole) : num(std::move(whole)) {}
  explicit Ratio(const Rational& value) : num(value.get_num()), den(value.get_den()) {}
  explicit Ratio(int whole) : num(whole) {}
  static Ratio infinity(int sign = 1) { return {sign, 0}; }

  bool finite() const { return den != 0; }
  int sign() const { return sgn(num); }
  /// These five require a finite value.
  bool isWhole() const { return num % den == 0; }
  Integer floor() const { return floorDivide(num, den); }
  Integer ceil() const { return ceilDivide(num, den); }
  /// Halves go up.
  Integer nearest() const { return floorDivide(2 * num + den, 2 * den); }
  Rational reduced() const;

  int64_t bits() const;
  Scale scale() const;
  Ratio operator-() const { return {-num, den}; }
};

std::strong_ordering operator<=>(const Ratio& a, const Ratio& b);
bool operator==(const Ratio& a, const Ratio& b);
/// The scale of a.num·b.den − b.num·a.den.
Scale crossScale(const Ratio& a, const Ratio& b);
/// b − a, for finite values.
Ratio distance(const Ratio& a, const Ratio& b);

// For finite values. Dividing what is not 0 by 0 gives ±∞.
inline Ratio operator-(const Ratio& a, const Ratio& b) { return distance(b, a); }
inline Ratio operator+(const Ratio& a, const Ratio& b) { return distance(-b, a); }
inline Ratio operator*(const Ratio& a, const Ratio& b) { return {a.num * b.num, a.den * b.den}; }
inline Ratio operator/(const Ratio& a, const Ratio& b) { return {a.num * b.den, a.den * b.num}; }
inline Ratio abs(const Ratio& value) { return value.sign() < 0 ? -value : value; }

// The same with a whole number, so that a formula reads as in a book: 1 / (1 - q).
inline std::strong_ordering operator<=>(const Ratio& a, const Integer& b) { return a <=> Ratio(b); }
inline bool operator==(const Ratio& a, const Integer& b) { return a == Ratio(b); }
inline Ratio operator+(const Ratio& a, const Integer& b) { return a + Ratio(b); }
inline Ratio operator+(const Integer& a, const Ratio& b) { return b + a; }
inline Ratio operator-(const Ratio& a, const Integer& b) { return a - Ratio(b); }
inline Ratio operator-(const Integer& a, const Ratio& b) { return Ratio(a) - b; }
inline Ratio operator*(const Ratio& a, const Integer& b) { return {a.num * b, a.den}; }
inline Ratio operator*(const Integer& a, const Ratio& b) { return b * a; }
inline Ratio operator/(const Ratio& a, const Integer& b) { return {a.num, a.den * b}; }
inline Ratio operator/(const Integer& a, const Ratio& b) { return {a * b.den, b.num}; }

}  // namespace cfscope
