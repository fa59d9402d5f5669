// Arithmetic on continued fractions, after R. W. Gosper and M. J. Collins.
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
