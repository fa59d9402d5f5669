// Arithmetic on polynomials with integer coefficients.
#include "cfscope/polynomial.h"

#include <algorithm>
#include <optional>

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// Returns p divided by the gcd of its coefficients, with the sign that makes the leading coefficient positive.
Polynomial primitivePart(Polynomial p) {
  const Integer content = p.content() * sgn(p.leading());
  for (Integer& coefficient : p.coefficients) coefficient /= content;
  return p;
}

/// Returns a/b if that is a polynomial with integer coefficients, and otherwise nothing.
std::optional<Polynomial> exactQuotient(const Polynomial& a, const Polynomial& b) {
  std::vector<Integer> rest = a.coefficients;
  std::vector<Integer> quotient(std::max(a.degree() - b.degree() + 1, 0));
  for (size_t i = quotient.size(); i-- > 0;) {
    quotient[i] = rest[i + b.degree()] / b.leading();
    for (int j = 0; j <= b.degree(); ++j) rest[i + j] -= quotient[i] * b.coefficients[j];
    if (rest[i + b.degree()] != 0) return std::nullopt;
  }
  return Polynomial(std::move(rest)).degree() < 0 ? std::optional(Polynomial(std::move(quotient))) : std::nullopt;
}

}  // namespace

Polynomial::Polynomial(std::vector<Integer> lowestFirst) : coefficients(std::move(lowestFirst)) {
  while (!coefficients.empty() && coefficients.back() == 0) coefficients.pop_back();
}

int64_t Polynomial::bits() const {
  int64_t longest = 0;
  for (const Integer& coefficient : coefficients) longest = std::max(longest, bitLength(coefficient));
  return longest;
}

Integer Polynomial::content() const {
  Integer common = 0;
  for (const Integer& coefficient : coefficients) common = gcd(common, coefficient);
  return common;
}

Integer Polynomial::sumOfSizes() const {
  Integer sum = 0;
  for (const Integer& coefficient : coefficients) sum += abs(coefficient);
  return sum;
}

Integer Polynomial::at(const Integer& x) const {
  Integer value = 0;
  for (size_t i = coefficients.size(); i-- > 0;) {
    value *= x;
    value += coefficients[i];
  }
  return value;
}

Integer Polynomial::scaledAt(const Ratio& x) const {
  Integer value = 0;
  Integer scale = 1;
  for (size_t i = coefficients.size(); i-- > 0; scale *= x.den) value = value * x.num + coefficients[i] * scale;
  return value;
}

int64_t Polynomial::workAt(int64_t xBits) const {
  // GMP multiplies long numbers in less than quadratic time, so the estimate counts at most this many words of x.
  constexpr int64_t kLongFactor = 128;
  return degree() * ((bits() + degree() * xBits / 2) / 64 * std::min(xBits / 64 + 1, kLongFactor) + 40);
}

Polynomial Polynomial::shiftedBy(const Integer& k) const {
  Polynomial result = *this;
  std::vector<Integer>& c = result.coefficients;
  for (int row = 0; row < degree(); ++row) {
    for (int i = degree() - 1; i >= row; --i) mpz_addmul(c[i].get_mpz_t(), k.get_mpz_t(), c[i + 1].get_mpz_t());
  }
  return result;
}

Polynomial Polynomial::reversed() const { return Polynomial(std::vector(coefficients.rbegin(), coefficients.rend())); }

Polynomial Polynomial::derivative() const {
  std::vector<Integer> slopes;
  for (int i = 1; i <= degree(); ++i) slopes.emplace_back(i * coefficients[i]);
  return Polynomial(std::move(slopes));
}

std::string Polynomial::text() const {
  std::string all;
  for (int i = degree(); i >= 0; --i) {
    const Integer& c = coefficients[i];
    if (c == 0) continue;
    if (c < 0 || !all.empty()) all += c < 0 ? "-" : "+";
    if (i == 0 || abs(c) != 1) all += Integer(abs(c)).get_str();
    if (i > 0) all += i == 1 ? "x" : "x^" + std::to_string(i);
  }
  return all.empty() ? "0" : all;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  std::vector<Integer> sum;
  for (int i = 0; i <= std::max(a.degree(), b.degree()); ++i) sum.emplace_back(a[i] + b[i]);
  return Polynomial(std::move(sum));
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  std::vector<Integer> product(a.coefficients.size() + b.coefficients.size());
  for (int i = 0; i <= a.degree(); ++i) {
    for (int j = 0; j <= b.degree(); ++j) product[i + j] += a.coefficients[i] * b.coefficients[j];
  }
  return Polynomial(std::move(product));
}

Polynomial operator*(const Integer& factor, const Polynomial& a) { return Polynomial(std::vector{factor}) * a; }

Polynomial operator/(const Polynomial& a, const Polynomial& b) {
  auto quotient = exactQuotient(a, b);
  ensure(quotient.has_value(), "a polynomial does not divide another");
  return std::move(*quotient);
}

/// Uses the heuristic of Char, Geddes and Gonnet. Both polynomials are evaluated at a large integer B, and the digits
/// in base B of the gcd of the two values are taken as the coefficients of a guess. A guess that divides both
/// polynomials is the answer. Otherwise B is raised, and a large enough B always succeeds.
Polynomial commonFactor(const Polynomial& a, const Polynomial& b) {
  const Integer content = gcd(a.content(), b.content());
  if (a.degree() < 0) return content * primitivePart(b);
  if (a.degree() == 0 || b.degree() == 0) return Polynomial(std::vector{content});
  const Polynomial first = primitivePart(a);
  const Polynomial second = primitivePart(b);
  for (int64_t places = std::min(first.bits(), second.bits()) + 8;; places *= 2) {
    const Integer point = shifted(1, places);
    std::vector<Integer> digits;
    for (Integer rest = gcd(first.at(point), second.at(point)); rest != 0;) {
      Integer above = shifted(rest + point / 2, -places);
      digits.emplace_back(rest - shifted(above, places));
      rest = std::move(above);
    }
    const Polynomial guess = primitivePart(Polynomial(std::move(digits)));
    if (exactQuotient(first, guess) && exactQuotient(second, guess)) return content * guess;
  }
}

}  // namespace cfscope
