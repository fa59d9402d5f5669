// For tests with and without GoogleTest.
#pragma once

#include "cfscope/evaluate.h"

namespace cfscope {

inline std::string endingOf(const Result& result) { return result.ending ? result.ending->message : ""; }

/// What a message asserts of the value, if anything. A division by zero makes it undefined.
inline std::string verdictIn(const std::string& message) {
  for (std::string verdict : {"undefined", "diverges", "too large", "too small"}) {
    if (message.find(verdict == "diverges" ? verdict : "is " + verdict) != std::string::npos) return verdict;
  }
  return message.find("ivision by zero") == std::string::npos ? "" : "undefined";
}

}  // namespace cfscope
