#include "language/numeral.h"

#include <algorithm>
#include <array>

#include "cfscope/format.h"
#include "language/respell.h"

namespace cfscope {
namespace {

[[noreturn]] void refuse(const Cursor& cursor, size_t start) {
  throw Error(Error::Kind::Limit,
              "This number is too large to hold: the limit is " + std::to_string(kMaxDigits) + " digits.",
              cursor.spanFrom(start));
}

Rational over(const Integer& num, const Integer& den) { return Ratio(num, den).reduced(); }

Integer wholeOf(const std::string& digits, int base = 10) { return digits.empty() ? Integer() : Integer(digits, base); }

bool takeEllipsis(Cursor& cursor) {
  const size_t start = cursor.at;
  cursor.take(U" ");
  for (const auto* dots : {U"...", U"…", U"\\dots", U"\\ldots", U"\\cdots"}) {
    if (cursor.take(dots)) return true;
  }
  cursor.at = start;
  return false;
}

Rational takeSmallFraction(Cursor& cursor) {
  const size_t start = cursor.at;
  const std::string num = cursor.takeWhile(isDigit);
  cursor.take(U"/");
  const std::string den = cursor.takeWhile(isDigit);
  if (static_cast<int64_t>(num.size() + den.size()) > kMaxDigits) refuse(cursor, start);
  if (wholeOf(den) == 0) throw Error(Error::Kind::Domain, "Division by zero.", cursor.spanFrom(start));
  return over(wholeOf(num), wholeOf(den));
}

std::optional<Rational> takeVulgarFraction(Cursor& cursor) {
  constexpr std::u32string_view kSigns = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
  constexpr std::array kNum{1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 1, 3, 5, 7, 1, 1};
  constexpr std::array kDen{2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10};
  const size_t space = cursor.peek() == ' ' ? 1 : 0;
  if (cursor.peek(space) == kSmallFraction) {
    cursor.at += space + 1;
    return takeSmallFraction(cursor);
  }
  const size_t index = kSigns.find(cursor.peek(space));
  if (index == std::u32string_view::npos) return std::nullopt;
  cursor.at += space + 1;
  return Rational(kNum.at(index), kDen.at(index));
}

/// Digits, with the gaps that books and programs leave in long numbers: threes before the point, more after it.
std::string takeGroupedDigits(Cursor& cursor, bool afterPoint) {
  std::string digits = cursor.takeWhile(isDigit);
  for (size_t group = digits.size(); group > 0;) {
    const size_t gap = cursor.sees(U"\\,") ? 2 : static_cast<size_t>(among(U" '_", cursor.peek()));
    const size_t next = gap == 0 ? 0 : cursor.count(isDigit, gap);
    if (afterPoint ? group < 3 || next == 0 || next > group : group > 3 || next != 3) break;
    cursor.at += gap;
    digits += cursor.takeWhile(isDigit);
    group = next;
  }
  return digits;
}

/// The repeating part: (6) or \overline{6}.
std::string takeRepetend(Cursor& cursor) {
  for (const std::u32string_view open : {U"(", U"\\overline{", U"\\bar{"}) {
    const size_t length = cursor.count(isDigit, open.size());
    if (cursor.sees(open) && length > 0 && cursor.peek(open.size() + length) == (open.size() == 1 ? U')' : U'}')) {
      cursor.at += open.size();
      std::string digits = cursor.takeWhile(isDigit);
      ++cursor.at;
      return digits;
    }
  }
  return "";
}

/// Applies "e-330", if it follows.
void takeExponent(Cursor& cursor, Numeral& numeral, size_t start) {
  const size_t sign = cursor.peek(1) == '-' || cursor.peek(1) == '+' ? 1 : 0;
  if ((cursor.peek() != 'e' && cursor.peek() != 'E') || !isDigit(cursor.peek(1 + sign))) return;
  const bool negative = cursor.peek(1) == '-';
  cursor.at += 1 + sign;
  const Integer exponent = wholeOf(cursor.takeWhile(isDigit));
  if (exponent > toInteger(kMaxDigits)) refuse(cursor, start);
  const Integer factor = power(10, toInt64(exponent));
  numeral.value *= negative ? Rational(1, factor) : Rational(factor);
  numeral.spelling += (negative ? "e−" : "e") + exponent.get_str();
}

/// Mathematica marks a number's precision after it: 3.14159`20.
void skipPrecision(Cursor& cursor) {
  if (!cursor.take(U"``") && !cursor.take(U"`")) return;
  cursor.takeWhile([](char32_t code) { return isDigit(code) || code == '.'; });
}

/// Older British books raise the decimal point, and 3·14159 is then no product.
void refuseRaisedPoint(Cursor& cursor, const std::string& whole, size_t start) {
  if (cursor.peek() != U'·') return;
  const std::string places = cursor.textOf(cursor.count(isDigit, 1), 1);
  const bool likeDecimal =
      whole == "0" || places.starts_with('0') || (whole.size() == 1 && places.size() >= 2 && !places.ends_with('0'));
  if (places.empty() || !likeDecimal) return;
  cursor.at += 1 + places.size();
  const std::string shown = elide(places, 30);
  throw twoReadings(whole + "·" + shown, whole + "." + shown, whole + "*" + shown, cursor.spanFrom(start));
}

/// A number with its base after it, as `--digits` prints one: 3.243f_16.
std::optional<Numeral> readWithBase(Cursor& cursor) {
  const auto isPart = [](char32_t code) { return isDigit(code) || isLetter(code) || code == '.'; };
  const size_t length = cursor.count(isPart);
  if (length == 0 || cursor.peek(length) != '_') return std::nullopt;
  // Three digits are a group of thousands.
  const size_t baseLength = cursor.count(isDigit, length + 1);
  if (baseLength == 0 || baseLength == 3) return std::nullopt;
  const size_t start = cursor.at;
  const std::string spelling = lowerCase(cursor.takeWhile(isPart));
  // 2log_3 9 is a logarithm, but 3.5log_36... is a number as the command prints it.
  const bool printed = spelling.find('.') != std::string::npos && among({U"\0.…", 3}, cursor.peek(1 + baseLength));
  if (spelling.ends_with("log") && !printed) {
    cursor.at = start;
    return std::nullopt;
  }
  ++cursor.at;
  const Integer base = wholeOf(cursor.takeWhile(isDigit));
  std::string digits = spelling;
  const size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  if (base < 2 || base > 36) throw Error(Error::Kind::Syntax, "A base is from 2 to 36.", cursor.spanFrom(start));
  if (static_cast<int64_t>(digits.size()) * scaleOf(base) > kMaxBits * kBit) refuse(cursor, start);
  Integer whole;
  if (whole.set_str(digits, static_cast<int>(base.get_si())) != 0) {
    throw Error(Error::Kind::Syntax, "This is not a number in base " + base.get_str() + ".", cursor.spanFrom(start));
  }
  const Integer unit = power(base, static_cast<int64_t>(digits.size() - point));
  Numeral numeral{over(whole, unit), std::nullopt, spelling + "_" + base.get_str()};
  if (takeEllipsis(cursor)) {
    numeral.unknown = Rational(1, unit);
    numeral.spelling += "…";
  }
  return numeral;
}

}  // namespace

std::optional<Numeral> readNumeral(Cursor& cursor) {
  if (auto numeral = readWithBase(cursor)) return numeral;
  if (const auto fraction = takeVulgarFraction(cursor)) return Numeral{*fraction, std::nullopt, fraction->get_str()};
  if (!isDigit(cursor.peek()) && !(cursor.peek() == '.' && isDigit(cursor.peek(1)))) return std::nullopt;

  const size_t start = cursor.at;
  const std::string whole = takeGroupedDigits(cursor, false);
  const bool hasPoint = !cursor.sees(U"...") && cursor.take(U".");
  // In 2·3·17 the later dots are plainly products.
  const bool lone = start == 0 || cursor.characters[start - 1].code != U'·';
  if (!hasPoint && lone && cursor.peek(1 + cursor.count(isDigit, 1)) != U'·') refuseRaisedPoint(cursor, whole, start);
  const std::string places = hasPoint ? takeGroupedDigits(cursor, true) : "";
  const std::string repetend = hasPoint ? takeRepetend(cursor) : "";
  if (static_cast<int64_t>(whole.size() + places.size() + repetend.size()) > kMaxDigits) refuse(cursor, start);

  const Integer unit = power(10, static_cast<int64_t>(places.size()));
  Numeral numeral{over(wholeOf(whole + places), unit), std::nullopt, whole.empty() ? "0" : whole};
  if (!places.empty() || !repetend.empty()) numeral.spelling += "." + places;
  if (!repetend.empty()) {
    numeral.value += over(wholeOf(repetend), unit * (power(10, static_cast<int64_t>(repetend.size())) - 1));
    numeral.spelling += "(" + repetend + ")";
  } else if (!places.empty() && takeEllipsis(cursor)) {
    numeral.unknown = Rational(1, unit);
    numeral.spelling += "…";
  } else if (const auto fraction = hasPoint ? std::nullopt : takeVulgarFraction(cursor)) {
    numeral.value += *fraction;
    numeral.spelling = numeral.value.get_str();
  } else {
    takeExponent(cursor, numeral, start);
    if (hasPoint) skipPrecision(cursor);
  }
  if (hasPoint && cursor.peek() == '.') {
    ++cursor.at;
    throw Error(Error::Kind::Syntax, "A number has one decimal point. For digits that go on, write three: 3.14...",
                cursor.spanFrom(cursor.at - 1));
  }
  return numeral;
}

}  // namespace cfscope
