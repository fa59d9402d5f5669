// Symbolic forms of real numbers. A form is a quotient of two polynomials with algebraic coefficients. Their variables
// are "atoms": values such as π or log 2 that are treated as symbols. Equal forms have equal values, but different
// forms may have equal values too.
#pragma once

#include <map>

#include "exact/decider.h"

namespace cfscope {

using AtomId = size_t;
/// A root of higher degree than this is not treated as an algebraic number, but as an atom.
constexpr int kHighestRadical = 1000;
/// A product of powers of atoms, as the exponent of each atom. An exponent is whole unless its atom is positive, or is
/// e^(it) for a real t.
using Monomial = std::map<AtomId, Rational>;
/// A polynomial in atoms, as the algebraic coefficient of each monomial.
using Combination = std::map<Monomial, NumberId>;

struct AtomForm {
  Combination num;
  /// The denominator, whose value is never zero.
  Combination den;
};

/// Does arithmetic on forms. Throws OutOfReach if a form gets too many terms.
class Forms {
 public:
  /// The atom i, whose square is −1.
  static constexpr AtomId kImaginary = 0;

  Forms(Numbers& numbers, Decider& decider, ProofBudget& budget)
      : numbers_(numbers), decider_(decider), budget_(budget) {}

  /// Returns a new atom. If `base` is given, the atom stands for that positive value, so that a root of the value can
  /// be written as a fractional power of the atom.
  AtomId newAtom(bool positive, std::optional<AtomForm> base = std::nullopt);
  AtomForm atom(AtomId atom, const Rational& exponent = 1);
  AtomForm constant(NumberId algebraic);

  AtomForm sum(const AtomForm& a, const AtomForm& b);
  AtomForm product(const AtomForm& a, const AtomForm& b);
  AtomForm scaled(const AtomForm& a, const Rational& factor) { return product(a, constant(numbers_.rational(factor))); }
  AtomForm difference(const AtomForm& a, const AtomForm& b) { return sum(a, scaled(b, -1)); }
  AtomForm quotient(const AtomForm& a, const AtomForm& b) { return product(a, {b.den, b.num}); }
  AtomForm power(const AtomForm& a, const Integer& exponent);
  /// Returns the root of a positive value whose form is a single term with only positive atoms. Returns nothing for any
  /// other form.
  std::optional<AtomForm> rootOfTerm(const AtomForm& a, const Integer& degree);

  /// Returns the form without the terms whose coefficients are proven zero. If the numerator is proven to be one term
  /// times the denominator, returns just that term.
  AtomForm tidied(const AtomForm& a);
  /// Returns the value of a form that has no atoms, and otherwise nothing. It does not simplify the form first.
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
