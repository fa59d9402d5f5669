// What each node of a syntax tree means as an exact value.
#pragma once

#include "cfscope/findings.h"
#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {

/// Adds a tree that is this number, as the parser would make it.
void appendNumber(Syntax& syntax, const Rational& value, Span span);

class Interpreter {
 public:
  Interpreter(const Parsed& parsed, ProofBudget& budget, Facts facts);

  Field field;
  bool wentBeyondElementary = false;

  /// `operands` has the value of each child that has one. Throws OutOfReach for a node that has no exact value, such as
  /// one that is known only so far, and may throw Undefined or Pending.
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
  /// A loop is one step of a proof, so it must be short.
  int64_t nodesLeftInLoop_ = 0;
};

}  // namespace cfscope
