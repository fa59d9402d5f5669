// A rational expression in k, as in [2;(1,2k,1)] and bounds(2-1/k, 2+1/k).
#pragma once

#include <string>
#include <vector>

#include "language/parser.h"
#include "plan/label.h"

namespace cfscope {

class Pattern {
 public:
  /// The letter k itself.
  Pattern() = default;
  Pattern(const Rational& constant, Label text);

  Label label{"k"};

  /// Becomes `node` applied to this and, if it has two operands, to `right`. Throws if the node is no
  /// rational operation.
  void apply(const SyntaxNode& node, const Pattern* right);
  /// Nothing if the value is too large to hold. Throws if it is undefined.
  std::optional<Rational> at(const Integer& k) const;
  /// Equal for patterns that are written alike.
  std::string identity() const;

 private:
  enum class Op { K, Constant, Negate, Add, Subtract, Multiply, Divide, Power, Factorial, Floor, Ceil, Abs };
  struct Instruction {
    Op op = Op::K;
    Rational constant;
    Span span;
  };
  static Op opOf(const SyntaxNode& node);
  static std::optional<Rational> run(const Instruction& step, const Rational& a, const Rational& b, const Integer& k);

  /// In postfix order.
  std::vector<Instruction> program_{1};
};

}  // namespace cfscope
