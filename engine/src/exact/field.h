// Arithmetic and functions on exact real values.
#pragma once

#include <map>

#include "exact/forms.h"
#include "exact/lattice.h"

namespace cfscope {

/// One real in two ways: the number tells it from others, and the form proves it equal to them.
struct Exact {
  NumberId number = 0;
  AtomForm form{};
  /// For a rational that a root bound has just proven: the difference that was found to be zero.
  std::optional<NumberId> witness{};
};

/// Each function requires its argument to be inside its domain, and may throw Pending or OutOfReach. A new
/// exponential, logarithm or angle is expressed by earlier ones if a relation can be guessed and then proven, and
/// otherwise becomes an atom.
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
  /// The engine's function of this name, of which nothing more is known.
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
  /// Of a positive value, unless the exponent is whole.
  Exact power(const Exact& a, const Rational& exponent);
  Exact floor(const Exact& x);

  // In transcendentals.cpp
  Exact pi();
  Exact e();
  Exact exp(const Exact& x);
  Exact log(const Exact& x);
  std::pair<Exact, Exact> cosAndSin(const Exact& angle);
  /// The angle of the point (x, y), for x > 0.
  Exact angleOf(const Exact& x, const Exact& y);

 private:
  /// A logarithm and its exponential, or an angle and its direction.
  struct Generator {
    Exact size;
    /// The exponential; or for an angle that came from a point, that point.
    Exact x{};
    Exact y{};
    /// For other angles but π, the atom that is e^(i·size).
    std::optional<AtomId> turn{};
    /// False if it is a known combination of the others.
    bool independent = true;
  };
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
  /// The latest values that are not algebraic, among which a root is looked for.
  std::vector<Exact> recent_;
  std::vector<std::pair<std::string, std::vector<Exact>>> calls_;
  std::vector<Generator> logarithms_;
  std::vector<Generator> angles_;
};

/// A form that grows too large gives way to an atom.
template <typename Build>
Exact Field::make(NumberId number, Build form) {
  if (numbers[number].algebraic) return algebraic(number);
  try {
    return settled(number, form());
  } catch (const OutOfReach&) {
    return atomFor(number);
  }
}

/// A test that is out of reach has failed.
template <typename Test>
bool Field::holds(Test test) {
  try {
    return test();
  } catch (const OutOfReach&) {
    return false;
  }
}

}  // namespace cfscope
