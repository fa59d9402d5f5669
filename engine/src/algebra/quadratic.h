// Quadratic irrationals: their form, their period and Pell's equation.
#pragma once

#include "cfscope/findings.h"
#include "exact/field.h"

namespace cfscope {

/// Of an algebraic number, if it can be proven one. May throw Pending or OutOfReach.
std::optional<Quadratic> quadraticForm(Field& field, const ProofBudget& budget, NumberId number);
/// Adds the period, and for √D Pell's solution, to findings that have a quadratic.
Task<> findPeriod(Findings& findings);

/// "z² − z − 1 = 0"
std::string equationOf(const Quadratic& quadratic);

}  // namespace cfscope
