// A syntax tree in mathematical notation.
#pragma once

#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {

/// From the labels of the node's children, and its entry if it has one.
Label labelOf(const SyntaxNode& node, const std::vector<Label>& parts, const Function* function);

}  // namespace cfscope
