// What the names in a syntax tree stand for, and the tree in mathematical notation.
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

/// Null if the node is no name, or the caller has given that name a meaning of their own.
const Function* entryOf(const Parsed& parsed, const SyntaxNode& node);
/// The k of a pattern, or the x of a polynomial.
bool isVariable(const Parsed& parsed, const SyntaxNode& node);

/// From the labels of the node's children.
Formula labelOf(const Parsed& parsed, const SyntaxNode& node, const std::vector<Formula>& parts);
Formula labelOfTree(const Parsed& parsed, size_t root);

}  // namespace cfscope
