// Compiles a syntax tree into a plan.
#pragma once

#include "cfscope/expression.h"
#include "core/task.h"
#include "language/parser.h"

namespace cfscope {

/// Compiles the tree and returns it with its plan as an Expression. The positions in the tree refer to `text`.
Task<Expression> compile(std::string text, Parsed parsed);

/// Returns `parsed` with notes added about the typed numbers, such as the fraction that a decimal seems to round, a
/// repeat in a list of terms, or an angle that looks like degrees.
Parsed withInsights(Parsed parsed);

}  // namespace cfscope
