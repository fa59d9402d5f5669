// Arithmetic and functions on exact real values.
#pragma once

#include <map>

#include "exact/forms.h"
#include "exact/lattice.h"

namespace cfscope {

/// A real number, held in two ways. `number` can be enclosed, which proves that two values differ. `form` is symbolic,
/// and can prove that two values are equal.
struct Exact {
  NumberId number = 0;
  AtomForm form{};
  /// Set if a root bound has just proven this value rational. It is the original number minus that rational, which is
  /// the difference that was proven zero.
  std::optional<NumberId> witness{};
};

/// Computes with Exact values. Each function requires its argument to be inside its domain, and may throw Pending or
/// OutOfReach. A new exponential, logarithm or angle is written in terms of earlier ones if a relation can be guessed
/// and then proven. Otherwise it becomes an atom: a new symbol in the forms.
class Field {
 public:
  Field(ProofBudget& budget, Calculator calculator)
      : numbers(budget),
        decider(numbers, budget, calculator),
        relations(decider, budget),
        forms_(numbers, decider, budget) {}

  Numbers numbers;
  Decider decider;
  Relations relations;

  Exact rational(const Rational& value);
  Exact algebraic(NumberId number);
  /// Returns the built-in function `name` of these arguments, using only the fact that equal arguments give equal
  /// values.
  Exact opaque(const std::string& name, const std::vector<Exact>& arguments);
  std::optional<Rational> asRational(const Exact& x) const { return numbers.asRational(x.number); }
  int sign(const Exact& x) { return decider.sign(x.number); }

  Exact sum(const Exact& a, const Exact& b);
  Exact product(const Exact& a, const Exact& b);
  Exact scaled(const Exact& a, const Rational& factor) { return product(a, rational(factor)); }
  Exact plus(const Exact& a, const Rational& amount) { return sum(a, rational(amount)); }
  Exact square(const Exact& a) { return product(a, a); }
  Exact difference(const Exact& a, const Exact& b) { return sum(a, scaled(b, -1)); }
  Exact quotient(const Exact& a, const Exact& b);
  /// Returns a^exponent. Requires a > 0, unless the exponent is whole.
  Exact power(const Exact& a, const Rational& exponent);
  Exact floor(const Exact& x);

  // The functions from here to angleOf are defined in transcendentals.cpp.
  Exact pi();
  Exact e();
  Exact exp(const Exact& x);
  Exact log(const Exact& x);
  std::pair<Exact, Exact> cosAndSin(const Exact& angle);
  /// Returns the angle of the point (x, y). Requires x > 0.
  Exact angleOf(const Exact& x, const Exact& y);

 private:
  /// A logarithm or an angle met earlier, in terms of which later ones may be written. `size` is its value.
  struct Generator {
    Exact size;
    /// For a logarithm, x is e^size. For an angle that was found from a point, (x, y) is that point.
    Exact x{};
    Exact y{};
    /// The atom that stands for e^(i·size). Set for an angle that is not π and was not found from a point.
    std::optional<AtomId> turn{};
    /// False if `size` is known to be a sum of rational multiples of the other generators.
    bool independent = true;
  };
  /// A sum of rational multiples of generators.
  using Multiples = std::vector<std::pair<Generator, Rational>>;

  template <typename Build>
  Exact make(NumberId number, Build form);
  Exact settled(NumberId number, const AtomForm& form);
  Exact atomFor(NumberId number);
  NumberId called(const std::string& name, const std::vector<Exact>& arguments);
  AtomForm rootForm(const Exact& a, const Integer& degree);

  std::vector<Multiples> guesses(NumberId number, const std::vector<Generator>& generators);
  std::optional<Multiples> express(const Exact& x, const std::vector<Generator>& generators);
  Exact total(const Multiples& multiples);
  AtomForm direction(const Exact& x, const Exact& y, int sense);
  std::optional<AtomForm> turnOf(const Generator& angle, const Rational& multiple);
  template <typename Test>
  bool holds(Test test);

  Forms forms_;
  std::map<NumberId, Exact> atoms_;
  std::vector<AtomId> radicands_;
  /// The most recent values that are not algebraic. rootForm checks whether one of them is the root that it needs.
  std::vector<Exact> recent_;
  std::vector<std::pair<std::string, std::vector<Exact>>> calls_;
  std::vector<Generator> logarithms_;
  std::vector<Generator> angles_;
};

/// Returns the Exact for `number`, with the form that calling `form` builds. If that form grows too large, the number
/// becomes a new atom instead.
template <typename Build>
Exact Field::make(NumberId number, Build form) {
  if (numbers[number].algebraic) return algebraic(number);
  try {
    return settled(number, form());
  } catch (const OutOfReach&) {
    return atomFor(number);
  }
}

/// Returns test(), or false if the test throws OutOfReach.
template <typename Test>
bool Field::holds(Test test) {
  try {
    return test();
  } catch (const OutOfReach&) {
    return false;
  }
}

}  // namespace cfscope
