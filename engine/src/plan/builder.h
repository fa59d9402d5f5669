// Arithmetic on subexpressions that fuses them into as few machines as it can.
#pragma once

#include <array>

#include "plan/plan.h"

namespace cfscope {

/// A subexpression that is not yet a node: a bihomographic function of at most two nodes.
struct Form {
  /// Indexed by the inputs that a coefficient multiplies: 1, x, y, xy.
  using Polynomial = std::array<Integer, 4>;

  std::vector<PlanId> inputs;
  Polynomial top{};
  Polynomial bottom{};
  /// The value, where it is plainly rational. There may be inputs all the same: finite fractions.
  std::optional<Rational> exact;
  Label label;
  /// The division inside that may meet a pole, if there is one.
  std::optional<Origin> divides;

  bool is(int value) const { return exact && *exact == value; }
  Form named(Label name) const;
};

class Builder {
 public:
  explicit Builder(Plan& plan) : plan_(plan) {}

  /// Stamped on the nodes made from now on, and blamed for errors.
  Origin origin;

  const Plan& plan() const { return plan_; }
  Form constant(const Rational& value);
  Form of(PlanId id);
  Form add(PlanNode node, Label label, const std::string& identity = "");
  /// Makes the form a node, unless it only stands for one.
  PlanId node(const Form& form);

  Form negate(const Form& a) const;
  Form sum(const Form& a, const Form& b);
  Form difference(const Form& a, const Form& b);
  Form product(const Form& a, const Form& b);
  Form quotient(const Form& a, const Form& b);
  /// By squaring.
  Form power(const Form& base, int64_t exponent);

  /// A node of this kind that reads the argument.
  Form apply(PlanNode::Kind kind, const Form& argument, Label label, int64_t n = 0);
  /// Level 1 of a series.
  Form tower(const Series& series, const Form& argument, const std::string& identity = "");

 private:
  enum class Operator { Add, Multiply, Divide };
  Form combine(Operator op, Form a, Form second);
  Form sealed(const Form& form);
  bool bottomCannotVanish(const Form& form) const;
  void tidy(Form& form);
  /// Counts arithmetic on long numbers, so that a text full of them is refused quickly.
  void charge(int64_t bits, int64_t weight);

  Plan& plan_;
  int64_t work_ = 0;
};

}  // namespace cfscope
