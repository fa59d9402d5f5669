// Symbolic forms of real numbers. A form is a quotient of two polynomials with algebraic coefficients. Their variables
// are "atoms": values such as π or log 2 that are treated as symbols. Equal forms have equal values, but different
// forms may have equal values too.
#pragma once

#include <map>

#include "exact/decider.h"

namespace cfscope {

using AtomId = size_t;
/// A root of higher degree than this is not treated as an algebraic number, but as a symbol like π.
constexpr int kHighestRadical = 1000;
/// A product of powers of atoms (values treated as symbols, such as π or log 2). It maps each atom to its exponent. An
/// exponent is whole unless its atom is positive, or is e^(it) for a real t.
using Monomial = std::map<AtomId, Rational>;
/// A polynomial in symbols such as π, for example √2·π² + 3. It maps each monomial to its algebraic coefficient.
using Combination = std::map<Monomial, NumberId>;

struct AtomForm {
  Combination num;
  /// The denominator, whose value is never zero.
  Combination den;
};

/// Does arithmetic on symbolic fractions, such as (π + 1)/log 2. Throws OutOfReach if one gets too many summands.
class Forms {
 public:
  /// The symbol for the imaginary unit i, whose square is −1.
  static constexpr AtomId kImaginary = 0;

  Forms(Numbers& numbers, Decider& decider, ProofBudget& budget)
      : numbers_(numbers), decider_(decider), budget_(budget) {}

  /// Returns a new atom, which is a symbol for use in polynomials. If `base` is given, the atom stands for that
  /// positive value: with u for 1 + π, the root √(1 + π) can be written u^(1/2).
  AtomId newAtom(bool positive, std::optional<AtomForm> base = std::nullopt);
  AtomForm atom(AtomId atom, const Rational& exponent = 1);
  AtomForm constant(NumberId algebraic);

  AtomForm sum(const AtomForm& a, const AtomForm& b);
  AtomForm product(const AtomForm& a, const AtomForm& b);
  AtomForm scaled(const AtomForm& a, const Rational& factor) { return product(a, constant(numbers_.rational(factor))); }
  AtomForm difference(const AtomForm& a, const AtomForm& b) { return sum(a, scaled(b, -1)); }
  AtomForm quotient(const AtomForm& a, const AtomForm& b) { return product(a, {b.den, b.num}); }
  AtomForm power(const AtomForm& a, const Integer& exponent);
  /// Returns the root of a positive value that is a single product of powers of positive symbols, as 4π² has the square
  /// root 2π. Returns nothing for any other value, such as π + 1.
  std::optional<AtomForm> rootOfTerm(const AtomForm& a, const Integer& degree);

  /// Simplifies the fraction `a` by dropping the summands whose coefficients are proven zero. If the numerator is
  /// proven to be one monomial times the denominator, cancels the denominator: (2π² + 2π)/(π + 1) becomes 2π.
  AtomForm tidied(const AtomForm& a);
  /// Returns the value of `a` if it contains no symbol such as π, and otherwise nothing. It does not simplify `a`
  /// first.
  std::optional<NumberId> constantIn(const AtomForm& a);
  bool provesZero(const AtomForm& a) { return tidied(a).num.empty(); }

 private:
  struct Atom {
    bool positive = false;
    std::optional<AtomForm> base;
  };

  void addTerm(Combination& sum, const Monomial& monomial, NumberId coefficient);
  Combination product(const Combination& a, const Combination& b);
  Combination simplified(const Combination& a);
  AtomForm withRootsReduced(const Combination& a);

  Numbers& numbers_;
  Decider& decider_;
  ProofBudget& budget_;
  std::vector<Atom> atoms_{1};
};

}  // namespace cfscope
