// Rough numbers for labels and plots. Nothing here decides anything about a value.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <span>
#include <string>

#include "cfscope/matrix.h"

namespace cfscope {

/// Of the size.
enum class Rounding { Nearest, Up, Down };

/// Two significant digits of a finite value of any size: "0.0089", "4.2e−5", "1e−500". The value is
/// first multiplied by 2 to the power `extraBits`. `typeset` chooses the true minus sign.
std::string scientific(const Ratio& value, Rounding rounding = Rounding::Nearest, bool typeset = true,
                       double extraBits = 0);
/// Clamped to what a float can hold.
double toDouble(const Ratio& value);
/// Of its size; −∞ for 0.
double log2Of(const Integer& value);
double log2Of(const Ratio& value);
/// About how many decimal digits a scale is.
inline int64_t decimalDigits(Scale scale) { return scale * 3 / (10 * kBit); }
/// From about 10⁵ a value is given few places.
constexpr Scale kLargeValue = 17 * kBit;
Ratio powerOfTen(int64_t exponent);
/// To `places` decimal places, rounded down or up, without trailing zeros.
std::string decimal(const Ratio& value, size_t places, bool up);
/// Whether its decimal ends within this many places.
inline bool endsWithin(const Ratio& value, size_t places, Base base = 10) {
  return (value * power(base, static_cast<int64_t>(places))).isWhole();
}
/// To the nearest, without trailing zeros.
std::string fixedPoint(double value, size_t places);
/// The fraction if it has at most `maxCharacters`, else a decimal that ends in "…".
std::string legible(const Ratio& value, size_t maxCharacters = 11);
/// Whole if it has at most this many digits, and else about as long, with its size shown: "2.36e12".
std::string sized(const Integer& value, size_t maxDigits);
bool fitsWhole(const Integer& value, size_t maxDigits);
bool allFitWhole(std::span<const Integer> values, size_t maxDigits);
/// A numeral that the engine wrote in ASCII, for the screen.
inline std::string withTrueMinus(const std::string& text) {
  return text.starts_with('-') ? "−" + text.substr(1) : text;
}
/// For the functions that shorten beyond a number of digits: no number is this long.
constexpr size_t kAllDigits = size_t{1} << 28;
inline std::string inFull(const Integer& value) { return withTrueMinus(value.get_str()); }
/// A numeral that is to be multiplied, in brackets if it is negative.
inline std::string asFactor(const std::string& text) { return text.starts_with("−") ? "(" + text + ")" : text; }

/// Shortens whole numbers that stand together, as sized() does, but so that no two different ones look alike.
class Numerals {
 public:
  Numerals(std::span<const Integer> together, size_t maxDigits);
  std::string operator()(const Integer& value) const;
  /// More than was asked, if short numbers had to be written whole.
  size_t maxDigits() const { return maxDigits_; }

 private:
  void tellApart(const std::vector<Integer>& alike);

  size_t maxDigits_;
  /// By size, for those that sized() would confuse.
  std::map<Integer, std::string> apart_;
};

/// The same for finite fractions, as legible() writes them. Nothing if that would take more than `mostPlaces`.
std::optional<std::vector<std::string>> toldApart(std::span<const Ratio> values, size_t mostPlaces);
/// "≈ 2.7e5", if that holds for all of a finite range.
std::optional<std::string> roughly(const Interval& range);
/// Two significant digits of each finite end, rounded outward.
std::pair<std::string, std::string> roughEndsOf(const Interval& range);
/// The two ends of a bound in one form: both fractions if they are short, else both decimals, rounded outward.
std::pair<std::string, std::string> endsOf(const Interval& bound, size_t maxCharacters = 11);
/// "7/5 to 3/2"
std::string fromTo(const Interval& bound, size_t maxCharacters = 11);
/// units/one in a base of which `one` is a power, with all its places. The middle of a long part is left out.
std::string withPoint(const Integer& units, const Integer& one, Base base = 10);
/// All its places if they are few, and else as legible() writes it.
std::string decimalOf(const Ratio& value);

struct DecimalEnds {
  std::array<std::string, 2> ends;
  size_t places = 0;
  /// How many bytes at the start of both hold for every number between them.
  size_t settled = 0;
};
/// Rounded outward, and fine enough to show a distance of 2 to the power `logDetail`.
DecimalEnds decimalEndsOf(const Interval& range, double logDetail);
/// Rounded up. The first requires a finite bound.
std::string widthText(const Interval& bound);
std::string widthText(Scale width);
/// "12,345"
std::string withCommas(size_t count);
/// "1 term", "5 terms"
std::string countOf(size_t count, const std::string& noun);

/// Adds to a list, after the separator unless it is the first.
inline void addItem(std::string& list, std::string_view separator, std::string_view item) {
  if (!list.empty() && !item.empty()) list += separator;
  list += item;
}
/// Joins a sentence to the text before, with a full stop if that lacks one. An empty one adds nothing.
void addSentence(std::string& text, const std::string& sentence);
/// The cells in order, with `between` within a row and `below` before the second.
std::string cellsText(const Matrix& matrix, const std::function<std::string(const Integer&)>& spell,
                      const char* between, const char* below);

}  // namespace cfscope
