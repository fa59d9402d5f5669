// Fractions that are written out level by level and end in dots.
#pragma once

#include <vector>

#include "language/lexer.h"

namespace cfscope {

/// 2+1/(5+1/(3+...)), its LaTeX, and the one-line 2+\frac{1}{5+}\frac{1}{3} become lists of terms.
std::vector<Token> listNestedFractions(std::vector<Token> tokens, Remarks& remarks);

}  // namespace cfscope
