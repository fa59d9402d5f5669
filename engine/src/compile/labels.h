// Looks up the names in a syntax tree, and turns its nodes into labels: formulas in mathematical notation.
#pragma once

#include "cfscope/expression.h"
#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {

template <typename Value>
const Value* findDefinition(const std::map<std::string, Value>& definitions, const std::string& name) {
  for (const auto& [spelling, value] : definitions) {
    if (lowerCase(spelling) == name) return &value;
  }
  return nullptr;
}

/// Returns the built-in function or constant that the node names. Returns null if it names none, or if the caller's
/// Definitions give that name another meaning.
const Function* entryOf(const Parsed& parsed, const SyntaxNode& node);
/// Returns true if the node is the k of a pattern or the x of a polynomial.
bool isVariable(const Parsed& parsed, const SyntaxNode& node);

/// Returns the label of a node, given the labels of its children in `parts`.
Formula labelOf(const Parsed& parsed, const SyntaxNode& node, const std::vector<Formula>& parts);
Formula labelOfTree(const Parsed& parsed, size_t root);

}  // namespace cfscope
