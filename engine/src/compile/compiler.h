// A syntax tree to a plan.
#pragma once

#include "cfscope/expression.h"
#include "core/task.h"
#include "language/parser.h"

namespace cfscope {

/// The tree's positions refer to `text`.
Task<Expression> compile(std::string text, Parsed parsed);

/// What typed numbers tell by themselves: the fraction behind one, a pattern in its terms, an angle in degrees.
/// Adds them to its notes.
Parsed withInsights(Parsed parsed);

}  // namespace cfscope
