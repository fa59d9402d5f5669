// Writes grids, tables, workings and formulas as LaTeX. The output is for pdflatex, and needs no package but amsmath.
#pragma once

#include "model/draw/math.h"
#include "model/text/table.h"
#include "model/view/grid_view.h"
#include "model/view/lagrange_view.h"
#include "model/view/working.h"

namespace cfscope {

/// Returns the grid as the paper lays it out, with input terms along the top and output terms down the right. With two
/// inputs, the input terms go down the left instead. A grid too large for a page of the article class is split into
/// several arrays, starting from the right.
std::string gridLatex(const GridView& view);
/// Returns the polynomial of Lagrange's method, and Horner's table for the term that the step produces.
std::string hornerLatex(const LagrangeView& view);
/// Returns the working with one paragraph for each of its lines. A chain of equations may break where it would run off
/// the page.
std::string workingLatex(const WorkedStep& working);
/// Returns the table, split into several that each fit a page. An empty cell gets room to write in, and a long number
/// continues over several lines. Throws Error if one number would fill a page.
std::string tableLatex(const Table& table);
/// Returns the matrix with every digit, for LaTeX's text mode. If it is wider than `room` points, it is written as
/// running text, as in "(1, 2; 3, 4)".
std::string matrixLatex(const Matrix& matrix, double room);
/// Escapes text for LaTeX's text mode, so that none of it can act as a command. A long word gets places where it may
/// break. A character that pdflatex lacks becomes "?".
std::string escapeLatex(std::string_view text);

/// Returns the mathematics for LaTeX's math mode. It needs amsmath.
std::string latexOf(const Math& math);

}  // namespace cfscope
