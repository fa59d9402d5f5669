// Includes the search for exact answers by algebra (findings.h), and the evaluation that can use them (evaluate.h).
#pragma once

#include "cfscope/evaluate.h"
#include "cfscope/findings.h"
