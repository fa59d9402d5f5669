// A syntax tree in mathematical notation.
#pragma once

#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {

/// From the labels of the node's children, and its entry if it has one.
Formula labelOf(const SyntaxNode& node, const std::vector<Formula>& parts, const Function* function);

}  // namespace cfscope
