// Real numbers as a graph of operations. Each algebraic number carries the data for its root bound: the least size that
// it can have if it is not zero.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "cfscope/terms.h"
#include "exact/proof_budget.h"

namespace cfscope {

using NumberId = size_t;

struct Number {
  enum class Op { Rational, Sum, Product, Inverse, Root, Call };
  Op op = Op::Rational;
  std::vector<NumberId> inputs{};
  /// Depends on `op`: for Rational it is the value, for Root the degree, and for a Call that computes cos(πr) it is r.
  Rational constant{};
  /// If `op` is Call, the expression that gives the value, such as "exp(a)". Its letters a, b and so on are `inputs`.
  std::string text{};

  bool algebraic = true;
  /// An algebraic number is U/L for two algebraic integers U and L. `upper` bounds the logarithm of the size of every
  /// conjugate of U, and `lower` does the same for L.
  Scale upper = 0;
  Scale lower = 0;
  /// For a number made by Numbers::polynomialRoot, the degree of its polynomial. Otherwise 0.
  int64_t degree = 0;
};

/// Makes and owns the numbers. The same operation on the same inputs always gives the same id. The caller must make
/// sure that each operation is defined, for example that a divisor is not zero.
class Numbers {
 public:
  explicit Numbers(ProofBudget& budget) : budget_(budget) {}

  const Number& operator[](NumberId id) const { return numbers_[id]; }
  /// Returns the value if the number is stored as a rational. It proves nothing, so √2·√2 gives no value.
  std::optional<Rational> asRational(NumberId id) const;

  NumberId rational(const Rational& value);
  NumberId sum(NumberId a, NumberId b);
  NumberId product(NumberId a, NumberId b);
  NumberId inverse(NumberId a);
  NumberId power(NumberId a, const Integer& exponent);
  NumberId root(NumberId a, int64_t degree);
  NumberId cosPi(const Rational& multiple);
  /// Returns a root of the polynomial with these coefficients, which start with the constant one. `text` is the
  /// expression that the engine evaluates for it, and so says which root is meant.
  NumberId polynomialRoot(const Terms& coefficients, const std::string& text);
  NumberId call(const std::string& text, std::vector<NumberId> inputs);

  /// Returns an upper bound on the degree of a field that contains this algebraic number, or nothing if the bound is
  /// too large to be of use.
  std::optional<int64_t> degreeOf(NumberId id);
  /// Returns the root bound b: if this algebraic number is not zero, its size is at least 2^−b (Burnikel, Funke,
  /// Mehlhorn, Schirra and Schmitt, 2001). Returns nothing if the number is not algebraic, or b is too large to use.
  std::optional<int64_t> separationBits(NumberId id);

 private:
  NumberId add(Number number);
  /// Splits a number x + r, where r is rational, into x and r. A rational has no x, and any other number has r = 0.
  std::pair<std::optional<NumberId>, Rational> withoutOffset(NumberId id) const;

  ProofBudget& budget_;
  std::vector<Number> numbers_;
  /// Finds the id of a number that was made before. The key holds `constant` as a numerator and a denominator, since
  /// comparing fractions would take multiplications.
  std::map<std::tuple<Number::Op, std::vector<NumberId>, Integer, Integer, std::string>, NumberId> known_;
};

}  // namespace cfscope
