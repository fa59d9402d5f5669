// Exact integers and fractions, and Scale, a cheap integer estimate of the logarithm of their size.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <utility>

namespace cfscope {

using Integer = mpz_class;
using Rational = mpq_class;

/// Converts a 64-bit integer. GMP's own conversions go through `long`, which has only 32 bits in WebAssembly.
Integer toInteger(int64_t value);
/// Converts to a 64-bit integer. Requires |value| < 2^63.
int64_t toInt64(const Integer& value);
/// Returns the number of binary digits in |value|, or 0 for zero.
int64_t bitLength(const Integer& value);
Integer floorDivide(const Integer& num, const Integer& den);
Integer ceilDivide(const Integer& num, const Integer& den);
Integer power(const Integer& base, int64_t exponent);
/// Returns value · 2^shift, rounded down. The shift may be negative.
Integer shifted(const Integer& value, int64_t shift);

/// The base-2 logarithm of a size, in 256ths of a bit: a width of 1/8 has the scale −3 * kBit. A scale is only an
/// estimate. It steers how much input is read, and never decides a term. It is an integer so that every platform takes
/// the same steps.
using Scale = int64_t;
constexpr Scale kBit = 256;
constexpr Scale kInfiniteScale = Scale{1} << 50;
constexpr Scale kZeroScale = -kInfiniteScale;
/// Returns log₂|value| as a Scale, or kZeroScale for zero.
Scale scaleOf(const Integer& value);

/// A rational number or ±∞, held as num/den with den ≥ 0. The infinities are ±1/0. The fraction is not kept in lowest
/// terms, because a gcd would cost more than everything else in a machine's step.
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
  /// isWhole(), floor(), ceil(), nearest() and reduced() all require a finite value.
  bool isWhole() const { return num % den == 0; }
  Integer floor() const { return floorDivide(num, den); }
  Integer ceil() const { return ceilDivide(num, den); }
  /// Returns the nearest integer. A half is rounded up, so 5/2 gives 3.
  Integer nearest() const { return floorDivide(2 * num + den, 2 * den); }
  Rational reduced() const;

  /// Returns the length in bits of the numerator or the denominator, whichever is longer.
  int64_t bits() const;
  /// Returns log₂ of the absolute value as a Scale: kZeroScale for 0, and kInfiniteScale for ±∞.
  Scale scale() const;
  Ratio operator-() const { return {-num, den}; }
};

std::strong_ordering operator<=>(const Ratio& a, const Ratio& b);
bool operator==(const Ratio& a, const Ratio& b);
/// Returns log₂|a.num·b.den − b.num·a.den| as a Scale. That difference is the numerator of a − b.
Scale crossScale(const Ratio& a, const Ratio& b);
/// Returns b − a, which may be negative. Requires finite values.
Ratio distance(const Ratio& a, const Ratio& b);

// The four arithmetic operators require finite values. Dividing a nonzero value by 0 gives ±∞.
inline Ratio operator-(const Ratio& a, const Ratio& b) { return distance(b, a); }
inline Ratio operator+(const Ratio& a, const Ratio& b) { return distance(-b, a); }
inline Ratio operator*(const Ratio& a, const Ratio& b) { return {a.num * b.num, a.den * b.den}; }
inline Ratio operator/(const Ratio& a, const Ratio& b) { return {a.num * b.den, a.den * b.num}; }
inline Ratio abs(const Ratio& value) { return value.sign() < 0 ? -value : value; }

// These overloads mix a Ratio with a whole number, so that code can read like a formula in a book: 1 / (1 - q).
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
