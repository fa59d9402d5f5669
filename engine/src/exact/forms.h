// Quotients of polynomials in transcendental atoms, with algebraic coefficients. Equal forms have equal values;
// that forms differ proves nothing.
#pragma once

#include <map>

#include "exact/decider.h"

namespace cfscope {

using AtomId = size_t;
/// A root of higher degree than this is an atom.
constexpr int kHighestRadical = 1000;
/// The exponent of each atom. It is whole unless the atom is positive, or is e^(it) for a real t.
using Monomial = std::map<AtomId, Rational>;
using Combination = std::map<Monomial, NumberId>;

struct AtomForm {
  Combination num;
  /// Its value is never zero.
  Combination den;
};

/// Throws OutOfReach for a form with too many terms.
class Forms {
 public:
  /// The atom whose square is −1.
  static constexpr AtomId kImaginary = 0;

  Forms(Numbers& numbers, Decider& decider, ProofBudget& budget)
      : numbers_(numbers), decider_(decider), budget_(budget) {}

  /// An atom with `base` stands for that positive value, so that it can have roots.
  AtomId newAtom(bool positive, std::optional<AtomForm> base = std::nullopt);
  AtomForm atom(AtomId atom, const Rational& exponent = 1);
  AtomForm constant(NumberId algebraic);

  AtomForm sum(const AtomForm& a, const AtomForm& b);
  AtomForm product(const AtomForm& a, const AtomForm& b);
  AtomForm scaled(const AtomForm& a, const Rational& factor) { return product(a, constant(numbers_.rational(factor))); }
  AtomForm difference(const AtomForm& a, const AtomForm& b) { return sum(a, scaled(b, -1)); }
  AtomForm quotient(const AtomForm& a, const AtomForm& b) { return product(a, {b.den, b.num}); }
  AtomForm power(const AtomForm& a, const Integer& exponent);
  /// Of a positive value, if it is one term whose atoms are all positive.
  std::optional<AtomForm> rootOfTerm(const AtomForm& a, const Integer& degree);

  /// Without the terms that prove to be zero, and as a constant if it proves to be one.
  AtomForm tidied(const AtomForm& a);
  /// Of a form that is a constant on its face.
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
