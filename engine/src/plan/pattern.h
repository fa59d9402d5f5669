// An expression in a variable, as in [2;(1,2k,1)], sum(1/k!) and polyroot(x^3-2).
#pragma once

#include <string>
#include <vector>

#include "plan/builder.h"

namespace cfscope {

class Pattern {
 public:
  /// By how many operands they take: none, one from Negate, two from Add.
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
    /// Of a Constant, which need not be rational.
    std::shared_ptr<const Form> value;
    std::optional<Span> span;
  };

  /// The variable itself.
  explicit Pattern(const std::string& letter = "k") : label(Formula::symbol(letter)), variable(letter), program_(1) {}
  Pattern(const Form& constant, std::optional<Span> span = std::nullopt);  // NOLINT(google-explicit-constructor)
  Pattern(int whole);                                                      // NOLINT(google-explicit-constructor)

  Formula label;
  /// Empty for a constant.
  std::string variable;

  /// The operation on this and, if it has two operands, on `right`. Errors in it will point at `span`.
  Pattern apply(Op op, const Pattern* right = nullptr, std::optional<Span> span = std::nullopt) const;
  /// Throws unless it is a constant.
  const Form& constant() const;
  /// Throws unless every constant in it is plainly rational.
  const Pattern& rational() const;
  /// For a rational pattern. Nothing if the value is too large to hold. Throws if it is undefined.
  std::optional<Rational> at(const Integer& k, Budget* budget = nullptr) const;
  /// Equal for patterns that are written alike.
  std::string identity(Builder& builder) const;

  /// Calls visit(instruction, left, right) from the leaves up. A lone operand is `right`.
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
  /// In postfix order.
  std::vector<Instruction> program_;
};

/// The error for what a pattern does at this k.
Error errorAt(const std::string& what, const Integer& k, std::optional<Span> span);
/// For an argument that is negative or not whole.
Error errorOfFactorial(const Rational& argument, const Integer& k, std::optional<Span> span);

// So that a built-in series can be written as in a book.
inline Pattern operator+(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Add, &b); }
inline Pattern operator-(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Subtract, &b); }
inline Pattern operator*(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Multiply, &b); }
inline Pattern operator/(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Divide, &b); }
inline Pattern raised(const Pattern& a, const Pattern& b) { return a.apply(Pattern::Op::Power, &b); }
inline Pattern factorialOf(const Pattern& a) { return a.apply(Pattern::Op::Factorial); }

}  // namespace cfscope
