// Numbers, fractions and matrices as text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cfscope/terms.h"

namespace cfscope {

/// In lowest terms: "3/2", "-4", "inf" or "-inf".
std::string toString(const Ratio& value);
/// "[9/2, 5)": an end that is not included has a round bracket.
std::string formatInterval(const Interval& interval);
/// "[3; 7, 16]", or "[3; 7, ...]" if it goes on.
std::string formatTerms(std::span<const Integer> terms, bool goesOn);
/// "[1; (3, 10, 3, 2)]"
std::string formatPeriodic(std::span<const Integer> terms, Period period);

/// The digits that all of a finite interval shares, truncated toward zero, up to `places` after the point.
struct SettledDigits {
  /// Empty if even the integer part is open.
  std::string text;
  bool complete = false;
};
SettledDigits settledDigits(const Interval& interval, size_t places, Base base = 10);

/// For reading rather than parsing: a true minus sign, and "123456…789" beyond `maxDigits`.
std::string abbreviate(const Integer& value, size_t maxDigits = 24);
/// The same for a fraction, with ∞.
std::string abbreviate(const Ratio& value, size_t maxDigits = 24);
/// Cuts the middle out of UTF-8 text that is longer than this.
std::string elide(std::string_view text, size_t maxCharacters);
std::string subscript(int64_t value);
std::string superscript(int64_t value);

/// The whole matrix as one would write it: "x/2", "1 + xy/3", "(3x + 2)/(3x + 1)".
std::string formula(const Matrix& matrix, size_t maxDigits = 24);

}  // namespace cfscope
