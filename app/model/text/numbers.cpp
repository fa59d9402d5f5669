#include "model/text/numbers.h"

#include <algorithm>
#include <cmath>

#include "cfscope/format.h"

namespace cfscope {

double log2Of(const Integer& value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(std::abs(mantissa));
}

double toDouble(const Ratio& value) {
  constexpr double kMostBits = 100;
  if (value.sign() == 0) return 0;
  return value.sign() * std::exp2(value.finite()
                                      ? std::clamp(log2Of(value.num) - log2Of(value.den), -kMostBits, kMostBits)
                                      : kMostBits);
}

std::string scientific(const Ratio& value, Rounding rounding, bool typeset, double extraBits) {
  constexpr double kSlack = 1e-9;
  if (value.sign() == 0) return "0";
  const std::string minus = typeset ? "−" : "-";
  const double logarithm = (log2Of(value.num) - log2Of(value.den) + extraBits) * std::log10(2.0);
  auto exponent = static_cast<int64_t>(std::floor(logarithm + kSlack));
  const double tenths = std::pow(10.0, logarithm - static_cast<double>(exponent) + 1);
  auto digits = static_cast<int>(rounding == Rounding::Up ? std::ceil(tenths - kSlack) : std::round(tenths));
  if (digits == 100) {
    digits = 10;
    ++exponent;
  }
  const std::string sign = value.sign() < 0 ? minus : "";
  if (exponent >= -4 && exponent <= 4) return sign + decimal({digits * power(10, exponent + 4), 100'000}, 5, false);
  return sign + decimal({digits, 10}, 1, false) + "e" + (exponent < 0 ? minus : "") +
         std::to_string(std::abs(exponent));
}

std::string decimal(const Ratio& value, size_t places, bool up) {
  if (!value.finite()) return abbreviate(value);
  const Integer unit = power(10, static_cast<int64_t>(places));
  const Integer units = up ? ceilDivide(value.num * unit, value.den) : floorDivide(value.num * unit, value.den);
  std::string rest = Integer(abs(units) % unit + unit).get_str().substr(1);
  rest.erase(rest.find_last_not_of('0') + 1);
  return (units < 0 ? "−" : "") + sized(abs(units) / unit, 12) + (rest.empty() ? "" : "." + rest);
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
  if (value.scale() < -30 * kBit || value.scale() > 66 * kBit) return "≈" + scientific(value);
  // Enough places to show how it differs from the nearest integer, which is often the whole point.
  const Integer nearest = value.nearest();
  const Ratio offset(value.num - nearest * value.den, value.den);
  if (offset.sign() == 0) return abbreviate(nearest);
  const bool large = value.scale() > 17 * kBit;
  const auto places =
      static_cast<size_t>(std::max<Scale>(-offset.scale() * 3 / (10 * kBit) + (large ? 2 : 3), large ? 2 : 4));
  if (places > (large ? 4 : kMostPlaces)) {
    return abbreviate(nearest) + (offset.sign() < 0 ? " − " : " + ") + scientific({abs(offset.num), offset.den});
  }
  const std::string digits = settledDigits(Interval::point(value), places).text;
  return (value.sign() < 0 ? "−" : "") + abbreviate(Integer(abs(value.num) / value.den)) +
         digits.substr(digits.find('.')) + "…";
}

std::string sized(const Integer& value, size_t maxDigits) {
  if (value < 0) return "−" + sized(-value, maxDigits);
  if (bitLength(value) <= 4 * static_cast<int64_t>(maxDigits) && value.get_str().size() <= maxDigits) {
    return value.get_str();
  }
  const double logarithm = log2Of(value) * std::log10(2.0);
  auto exponent = static_cast<size_t>(logarithm);
  const auto places = std::clamp(static_cast<int>(maxDigits - std::to_string(exponent).size()) - 3, 1, 5);
  std::string digits = std::to_string(std::lround(std::pow(10.0, logarithm - static_cast<double>(exponent) + places)));
  // Rounding may have carried into one more digit.
  exponent += digits.size() - places - 1;
  return digits.substr(0, 1) + "." + digits.substr(1, places) + "e" + std::to_string(exponent);
}

std::pair<std::string, std::string> endsOf(const Interval& bound, size_t maxCharacters) {
  constexpr Scale kMostPlaces = 9;
  const auto isShort = [&](const Ratio& end) {
    return !end.finite() || (end.bits() < 256 && abbreviate(end, 100).size() <= maxCharacters);
  };
  if (isShort(bound.lo) && isShort(bound.hi)) return {abbreviate(bound.lo), abbreviate(bound.hi)};
  const Scale width = bound.finite() && !bound.isPoint() ? bound.width() : kZeroScale;
  const Scale first = bound.finite() ? std::max<Scale>(2 - width * 3 / (10 * kBit), 1) : 2;
  const bool moderate = (bound.lo.finite() ? bound.lo : bound.hi).scale() < 30 * kBit;
  for (Scale places = first; moderate && places <= kMostPlaces && (!bound.finite() || width < 30 * kBit); ++places) {
    // An end that is rounded onto an integer would tell a false tale about the floor.
    bool faithful = true;
    const auto write = [&](const Ratio& end, bool up) {
      std::string text = decimal(end, static_cast<size_t>(places), up);
      const size_t point = text.find('.');
      if (point == std::string::npos) faithful = faithful && (!end.finite() || end.num % end.den == 0);
      return point == std::string::npos ? text : text + std::string(places + point + 1 - text.size(), '0');
    };
    std::pair ends{write(bound.lo, false), write(bound.hi, true)};
    if (faithful) return ends;
  }
  const auto rough = [](const Ratio& end) { return end.finite() ? legible(end, 0) : abbreviate(end); };
  return {rough(bound.lo), rough(bound.hi)};
}

std::string fromTo(const Interval& bound, size_t maxCharacters) {
  const auto [lo, hi] = endsOf(bound, maxCharacters);
  return lo == hi ? lo : lo + " to " + hi;
}

std::string widthText(const Interval& bound) { return scientific(distance(bound.lo, bound.hi), Rounding::Up); }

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

}  // namespace cfscope
