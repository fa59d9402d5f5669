// Polynomials with whole coefficients, their real roots, and Lagrange's method.
#pragma once

#include <string>
#include <vector>

#include "cfscope/budget.h"
#include "cfscope/interval.h"

namespace cfscope {

/// The unit is a product of two words, so this is about a tenth of a second.
constexpr Budget kPolynomialBudget{
    60'000'000,
    "This is past the limit on work with polynomials and series: they are too many or too long, or have roots that "
    "are too close together."};

struct Polynomial {
  /// The constant first. The last is not 0, so zero has none.
  std::vector<Integer> coefficients;

  Polynomial() = default;
  explicit Polynomial(std::vector<Integer> lowestFirst);

  /// −1 for zero.
  int degree() const { return static_cast<int>(coefficients.size()) - 1; }
  /// 0 for a power that it does not have.
  Integer operator[](int power) const { return power >= 0 && power <= degree() ? coefficients[power] : Integer(0); }
  Integer leading() const { return (*this)[degree()]; }
  int64_t bits() const;
  /// Of the coefficients: their greatest common divisor, and the sum of their sizes.
  Integer content() const;
  Integer sumOfSizes() const;
  bool operator==(const Polynomial&) const = default;

  Integer at(const Integer& x) const;
  /// Requires a finite x.
  int signAt(const Ratio& x) const { return sgn(scaledAt(x)); }
  /// The value times the denominator to the power of the degree.
  Integer scaledAt(const Ratio& x) const;
  /// The work of one value at a number of this many bits.
  int64_t workAt(int64_t xBits) const;
  /// P(x + k), by Horner's table.
  Polynomial shiftedBy(const Integer& k) const;
  /// xᵈ·P(1/x)
  Polynomial reversed() const;
  Polynomial derivative() const;
  /// In ASCII that reads back: "x^3-8x-10".
  std::string text() const;
};

Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Integer& factor, const Polynomial& a);
/// Requires that b divides a.
Polynomial operator/(const Polynomial& a, const Polynomial& b);
/// With the common factor of all coefficients in it, and a positive leading one. Requires that b is not zero.
Polynomial commonFactor(const Polynomial& a, const Polynomial& b);

/// One real root of a polynomial that has no repeated root. It is also the state of Lagrange's method.
struct PolynomialRoot {
  Polynomial polynomial;
  /// A point; or it has the root strictly inside, and no other.
  Interval range;
  /// The polynomial's sign between range.lo and the root.
  int signBelow = 0;

  /// The sign of root − value.
  int compare(const Ratio& value) const;
  /// ⌊scale·root⌋, found by closing in on the change of sign. Throws Error if that is too much work.
  Integer floor(const Integer& scale, Budget& budget) const;
  /// Becomes 1/(root − term), a root of xᵈ·P(term + 1/x). Requires the floor, and a root that is not whole.
  void produce(const Integer& term);
};

/// In rising order, with finite ranges. Requires a polynomial that is not zero. Throws Error if it is too much work.
std::vector<PolynomialRoot> realRoots(const Polynomial& polynomial, Budget& budget);

}  // namespace cfscope
