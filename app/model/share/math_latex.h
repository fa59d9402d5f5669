// A tree of mathematics as LaTeX.
#pragma once

#include "model/draw/math.h"

namespace cfscope {

/// For math mode, with amsmath.
std::string latexOf(const Math& math);

}  // namespace cfscope
