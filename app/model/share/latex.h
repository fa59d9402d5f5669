// LaTeX for pdflatex, with amsmath as the only package.
#pragma once

#include "model/view/grid_view.h"

namespace cfscope {

/// The grid as the paper sets it: input terms along the top, output terms down the right.
std::string gridLatex(const GridView& view);
/// For math mode.
std::string matrixLatex(const Matrix& matrix);
/// For text mode. Whatever the text, it stays text; a character that pdflatex lacks becomes "?".
std::string escapeLatex(std::string_view text);

}  // namespace cfscope
