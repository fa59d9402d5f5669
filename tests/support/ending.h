// For tests with and without GoogleTest.
#pragma once

#include "cfscope/evaluate.h"

namespace cfscope {

inline std::string endingOf(const Result& result) { return result.ending ? result.ending->message : ""; }

}  // namespace cfscope
