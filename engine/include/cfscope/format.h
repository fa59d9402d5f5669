// Writes numbers, intervals, continued fractions and matrices as text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cfscope/terms.h"

namespace cfscope {

/// Returns the value in lowest terms, as ASCII: "3/2", "-4", "inf" or "-inf".
std::string toString(const Ratio& value);
/// Returns text such as "[9/2, 5)". An end that is not included has a round bracket.
std::string formatInterval(const Interval& interval);
/// Returns text such as "[3; 7, 16]", or "[3; 7, 16, ...]" if `goesOn` says that more terms follow.
std::string formatTerms(std::span<const Integer> terms, bool goesOn);
/// Returns text such as "[1; (3, 10, 3, 2)]", with the repeating terms in round brackets.
std::string formatPeriodic(std::span<const Integer> terms, Period period);

/// The leading digits that all numbers in an interval share.
struct SettledDigits {
  /// The digits, with any sign and point. The text is empty if not even the integer part is shared.
  std::string text;
  /// True if all the places that were asked for are shared.
  bool complete = false;
};
/// Returns the digits that all numbers in a finite interval share, truncated toward zero, up to `places` after the
/// point.
SettledDigits settledDigits(const Interval& interval, size_t places, Base base = 10);

/// Returns an integer as text for display, not for parsing. It has a true minus sign (−), and a number of more than
/// `maxDigits` digits loses its middle, as in "123456…789".
std::string abbreviate(const Integer& value, size_t maxDigits = 24);
/// Returns a fraction as text for display, with its numerator and denominator each abbreviated. Infinity is "∞".
std::string abbreviate(const Ratio& value, size_t maxDigits = 24);
/// Returns UTF-8 text with its middle replaced by "…" if it has more than `maxCharacters` code points.
std::string elide(std::string_view text, size_t maxCharacters);
std::string subscript(int64_t value);
std::string superscript(int64_t value);

/// Returns the function that the matrix stands for, as one would write it: "x/2", "1 + xy/3" or "(3x + 2)/(3x + 1)".
std::string formula(const Matrix& matrix, size_t maxDigits = 24);

}  // namespace cfscope
