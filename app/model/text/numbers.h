// Rough numbers for labels and plots. Nothing here decides anything about a value.
#pragma once

#include <string>

#include "cfscope/interval.h"

namespace cfscope {

enum class Rounding { Nearest, Up };

/// Two significant digits of a finite value of any size: "0.0089", "4.2e−5", "1e−500". The value is
/// first multiplied by 2 to the power `extraBits`. `typeset` chooses the true minus sign.
std::string scientific(const Ratio& value, Rounding rounding = Rounding::Nearest, bool typeset = true,
                       double extraBits = 0);
/// Clamped to what a float can hold.
double toDouble(const Ratio& value);
double log2Of(const Integer& value);
/// To `places` decimal places, rounded down or up, without trailing zeros.
std::string decimal(const Ratio& value, size_t places, bool up);
/// To the nearest, without trailing zeros.
std::string fixedPoint(double value, size_t places);
/// The fraction if it has at most `maxCharacters`, else a decimal that ends in "…".
std::string legible(const Ratio& value, size_t maxCharacters = 11);
/// "12,345"
std::string withCommas(size_t count);
/// "1 term", "5 terms"
std::string countOf(size_t count, const std::string& noun);

}  // namespace cfscope
