// A Pattern is an expression in one variable, such as the 2k in [2;(1,2k,1)], the 1/k! in sum(1/k!), or the x^3-2 in
// polyroot(x^3-2).
#pragma once

#include <string>
#include <vector>

#include "plan/builder.h"

namespace cfscope {

class Pattern {
 public:
  /// The order matters. Operations before Negate take no operand, those from Negate to Abs take one, and those from Add
  /// on take two.
  enum class Op {
    Variable,
    Constant,
    Negate,
    Factorial,
    Floor,
    Ceil,
    Abs,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Binomial
  };
  struct Instruction {
    Op op = Op::Variable;
    /// The value of a Constant instruction. It need not be rational.
    std::shared_ptr<const Form> value;
    std::optional<Span> span;
  };

  /// Makes the pattern that is just the variable.
  explicit Pattern(const std::string& letter = "k") : label(Formula::symbol(letter)), variable(letter), program_(1) {}
  Pattern(const Form& constant, std::optional<Span> span = std::nullopt);  // NOLINT(google-explicit-constructor)
  Pattern(int whole);                                                      // NOLINT(google-explicit-constructor)

  Formula label;
  /// The name of the variable, or empty if the pattern is a constant.
  std::string variable;

  /// Returns the pattern that applies `op` to this one, with `right` as the second operand if `op` takes two. Errors in
  /// that operation will point at `span`.
  Pattern apply(Op op, const Pattern* right = nullptr, std::optional<Span> span = std::nullopt) const;
  /// Returns the value of a pattern that is a single constant. Throws for any other pattern.
  const Form& constant() const;
  /// Returns this pattern, after checking that every constant in it is known to be rational. Throws if one is not.
  const Pattern& rational() const;
  /// Returns the value at k, or nothing if it is too large to hold. Throws if it is undefined there. Requires a pattern
  /// that passes rational().
  std::optional<Rational> at(const Integer& k, Budget* budget = nullptr) const;
  /// Returns a key that is the same for patterns that are written alike, so that they can share a node of the plan.
  std::string identity(Builder& builder) const;

  /// Evaluates the pattern from the leaves up, by calling visit(instruction, left, right) with the results for each
  /// instruction's operands. An operation with one operand receives it as `right`.
  template <typename Value, typename Visit>
  Value fold(Visit visit) const {
    std::vector<Value> stack;
    const auto pop = [&](bool wanted) {
      if (!wanted) return Value();
      Value top = std::move(stack.back());
      stack.pop_back();
      return top;
    };
    for (const Instruction& step : program_) {
      Value right = pop(step.op >= Op::Negate);
      Value left = pop(step.op >= Op::Add);
      stack.push_back(visit(step, std::move(left), std::move(right)));
    }
    return pop(true);
  }

 private:
  /// The instructions, in postfix order.
  std::vector<Instruction> program_;
};

/// Returns a domain error with the message "<what> at k = <k>."
Error errorAt(const std::string& what, const Integer& k, std::optional<Span> span);
/// Returns the error for a factorial in a pattern whose argument, at this k, is negative or not whole.
Error errorOfFactorial(const Rational& argument, const Integer& k, std::optional<Span> span);

// These operators let the code write the term of a built-in series as an ordinary formula.
inline Pattern operator+(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Add, &b); }
inline Pattern operator-(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Subtract, &b); }
inline Pattern operator*(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Multiply, &b); }
inline Pattern operator/(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Divide, &b); }
inline Pattern raised(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Power, &b); }
inline Pattern factorialOf(const Pattern& a) { return a.apply(Pattern::Op::Factorial); }

}  // namespace cfscope
