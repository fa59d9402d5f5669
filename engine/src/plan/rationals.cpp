#include "plan/rationals.h"

#include <algorithm>
#include <bit>

namespace cfscope {

namespace {

/// Returns the product of the `count` numbers first, first + step, first + 2·step and so on.
Integer steppedProduct(const Integer& first, const Integer& step, const Integer& count) {
  if (count <= 1) return count == 0 ? Integer(1) : first;
  const Integer half = count / 2;
  return steppedProduct(first, step, half) * steppedProduct(first + half * step, step, count - half);
}

std::optional<Rational> ifShort(const Rational& value) {
  return bitsOf(value) <= kMaxBits ? std::optional(value) : std::nullopt;
}

}  // namespace

Error beyondSize(const std::string& what, int side, std::optional<Span> span) {
  return {Error::Kind::Limit,
          what + (side > 0 ? " is too large" : " is too small") + " to hold: it needs more than " +
              std::to_string(kMaxDigits) + " digits.",
          span};
}

Error needsLongNumber(const std::string& what, std::optional<Span> span) {
  return {
      Error::Kind::Limit,
      what + " needs numbers of more than " + std::to_string(kMaxDigits) + " digits on the way, which is the limit.",
      span};
}

int64_t bitsOf(const Rational& value) { return std::max(bitLength(value.get_num()), bitLength(value.get_den())); }

int64_t workOfProduct(int64_t bits) {
  constexpr int64_t kOverhead = 100;
  const auto words = static_cast<uint64_t>(bits / 64);
  // A long multiplication takes about words^1.5 products of machine words.
  return kOverhead + static_cast<int64_t>(words << (std::bit_width(words) / 2));
}

int64_t workOfFractions(const Rational& a, const Rational& b) {
  const int64_t cancelled = std::min({bitsOf(a), bitsOf(b), std::max(bitLength(a.get_den()), bitLength(b.get_den()))});
  return workOfProduct(bitsOf(a) + bitsOf(b)) + kProductsPerGcd * (workOfProduct(cancelled) - workOfProduct(0));
}

std::optional<Rational> exactPower(const Rational& base, const Integer& exponent) {
  if (exponent == 0) return Rational(1);
  if (bitsOf(base) == 1) return exponent % 2 == 0 ? Rational(abs(base)) : base;
  const Scale size = std::max(scaleOf(base.get_num()), scaleOf(base.get_den()));
  if (abs(exponent) * toInteger(size) > toInteger(kMaxBits * kBit)) return std::nullopt;
  const int64_t count = toInt64(abs(exponent));
  const Rational result(power(base.get_num(), count), power(base.get_den(), count));
  return exponent > 0 ? result : Rational(1 / result);
}

std::optional<Rational> exactFactorial(const Integer& value) {
  // n! is above (n/4)ⁿ, so this refuses a factorial that is sure to be too long without computing it.
  if (value * toInteger(bitLength(value) - 3) > toInteger(kMaxBits)) return std::nullopt;
  return ifShort(Rational(factorial(value)));
}

std::optional<Rational> exactRising(const Rational& x, const Integer& count) {
  const Integer& den = x.get_den();
  if (count * toInteger(bitLength(abs(x.get_num()) + count * den)) > toInteger(kMaxBits)) return std::nullopt;
  return Rational(steppedProduct(x.get_num(), den, count), power(den, toInt64(count)));
}

std::optional<Rational> exactBinomial(const Rational& n, const Integer& m) {
  if (!isWhole(n)) {
    const auto top = exactRising(n - m + 1, m);
    return top ? ifShort(*top / factorial(m)) : std::nullopt;
  }
  const Integer upper = n < 0 ? Integer(m - n.get_num() - 1) : n.get_num();
  if (m > upper) return Rational(0);
  const Integer lower = std::min<Integer>(m, upper - m);
  // The coefficient is at least (upper/lower)^lower, so this refuses one that is sure to be too long.
  if (lower > 0 && lower * toInteger(bitLength(upper / lower) - 1) > toInteger(kMaxBits)) return std::nullopt;
  Integer size;
  if (bitLength(upper) < 32) {
    mpz_bin_uiui(size.get_mpz_t(), upper.get_ui(), lower.get_ui());
  } else {
    size = steppedProduct(upper, -1, lower) / factorial(lower);
  }
  return ifShort(Rational(n < 0 && m % 2 != 0 ? Integer(-size) : size));
}

std::optional<Rational> exactRoot(const Rational& value, const Integer& degree) {
  if (bitsOf(value) == 1) return value;
  if (degree > toInteger(bitsOf(value))) return std::nullopt;
  Rational root;
  if (mpz_root(root.get_den_mpz_t(), value.get_den_mpz_t(), degree.get_ui()) == 0) return std::nullopt;
  if (mpz_root(root.get_num_mpz_t(), value.get_num_mpz_t(), degree.get_ui()) == 0) return std::nullopt;
  return root;
}

std::optional<Rational> exactLog(const Rational& value, const Rational& base) {
  constexpr int kHighestRoot = 64;
  const Rational large = value < 1 ? Rational(1 / value) : value;
  const int sign = (value < 1) == (base < 1) ? 1 : -1;
  for (int degree = 1; degree <= kHighestRoot; ++degree) {
    const auto root = exactRoot(base < 1 ? Rational(1 / base) : base, degree);
    if (!root) continue;
    Integer rest;
    const Integer count(mpz_remove(rest.get_mpz_t(), large.get_num_mpz_t(), root->get_num_mpz_t()));
    if (rest == 1 && exactPower(*root, count) == large) return Ratio(sign * count, degree).reduced();
  }
  return std::nullopt;
}

}  // namespace cfscope
