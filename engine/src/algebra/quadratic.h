// Quadratic irrationals: writes one as (p + √d)/q, finds the period of its terms, and solves Pell's equation.
#pragma once

#include "cfscope/findings.h"
#include "exact/field.h"

namespace cfscope {

/// Returns an algebraic number as (p + √d)/q, if it can be proven to be a quadratic irrational. May throw Pending or
/// OutOfReach.
std::optional<Quadratic> quadraticForm(Field& field, const ProofBudget& budget, NumberId number);
/// If `findings` has a quadratic, adds its period, and for √d also the least solution of Pell's equation.
Task<> findPeriod(Findings& findings);

/// Returns the equation that the number solves, such as "z² − z − 1 = 0".
std::string equationOf(const Quadratic& quadratic);

}  // namespace cfscope
