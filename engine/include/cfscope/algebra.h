// Exact answers, together with the evaluation that can use them.
#pragma once

#include "cfscope/evaluate.h"
#include "cfscope/findings.h"
