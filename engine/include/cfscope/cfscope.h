// The main header of cfscope, a library for exact arithmetic on continued fractions. The arithmetic is R. W. Gosper's,
// as M. J. Collins extended it in "Transcendental Functions on Continued Fractions", which these comments call "the
// paper". Start with evaluate() to get a result, or with Stepper to watch each step.
#pragma once

#include "cfscope/algebra.h"
#include "cfscope/best.h"
#include "cfscope/evaluate.h"
#include "cfscope/expression.h"
#include "cfscope/format.h"
#include "cfscope/formula.h"
#include "cfscope/help.h"
#include "cfscope/polynomial.h"
#include "cfscope/series.h"
#include "cfscope/stepper.h"
#include "cfscope/verdict.h"
