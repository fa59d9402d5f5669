// LaTeX for pdflatex, with amsmath as the only package.
#pragma once

#include "model/draw/math.h"
#include "model/text/table.h"
#include "model/view/grid_view.h"
#include "model/view/lagrange_view.h"
#include "model/view/working.h"

namespace cfscope {

/// The grid as the paper sets it: input terms along the top, output terms down the right. With two inputs
/// those stand down the left. One that is too large for an article's page comes in pieces, from the right.
std::string gridLatex(const GridView& view);
/// The polynomial, and its table for the term that the step produces.
std::string hornerLatex(const LagrangeView& view);
/// A paragraph for each line of words, and its chains broken where they would leave the page.
std::string workingLatex(const WorkedStep& working);
/// In pieces that each fit a page. An empty cell has room to write in, and a long number goes on over several lines.
/// Throws Error if one number would fill a page.
std::string tableLatex(const Table& table);
/// For text mode, with every digit. A matrix that is wider than `room` points is written as running text.
std::string matrixLatex(const Matrix& matrix, double room);
/// For text mode. Whatever the text, it stays text, and a long word can be broken. A character
/// that pdflatex lacks becomes "?".
std::string escapeLatex(std::string_view text);

/// For math mode, with amsmath.
std::string latexOf(const Math& math);

}  // namespace cfscope
