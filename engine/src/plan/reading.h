// How a piece of the syntax tree is shown, so that users can see how their text was read.
#pragma once

#include "language/parser.h"
#include "plan/label.h"

namespace cfscope {

/// `parts` are the labels of its children.
Label labelOf(const SyntaxNode& node, const std::vector<Label>& parts);
/// √2, |x|, exp(1/2)
Label labelOfCall(const std::string& name, const std::vector<Label>& arguments);

}  // namespace cfscope
