#include "model/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "cfscope/format.h"

namespace cfscope {

/// A value above 2⁶⁶, about 10²⁰, is written with an exponent.
constexpr Scale kLargestWrittenOut = 66 * kBit;

double log2Of(const Integer& value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(std::abs(mantissa));
}

double log2Of(const Ratio& value) { return log2Of(value.num) - log2Of(value.den); }

double toDouble(const Ratio& value) {
  constexpr double kMostBits = 100;
  if (value.sign() == 0) return 0;
  return value.sign() * std::exp2(value.finite() ? std::clamp(log2Of(value), -kMostBits, kMostBits) : kMostBits);
}

Ratio powerOfTen(int64_t exponent) { return exponent < 0 ? 1 / powerOfTen(-exponent) : Ratio(power(10, exponent)); }

std::string scientific(const Ratio& value, Rounding rounding, bool typeset, double extraBits) {
  constexpr double kSlack = 1e-9;
  if (value.sign() == 0) return "0";
  const std::string minus = typeset ? "−" : "-";
  const double logarithm = (log2Of(value) + extraBits) * std::log10(2.0);
  auto exponent = static_cast<int64_t>(std::floor(logarithm + kSlack));
  const double tenths = std::pow(10.0, logarithm - static_cast<double>(exponent) + 1);
  auto digits = static_cast<int>(std::round(tenths));
  if (rounding == Rounding::Up) digits = static_cast<int>(std::ceil(tenths - kSlack));
  if (rounding == Rounding::Down) digits = static_cast<int>(tenths + kSlack);
  if (digits == 100) {
    digits = 10;
    ++exponent;
  }
  const std::string sign = value.sign() < 0 ? minus : "";
  if (exponent >= -4 && exponent <= 4) return sign + decimal(digits * powerOfTen(exponent - 1), 5, false);
  return sign + decimal({digits, 10}, 1, false) + "e" + (exponent < 0 ? minus : "") +
         std::to_string(std::abs(exponent));
}

std::string decimal(const Ratio& value, size_t places, bool up) {
  if (!value.finite()) return abbreviate(value);
  const Integer unit = power(10, static_cast<int64_t>(places));
  const Integer units = up ? (value * unit).ceil() : (value * unit).floor();
  std::string rest = Integer(abs(units) % unit + unit).get_str().substr(1);
  rest.erase(rest.find_last_not_of('0') + 1);
  return (units < 0 ? "−" : "") + abbreviate(Integer(abs(units) / unit)) + (rest.empty() ? "" : "." + rest);
}

std::string fixedPoint(double value, size_t places) {
  const double unit = std::pow(10.0, static_cast<double>(places));
  return decimal({Integer(std::round(value * unit)), Integer(unit)}, places, false);
}

std::string legible(const Ratio& value, size_t maxCharacters) {
  constexpr int64_t kShortBits = 256;
  constexpr size_t kMostPlaces = 12;
  if (value.bits() < kShortBits) {
    std::string fraction = abbreviate(value, 100);
    if (fraction.size() <= maxCharacters) return fraction;
  }
  if (value.scale() < -30 * kBit || value.scale() > kLargestWrittenOut) return "≈" + scientific(value);
  // Use enough places to show how the value differs from the nearest integer, since that often decides a term.
  const Integer nearest = value.nearest();
  const Ratio offset = value - nearest;
  if (offset.sign() == 0) return abbreviate(nearest);
  const bool large = value.scale() > kLargeValue;
  const auto places =
      static_cast<size_t>(std::max<Scale>(decimalDigits(-offset.scale()) + (large ? 2 : 3), large ? 2 : 4));
  if (places > (large ? 4 : kMostPlaces)) {
    return abbreviate(nearest) + (offset.sign() < 0 ? " − " : " + ") + scientific(abs(offset));
  }
  const std::string digits = settledDigits(Interval::point(value), places).text;
  return (value.sign() < 0 ? "−" : "") + abbreviate(abs(value).floor()) + digits.substr(digits.find('.')) + "…";
}

bool fitsWhole(const Integer& value, size_t maxDigits) {
  const size_t atMost = mpz_sizeinbase(value.get_mpz_t(), 10);
  return atMost <= maxDigits || (atMost == maxDigits + 1 && abs(value) < power(10, static_cast<int64_t>(maxDigits)));
}

bool allFitWhole(std::span<const Integer> values, size_t maxDigits) {
  return std::all_of(values.begin(), values.end(), [&](const Integer& value) { return fitsWhole(value, maxDigits); });
}

std::string sized(const Integer& value, size_t maxDigits) {
  if (value < 0) return "−" + sized(-value, maxDigits);
  if (fitsWhole(value, maxDigits)) return value.get_str();
  const double logarithm = log2Of(value) * std::log10(2.0);
  auto exponent = static_cast<size_t>(logarithm);
  const auto places = std::clamp(static_cast<int>(maxDigits - std::to_string(exponent).size()) - 3, 1, 5);
  std::string digits = std::to_string(std::lround(std::pow(10.0, logarithm - static_cast<double>(exponent) + places)));
  // Rounding may have carried into one more digit.
  exponent += digits.size() - places - 1;
  return digits.substr(0, 1) + "." + digits.substr(1, places) + "e" + std::to_string(exponent);
}

/// Numbers of up to this many digits are never shortened to the form "12…89", which would save too little.
constexpr size_t kFewestTelling = 6;

Numerals::Numerals(std::span<const Integer> together, size_t maxDigits) : maxDigits_(maxDigits) {
  std::map<std::string, std::set<Integer>> byText;
  for (const Integer& value : together) {
    Integer size = abs(value);
    if (!fitsWhole(size, maxDigits)) byText[sized(size, maxDigits)].insert(std::move(size));
  }
  for (const auto& [text, alike] : byText) {
    if (alike.size() == 1) continue;
    // Several short numbers round to the same text, and are too short for the form "12…89". Start again with a higher
    // limit on digits, so that all numbers of that length are written in full, and not just these.
    if (fitsWhole(*alike.rbegin(), kFewestTelling)) {
      *this = Numerals(together, kFewestTelling);
      return;
    }
    tellApart({alike.begin(), alike.end()});
  }
}

/// Gives a distinct text to each of `alike`, a sorted list of numbers that all round to the same text. It first tries
/// showing their last digits, which nearly always differ. Failing that, it writes each as "(smallest + difference)".
void Numerals::tellApart(const std::vector<Integer>& alike) {
  constexpr size_t kMostDigits = 24;
  for (size_t digits = std::max(maxDigits_, kFewestTelling); digits <= std::max(kMostDigits, maxDigits_); digits += 3) {
    std::set<std::string> texts;
    for (const Integer& value : alike) texts.insert(apart_[value] = abbreviate(value, digits));
    if (texts.size() == alike.size()) return;
  }
  std::vector<Integer> offsets;
  offsets.reserve(alike.size());
  for (const Integer& value : alike) offsets.emplace_back(value - alike[0]);
  const Numerals offset(offsets, maxDigits_);
  const std::string least = apart_[alike[0]] = abbreviate(alike[0], kFewestTelling);
  for (size_t i = 1; i < alike.size(); ++i) apart_[alike[i]] = "(" + least + " + " + offset(offsets[i]) + ")";
}

std::string Numerals::operator()(const Integer& value) const {
  const auto found = apart_.empty() ? apart_.end() : apart_.find(abs(value));
  if (found == apart_.end()) return sized(value, maxDigits_);
  return (value < 0 ? "−" : "") + found->second;
}

std::optional<std::vector<std::string>> toldApart(std::span<const Ratio> values, size_t mostPlaces) {
  constexpr size_t kUsualPlaces = 4;
  for (size_t places = kUsualPlaces; places <= mostPlaces; ++places) {
    std::vector<std::string> texts;
    bool distinct = true;
    for (const Ratio& value : values) {
      const bool usual = places == kUsualPlaces || value.scale() > kLargeValue;
      const std::string size = usual ? "" : settledDigits(absolute(Interval::point(value)), places).text + "…";
      const char* const sign = value.sign() < 0 ? "−" : "";
      texts.push_back(usual ? legible(value, 0) : sign + size);
      const auto first = static_cast<size_t>(std::find(texts.begin(), texts.end(), texts.back()) - texts.begin());
      distinct = distinct && (first + 1 == texts.size() || values[first] == value);
    }
    if (distinct) return texts;
  }
  return std::nullopt;
}

std::optional<std::string> roughly(const Interval& range) {
  const std::string text = scientific(range.lo);
  return text == scientific(range.hi) ? std::optional("≈ " + text) : std::nullopt;
}

std::pair<std::string, std::string> roughEndsOf(const Interval& range) {
  return {scientific(range.lo, range.lo.sign() < 0 ? Rounding::Up : Rounding::Down),
          scientific(range.hi, range.hi.sign() < 0 ? Rounding::Down : Rounding::Up)};
}

std::pair<std::string, std::string> endsOf(const Interval& bound, size_t maxCharacters) {
  constexpr Scale kMostPlaces = 9;
  const auto isShort = [&](const Ratio& end) {
    return !end.finite() || (end.bits() < 256 && abbreviate(end, 100).size() <= maxCharacters);
  };
  if (isShort(bound.lo) && isShort(bound.hi)) return {abbreviate(bound.lo), abbreviate(bound.hi)};
  const Scale width = bound.finite() && !bound.isPoint() ? bound.width() : kZeroScale;
  const Scale first = bound.finite() ? std::max<Scale>(2 - decimalDigits(width), 1) : 2;
  const bool moderate = (bound.lo.finite() ? bound.lo : bound.hi).scale() < 30 * kBit;
  for (Scale places = first; moderate && places <= kMostPlaces && (!bound.finite() || width < 30 * kBit); ++places) {
    // Rounding must not turn an end into an integer: 2.001 shown as 2 would seem to touch a wall. If that happens, try
    // again with more places.
    bool faithful = true;
    const auto write = [&](const Ratio& end, bool up) {
      std::string text = decimal(end, static_cast<size_t>(places), up);
      const size_t point = text.find('.');
      if (point == std::string::npos) faithful = faithful && (!end.finite() || end.isWhole());
      return point == std::string::npos ? text : text + std::string(places + point + 1 - text.size(), '0');
    };
    std::pair ends{write(bound.lo, false), write(bound.hi, true)};
    if (faithful) return ends;
  }
  const auto rough = [](const Ratio& end) { return end.finite() ? legible(end, 0) : abbreviate(end); };
  std::pair ends{rough(bound.lo), rough(bound.hi)};
  // Two ends that start with "≈" were rounded to the nearest, so the interval as written might not hold all of the true
  // one. Round them outward instead.
  const bool rounded = ends.first.starts_with("≈") && ends.second.starts_with("≈");
  return rounded && ends.first != ends.second ? roughEndsOf(bound) : ends;
}

std::string fromTo(const Interval& bound, size_t maxCharacters) {
  const auto [lo, hi] = endsOf(bound, maxCharacters);
  return lo == hi ? lo : lo + " to " + hi;
}

std::string withPoint(const Integer& units, const Integer& one, Base base) {
  constexpr int kFirst = 3;
  constexpr int kLast = 5;
  constexpr int kMostPlaces = 14;
  constexpr size_t kWholeDigits = 8;
  const Integer whole = abs(units) / one;
  const Integer rest = abs(units) - whole * one;
  const auto padded = [&](const Integer& digits, const Integer& unit) {
    return Integer(digits + unit).get_str(base).substr(1);
  };
  std::string head = (units < 0 ? "−" : "") +
                     (base == 10 ? abbreviate(whole, kWholeDigits) : elide(whole.get_str(base), kWholeDigits));
  if (one == 1) return head;
  if (one <= power(base, kMostPlaces)) return head + "." + padded(rest, one);
  const Integer first = power(base, kFirst);
  const Integer last = power(base, kLast);
  return head + "." + padded(rest * first / one, first) + "…" + padded(rest % last, last);
}

std::string decimalOf(const Ratio& value) {
  constexpr size_t kMostPlaces = 8;
  const bool ends = value.scale() < kLargestWrittenOut && endsWithin(value, kMostPlaces);
  return ends ? decimal(value, kMostPlaces, false) : legible(value, 0);
}

DecimalEnds decimalEndsOf(const Interval& range, double logDetail) {
  const auto digitsIn = [](double bits) { return static_cast<int64_t>(std::floor(bits * std::log10(2.0))); };
  const int64_t lastDigit = digitsIn(logDetail) - 1;
  const int64_t firstDigit = digitsIn(static_cast<double>(range.magnitude()) / kBit);
  // A tiny value, or a large one that is known only roughly, is written with an exponent.
  const int64_t exponent = firstDigit < -5 || (lastDigit > 0 && firstDigit > 6) ? firstDigit : 0;
  DecimalEnds decimals;
  decimals.places = static_cast<size_t>(std::max<int64_t>(exponent - lastDigit, 0));
  const Integer one = power(10, static_cast<int64_t>(decimals.places));
  const Ratio scale = one * powerOfTen(-exponent);
  const std::string lo = withPoint((range.lo * scale).floor(), one);
  const std::string hi = withPoint((range.hi * scale).ceil(), one);
  if (lo.size() == hi.size()) decimals.settled = std::mismatch(lo.begin(), lo.end(), hi.begin()).first - lo.begin();
  // The two texts may hide different digits behind a "…", so their common prefix is not allowed to end with one.
  if (lo.substr(0, decimals.settled).ends_with("…")) decimals.settled -= std::string_view("…").size();
  const std::string suffix = exponent == 0 ? "" : "e" + abbreviate(toInteger(exponent));
  decimals.ends = {lo + suffix, hi + suffix};
  return decimals;
}

std::string widthText(const Interval& bound) { return scientific(bound.hi - bound.lo, Rounding::Up); }

std::string widthText(Scale width) {
  if (width == kInfiniteScale) return "∞";
  return width == kZeroScale ? "0" : scientific(Ratio(1), Rounding::Up, true, static_cast<double>(width) / kBit);
}

std::string withCommas(size_t count) {
  return count < 1000 ? std::to_string(count)
                      : withCommas(count / 1000) + "," + std::to_string(count % 1000 + 1000).substr(1);
}

std::string countOf(size_t count, const std::string& noun) {
  return withCommas(count) + " " + noun + (count == 1 ? "" : "s");
}

void addSentence(std::string& text, const std::string& sentence) {
  addItem(text, text.ends_with('.') ? " " : ". ", sentence);
}

std::string cellsText(const Matrix& matrix, const std::function<std::string(const Integer&)>& spell,
                      const char* between, const char* below) {
  std::string text = spell(matrix.cells[0]);
  for (size_t i = 1; i < matrix.cells.size(); ++i) {
    text += (i == matrix.columns() ? below : between) + spell(matrix.cells[i]);
  }
  return text;
}

}  // namespace cfscope
