// Arithmetic and functions on exact real values.
#pragma once

#include <map>

#include "exact/forms.h"
#include "exact/lattice.h"

namespace cfscope {

/// A real number, held in two ways. `number` can be evaluated to any precision, which can prove that two values differ.
/// `form` is a formula in symbols such as π, which can prove that two values are equal.
struct Exact {
  NumberId number = 0;
  AtomForm form{};
  /// Set if this value has just been proven to equal a rational r, by showing that (value − r) is too small to be
  /// anything but zero. It is that difference, kept so that the proof can say how small.
  std::optional<NumberId> witness{};
};

/// Computes with Exact values. Each function requires its argument to be inside its domain, and may throw Pending or
/// OutOfReach. A new exponential, logarithm or angle is written in terms of earlier ones if a relation can be guessed
/// and then proven, as in log 6 = log 2 + log 3. Otherwise it becomes a new symbol.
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
  /// Returns the value of the built-in function `name` as a symbol about which nothing is known, except that equal
  /// arguments give the same symbol. That is enough to prove f(x) − f(x) = 0.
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
    /// If this is a logarithm, x is the number whose logarithm it is. If it is the angle of a point, (x, y) is that
    /// point.
    Exact x{};
    Exact y{};
    /// The symbol that stands for e^(it), where t is this angle. Empty for a logarithm, for π and for the angle of a
    /// point.
    std::optional<AtomId> turn{};
    /// False if this logarithm or angle is a known sum of rational multiples of the others, as log 6 = log 2 + log 3
    /// is.
    bool independent = true;
  };
  /// A sum of rational multiples of logarithms, or of angles, that were met earlier, such as 2·log 2 + (log 3)/2.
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
  /// The most recent values that are not algebraic. Before it makes a new symbol for a root, rootForm checks whether
  /// one of these already equals that root.
  std::vector<Exact> recent_;
  std::vector<std::pair<std::string, std::vector<Exact>>> calls_;
  std::vector<Generator> logarithms_;
  std::vector<Generator> angles_;
};

/// Pairs `number` with its symbolic formula, which calling `form` builds. If that formula grows too large, the number
/// becomes a new symbol instead.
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
