// Computes the exact value of a node of a syntax tree from the exact values of its children.
#pragma once

#include "cfscope/findings.h"
#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {

/// Appends to `syntax` the nodes that the parser would make for this number. The last of them is the root.
void appendNumber(Syntax& syntax, const Rational& value, Span span);

class Interpreter {
 public:
  Interpreter(const Parsed& parsed, ProofBudget& budget, Facts facts);

  Field field;
  bool wentBeyondElementary = false;

  /// Returns the exact value of node `index`. `operands` holds the value of each child, where that is known. Throws
  /// OutOfReach if the node has no exact value, as 1.58... has none, and may throw Undefined or Pending.
  Meaning interpret(size_t index, const std::vector<std::optional<Exact>>& operands);

 private:
  Exact operation(const SyntaxNode& node, Operands x);
  Exact named(const SyntaxNode& node, Operands x);
  Exact fraction(Operands x, size_t periodLength);
  bool usesFactsOf(const Function& entry);
  Meaning fromPlan(const Function& entry, size_t index);
  Exact loop(const Function& entry, const SyntaxNode& node);
  Integer limitOfLoop(size_t index);
  Exact valueAt(size_t index, const Integer& k);

  const Parsed& parsed_;
  ProofBudget& budget_;
  Facts facts_;
  std::optional<Expression> alone_;
  /// How many more nodes may be evaluated in the current finite sum, product or continued fraction. The whole loop is
  /// one step of a proof, which cannot pause, so it must be short.
  int64_t nodesLeftInLoop_ = 0;
};

}  // namespace cfscope
