// Polynomials with integer coefficients, their real roots, and Lagrange's method for the continued fraction of a root.
#pragma once

#include <string>
#include <vector>

#include "cfscope/budget.h"
#include "cfscope/interval.h"

namespace cfscope {

/// The limit on work with polynomials. One unit is a multiplication of two machine words, so the whole budget takes
/// about a tenth of a second.
constexpr Budget kPolynomialBudget{
    60'000'000,
    "This is past the limit on work with polynomials and series: they are too many or too long, or have roots that "
    "are too close together."};

struct Polynomial {
  /// Entry i is the coefficient of xⁱ. The last entry is never 0, so the zero polynomial has no entries.
  std::vector<Integer> coefficients;

  Polynomial() = default;
  explicit Polynomial(std::vector<Integer> lowestFirst);

  /// Returns the degree, or −1 for the zero polynomial.
  int degree() const { return static_cast<int>(coefficients.size()) - 1; }
  /// Returns the coefficient of this power of x, or 0 if the polynomial has no such power.
  Integer operator[](int power) const { return power >= 0 && power <= degree() ? coefficients[power] : Integer(0); }
  Integer leading() const { return (*this)[degree()]; }
  /// Returns the length in bits of the longest coefficient.
  int64_t bits() const;
  /// Returns the greatest common divisor of the coefficients.
  Integer content() const;
  /// Returns the sum of the absolute values of the coefficients.
  Integer sumOfSizes() const;
  bool operator==(const Polynomial&) const = default;

  Integer at(const Integer& x) const;
  /// Returns the sign of P(x) as −1, 0 or 1. Requires a finite x.
  int signAt(const Ratio& x) const { return sgn(scaledAt(x)); }
  /// Returns P(x) · x.den^degree, which is an integer with the same sign as P(x).
  Integer scaledAt(const Ratio& x) const;
  /// Estimates the work, in the units of kPolynomialBudget, of evaluating the polynomial at a number of `xBits` bits.
  int64_t workAt(int64_t xBits) const;
  /// Returns P(x + k), computed by Horner's scheme.
  Polynomial shiftedBy(const Integer& k) const;
  /// Returns xᵈ·P(1/x), where d is the degree. This has the same coefficients in reverse order.
  Polynomial reversed() const;
  Polynomial derivative() const;
  /// Returns the polynomial as ASCII text that the parser accepts, such as "x^3-8x-10".
  std::string text() const;
};

Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Integer& factor, const Polynomial& a);
/// Returns the exact quotient. Requires that b divides a.
Polynomial operator/(const Polynomial& a, const Polynomial& b);
/// Returns the greatest common divisor of a and b. It includes the integer factor that all their coefficients share,
/// and its leading coefficient is positive. Requires that b is not zero.
Polynomial commonFactor(const Polynomial& a, const Polynomial& b);

/// One real root of a polynomial that has no repeated root. This is also the state of Lagrange's method, which finds
/// the root's continued fraction by calling floor() and produce() in turn.
struct PolynomialRoot {
  Polynomial polynomial;
  /// Either the root itself as a point, or an interval that has this root, and no other, strictly inside it.
  Interval range;
  /// The polynomial's sign between range.lo and the root.
  int signBelow = 0;

  /// Returns the sign of root − value, as −1, 0 or 1.
  int compare(const Ratio& value) const;
  /// Returns ⌊scale·root⌋, found by closing in on the place where the polynomial changes sign. Throws Error if the
  /// budget runs out.
  Integer floor(const Integer& scale, Budget& budget) const;
  /// Replaces the root by its tail 1/(root − term), which is a root of xᵈ·P(term + 1/x). Requires that `term` is the
  /// floor of the root, and that the root is not an integer.
  void produce(const Integer& term);
};

/// Returns the distinct real roots in rising order, each with a finite range. Requires a polynomial that is not zero.
/// Throws Error if the budget runs out.
std::vector<PolynomialRoot> realRoots(const Polynomial& polynomial, Budget& budget);

}  // namespace cfscope
