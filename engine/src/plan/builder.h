// The Builder does arithmetic on subexpressions and adds the resulting nodes to a plan. It fuses the arithmetic into as
// few machines as it can: (2x + 1)/(y − 3) becomes one machine with the inputs x and y.
#pragma once

#include <array>

#include "plan/tower.h"

namespace cfscope {

/// A subexpression that need not have a node of its own yet. Its value is top/bottom, a bihomographic function of at
/// most two nodes, x = inputs[0] and y = inputs[1].
struct Form {
  /// The coefficients of 1, x, y and xy, in that order. Bit 0 of the index stands for x, and bit 1 for y.
  using Row = std::array<Integer, 4>;

  std::vector<PlanId> inputs;
  Row top{};
  Row bottom{};
  /// The value, if compiling shows it to be rational. There may still be `inputs`, as in [1;2,3] + 1, and they are then
  /// finite continued fractions.
  std::optional<Rational> exact;
  Formula label;
  /// The part of the user's text to point at if the denominator `bottom` turns out to be zero. Empty if this
  /// subexpression has no division that can fail.
  std::optional<Origin> divides{};

  /// True if the subexpression is just one node, written with no arithmetic on it: true for e, but false for 2e/2.
  bool bare = false;

  bool is(int value) const { return exact && *exact == value; }
  Form named(Formula name) const;
};

class Builder {
 public:
  explicit Builder(Plan& plan) : plan_(plan) {}

  /// The part of the user's text that is being built. New nodes record it, and errors point at it.
  Origin origin;
  /// Limits the work on polynomials while one expression is compiled, or while one function is reduced.
  Budget budget = kPolynomialBudget;
  /// Limits the total work on finite sums, products and continued fractions, to about a second.
  Budget loopBudget{900'000'000, "This is past the limit on work for sums and products that end. Take fewer terms."};

  const Plan& plan() const { return plan_; }
  void keepClosedForm(std::function<std::optional<ClosedForm>()> find) { plan_.closedForm = std::move(find); }
  Form constant(const Rational& value);
  /// Wraps an existing node of the plan as a Form, so that the arithmetic below can take it as an operand.
  Form of(PlanId id);
  /// Adds the node to the plan, or finds an equal one there, and returns it as an operand for further arithmetic.
  /// `identity` tells apart nodes that cannot be compared directly (see Plan::add).
  Form add(PlanNode node, Formula label, const std::string& identity = "");
  PlanId addAsItIs(PlanNode node) { return plan_.add(std::move(node)); }
  /// Returns the id of a node that computes the subexpression `form`. If that is just an existing node, none is added.
  PlanId node(const Form& form);

  Form negate(const Form& a) const;
  Form sum(const Form& a, const Form& b);
  Form difference(const Form& a, const Form& b);
  Form product(const Form& a, const Form& b);
  Form quotient(const Form& a, const Form& b);
  /// Raises `base` to a whole power by repeated squaring.
  Form power(const Form& base, int64_t exponent);
  Form square(const Form& base) { return power(base, 2); }
  /// Gives the subexpression a node of its own, and returns it as an operand. Later arithmetic then reads that node,
  /// instead of being merged into its matrix.
  Form sealed(const Form& form);

  /// Gives the subexpression a node of its own, as sealed() does, and makes formulas show it as `letter`.
  Form lettered(const Form& form, const std::string& letter);

  /// Adds a node that calls `function` on `argument`. `n` is the function's degree, base or order, if it has one.
  Form apply(const Primitive& function, const Form& argument, int64_t n = 0);
  /// Adds level 1 of a tower and returns it as an operand. Formulas show it as a letter, such as y₁, that stands for
  /// `value`. Pass no argument if the levels have only one input. Two towers share a node only if they have the same
  /// `identity` and argument.
  Form tower(Tower tower, const std::optional<Form>& argument, const std::string& identity, const Formula& value);
  /// Returns `value`, and records a second way to compute it: if its node ends undecided, the run tries `function` of
  /// `arguments` instead.
  Form withFallback(const Form& value, const Primitive& function, const std::vector<Form>& arguments);

 private:
  enum class Operator { Add, Multiply, Divide };
  Form combine(Operator op, Form a, Form second);
  bool bottomCannotVanish(const Form& form) const;
  void tidy(Form& form, bool inLowestTerms);

  Plan& plan_;
  /// Limits the arithmetic on long numbers, so that a text full of them is refused quickly.
  Budget longArithmetic_{500 * kMaxBits, "There is too much arithmetic on very long numbers."};
};

}  // namespace cfscope
