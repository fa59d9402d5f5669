#include "plan/exact.h"

#include <algorithm>

namespace cfscope {

Error tooLargeToHold(const std::string& what, std::optional<Span> span) {
  return {Error::Kind::Limit,
          what + " is too large to hold: it needs more than " + std::to_string(kMaxDigits) + " digits.", span};
}

int64_t bitsOf(const Rational& value) { return std::max(bitLength(value.get_num()), bitLength(value.get_den())); }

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
  if (value * toInteger(bitLength(value) - 1) > toInteger(kMaxBits)) return std::nullopt;
  return Rational(factorial(value));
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
