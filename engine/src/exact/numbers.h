// Real numbers as a graph of operations, with the root bound of those that are algebraic.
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
  /// The value; or the degree of a Root; or for cos(πr), r.
  Rational constant{};
  /// Of a Call: an expression for the engine, in which a, b and so on are the inputs.
  std::string text{};

  bool algebraic = true;
  /// It is U/L for algebraic integers whose conjugates are all at most this large.
  Scale upper = 0;
  Scale lower = 0;
  /// For the root of a polynomial, its degree.
  int64_t degree = 0;
};

/// Equal operations on equal inputs are one number. The caller has made sure that each is defined.
class Numbers {
 public:
  explicit Numbers(ProofBudget& budget) : budget_(budget) {}

  const Number& operator[](NumberId id) const { return numbers_[id]; }
  /// The value, if it is rational on its face.
  std::optional<Rational> asRational(NumberId id) const;

  NumberId rational(const Rational& value);
  NumberId sum(NumberId a, NumberId b);
  NumberId product(NumberId a, NumberId b);
  NumberId inverse(NumberId a);
  NumberId power(NumberId a, const Integer& exponent);
  NumberId root(NumberId a, int64_t degree);
  NumberId cosPi(const Rational& multiple);
  /// Coefficients start with the constant one. `text` picks the root.
  NumberId polynomialRoot(const Terms& coefficients, const std::string& text);
  NumberId call(const std::string& text, std::vector<NumberId> inputs);

  /// At most the degree of the field that an algebraic number lies in; nothing if that is beyond all use.
  std::optional<int64_t> degreeOf(NumberId id);
  /// If an algebraic number is not zero, it is at least 2 to the minus this (Burnikel, Funke, Mehlhorn, Schirra and
  /// Schmitt, 2001).
  std::optional<int64_t> separationBits(NumberId id);

 private:
  NumberId add(Number number);
  /// Takes the rational out of x + r.
  std::pair<std::optional<NumberId>, Rational> withoutOffset(NumberId id) const;

  ProofBudget& budget_;
  std::vector<Number> numbers_;
  /// The constant is in two parts, since comparing fractions takes products.
  std::map<std::tuple<Number::Op, std::vector<NumberId>, Integer, Integer, std::string>, NumberId> known_;
};

}  // namespace cfscope
