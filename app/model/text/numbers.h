// Formats numbers for labels and plots, often approximately. No proof or term ever depends on these functions.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <span>
#include <string>

#include "cfscope/matrix.h"

namespace cfscope {

/// The direction in which to round the absolute value: Up is away from zero, and Down is towards zero.
enum class Rounding { Nearest, Up, Down };

/// Returns a finite value of any size to two significant digits: "0.0089", "4.2e−5", "1e−500". The value is first
/// multiplied by 2 to the power `extraBits`. With `typeset` the minus sign is "−", and otherwise the ASCII "-".
std::string scientific(const Ratio& value, Rounding rounding = Rounding::Nearest, bool typeset = true,
                       double extraBits = 0);
/// Returns an approximation whose magnitude, unless it is 0, is clamped between 2⁻¹⁰⁰ and 2¹⁰⁰ so that it fits a float.
double toDouble(const Ratio& value);
/// Returns log2 of the absolute value, which is −∞ for 0.
double log2Of(const Integer& value);
double log2Of(const Ratio& value);
/// Converts a Scale, which is a base-2 logarithm, to an approximate number of decimal digits.
inline int64_t decimalDigits(Scale scale) { return scale * 3 / (10 * kBit); }
/// A value above 2¹⁷, about 10⁵, is shown with fewer decimal places.
constexpr Scale kLargeValue = 17 * kBit;
Ratio powerOfTen(int64_t exponent);
/// Returns the value rounded down or up to `places` decimal places, without trailing zeros.
std::string decimal(const Ratio& value, size_t places, bool up);
/// Returns whether the value can be written exactly with at most this many places after the point.
inline bool endsWithin(const Ratio& value, size_t places, Base base = 10) {
  return (value * power(base, static_cast<int64_t>(places))).isWhole();
}
/// Returns the value rounded to the nearest at `places` decimal places, without trailing zeros.
std::string fixedPoint(double value, size_t places);
/// Returns the value as a fraction if that takes at most `maxCharacters`. Otherwise returns an approximation, usually a
/// decimal that ends in "…".
std::string legible(const Ratio& value, size_t maxCharacters = 11);
/// Returns the number in full if it has at most `maxDigits` digits, and otherwise in a form such as "2.36e12" that is
/// about that long.
std::string sized(const Integer& value, size_t maxDigits);
bool fitsWhole(const Integer& value, size_t maxDigits);
bool allFitWhole(std::span<const Integer> values, size_t maxDigits);
/// Replaces a leading ASCII hyphen with the minus sign "−", for showing a number on screen.
inline std::string withTrueMinus(const std::string& text) {
  return text.starts_with('-') ? "−" + text.substr(1) : text;
}
/// Pass this as `maxDigits` to have numbers written in full: no number has so many digits.
constexpr size_t kAllDigits = size_t{1} << 28;
inline std::string inFull(const Integer& value) { return withTrueMinus(value.get_str()); }
/// Puts a negative number in brackets, so that it can be written as a factor: "−3" becomes "(−3)".
inline std::string asFactor(const std::string& text) { return text.starts_with("−") ? "(" + text + ")" : text; }

/// Formats a set of integers that are shown together. It shortens long ones as sized() does, but makes sure that two
/// different numbers never get the same text.
class Numerals {
 public:
  Numerals(std::span<const Integer> together, size_t maxDigits);
  std::string operator()(const Integer& value) const;
  /// Returns the most digits that are written in full. This exceeds the constructor's `maxDigits` if rounding would
  /// have made two short numbers look alike.
  size_t maxDigits() const { return maxDigits_; }

 private:
  void tellApart(const std::vector<Integer>& alike);

  size_t maxDigits_;
  /// Distinct texts for the numbers that rounding would make look alike, keyed by absolute value.
  std::map<Integer, std::string> apart_;
};

/// Returns finite values as decimals, with enough places that different values get different texts. Returns nothing if
/// that would take more than `mostPlaces`.
std::optional<std::vector<std::string>> toldApart(std::span<const Ratio> values, size_t mostPlaces);
/// Returns a text such as "≈ 2.7e5" if both ends of a finite range round to it, and otherwise nothing.
std::optional<std::string> roughly(const Interval& range);
/// Returns the two ends of a finite range, each rounded outward to two significant digits.
std::pair<std::string, std::string> roughEndsOf(const Interval& range);
/// Returns the two ends of a bound in the same form: as fractions if both fit in `maxCharacters`, and otherwise as
/// decimals that are rounded outward.
std::pair<std::string, std::string> endsOf(const Interval& bound, size_t maxCharacters = 11);
/// Returns a bound as text such as "7/5 to 3/2".
std::string fromTo(const Interval& bound, size_t maxCharacters = 11);
/// Writes the fraction units/one as digits in `base`, where `one` is a power of `base`: 3140 and 1000 give "3.140". If
/// the part before or after the point is long, its middle is replaced by "…".
std::string withPoint(const Integer& units, const Integer& one, Base base = 10);
/// Returns the exact decimal if it has few places, and otherwise an approximation such as "0.3333…".
std::string decimalOf(const Ratio& value);

struct DecimalEnds {
  std::array<std::string, 2> ends;
  size_t places = 0;
  /// The length in bytes of the prefix that both ends share. Every number between the ends starts with those digits.
  size_t settled = 0;
};
/// Returns the ends of a range as decimals, rounded outward, with enough places to show a distance of 2 to the power
/// `logDetail`.
DecimalEnds decimalEndsOf(const Interval& range, double logDetail);
/// These two return the width of an interval as text, rounded up to two significant digits. The first takes the
/// interval, which must be finite, and the second takes the logarithm of the width.
std::string widthText(const Interval& bound);
std::string widthText(Scale width);
/// Returns the count with commas between the thousands: "12,345".
std::string withCommas(size_t count);
/// Returns the count with its noun in the singular or the plural: "1 term", "5 terms".
std::string countOf(size_t count, const std::string& noun);

/// Appends `item` to `list`, with the separator between them if neither is empty.
inline void addItem(std::string& list, std::string_view separator, std::string_view item) {
  if (!list.empty() && !item.empty()) list += separator;
  list += item;
}
/// Appends a sentence to `text`, first ending `text` with a full stop if it lacks one. An empty sentence adds nothing.
void addSentence(std::string& text, const std::string& sentence);
/// Returns the entries of the matrix as text, each formatted by `spell`. `between` separates the entries of a row, and
/// `below` separates the two rows.
std::string cellsText(const Matrix& matrix, const std::function<std::string(const Integer&)>& spell,
                      const char* between, const char* below);

}  // namespace cfscope
