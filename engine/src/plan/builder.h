// Arithmetic on subexpressions that fuses them into as few machines as it can.
#pragma once

#include <array>

#include "plan/tower.h"

namespace cfscope {

/// A subexpression that is not yet a node: a bihomographic function of at most two nodes.
struct Form {
  /// Indexed by the inputs that a coefficient multiplies: 1, x, y, xy.
  using Row = std::array<Integer, 4>;

  std::vector<PlanId> inputs;
  Row top{};
  Row bottom{};
  /// The value, where it is plainly rational. There may be inputs all the same: finite fractions.
  std::optional<Rational> exact;
  Formula label;
  /// The division inside that may meet a pole, if there is one.
  std::optional<Origin> divides{};

  /// It is a node as that was written, with no arithmetic on it: e, but not 2e/2.
  bool bare = false;

  bool is(int value) const { return exact && *exact == value; }
  Form named(Formula name) const;
};

class Builder {
 public:
  explicit Builder(Plan& plan) : plan_(plan) {}

  /// Stamped on the nodes made from now on, and blamed for errors.
  Origin origin;
  /// For the polynomials of one expression, or of one reduction.
  Budget budget = kPolynomialBudget;
  /// For all the sums, products and fractions that end: about a second.
  Budget loopBudget{900'000'000, "This is past the limit on work for sums and products that end. Take fewer terms."};

  const Plan& plan() const { return plan_; }
  void keepClosedForm(std::function<std::optional<ClosedForm>()> find) { plan_.closedForm = std::move(find); }
  Form constant(const Rational& value);
  Form of(PlanId id);
  Form add(PlanNode node, Formula label, const std::string& identity = "");
  PlanId addAsItIs(PlanNode node) { return plan_.add(std::move(node)); }
  /// Makes the form a node, unless it only stands for one.
  PlanId node(const Form& form);

  Form negate(const Form& a) const;
  Form sum(const Form& a, const Form& b);
  Form difference(const Form& a, const Form& b);
  Form product(const Form& a, const Form& b);
  Form quotient(const Form& a, const Form& b);
  /// By squaring.
  Form power(const Form& base, int64_t exponent);
  Form square(const Form& base) { return power(base, 2); }
  /// Keeps a subexpression as a machine of its own.
  Form sealed(const Form& form);

  /// Gives the value a letter in formulas, and a machine of its own.
  Form lettered(const Form& form, const std::string& letter);

  Form apply(const Primitive& function, const Form& argument, int64_t n = 0);
  /// Level 1 of a tower, which has no argument if its levels have one input. Only towers with the same
  /// `identity` are taken for one. Its label is its letter, which stands for `value`.
  Form tower(Tower tower, const std::optional<Form>& argument, const std::string& identity, const Formula& value);
  /// Where `value`, a function's node, ends undecided, `function` of the arguments is tried in its place.
  Form withFallback(const Form& value, const Primitive& function, const std::vector<Form>& arguments);

 private:
  enum class Operator { Add, Multiply, Divide };
  Form combine(Operator op, Form a, Form second);
  bool bottomCannotVanish(const Form& form) const;
  void tidy(Form& form, bool inLowestTerms);

  Plan& plan_;
  /// Arithmetic on long numbers is counted, so that a text full of them is refused quickly.
  Budget longArithmetic_{500 * kMaxBits, "There is too much arithmetic on very long numbers."};
};

}  // namespace cfscope
