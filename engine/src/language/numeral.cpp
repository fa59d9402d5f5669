#include "language/numeral.h"

#include <algorithm>
#include <array>

#include "cfscope/format.h"
#include "language/respell.h"

namespace cfscope {
namespace {

[[noreturn]] void refuse(const Cursor& cursor, size_t start, const std::string& fault = "long") {
  throw Error(Error::Kind::Limit,
              "This number is too " + fault + " to hold: the limit is " + std::to_string(kMaxDigits) + " digits.",
              cursor.spanFrom(start));
}

Rational over(const Integer& num, const Integer& den) { return Ratio(num, den).reduced(); }

Integer wholeOf(const std::string& digits, int base = 10) { return digits.empty() ? Integer() : Integer(digits, base); }

bool takeEllipsis(Cursor& cursor) {
  const size_t start = cursor.at;
  cursor.take(U" ");
  if (cursor.take(U"...") || cursor.take(U"…")) {
    // A sentence may add its own full stop.
    cursor.take(U".");
    return true;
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
std::string takeGroupedDigits(Cursor& cursor, bool afterPoint, Remarks& remarks) {
  const size_t start = cursor.at;
  std::string digits = cursor.takeWhile(isDigit);
  bool spaced = false;
  bool padded = false;
  for (size_t group = digits.size(); group > 0;) {
    const size_t gap = cursor.sees(U"\\,") ? 2 : static_cast<size_t>(among(U" '_", cursor.peek()));
    const size_t next = gap == 0 ? 0 : cursor.count(isDigit, gap);
    // A last digit is not left alone: 2.236 067 9775. And 1.602 10^-19 is a product.
    const bool fits = next <= group || (group == 3 && next == 4);
    const bool power = cursor.peek(gap + next) == '^' && cursor.peek(gap) != '0';
    if (afterPoint ? group < 3 || next == 0 || !fits || power : group > 3 || next != 3) break;
    spaced = spaced || cursor.peek() == ' ';
    padded = padded || cursor.peek(gap) == '0';
    cursor.at += gap;
    digits += cursor.takeWhile(isDigit);
    group = next;
  }
  if (spaced && !padded && !afterPoint) {
    remarks.note(textIn(cursor.characters, start, cursor.at) + " is read as the one number " + elide(digits, 40) +
                 (cursor.peek() == '/' ? ". For a mixed number, write + in the gap."
                                       : ". For terms, write them with commas in square brackets."));
  }
  return digits;
}

/// The repeating part: (6), [6], \overline{6} or \bar6.
std::string takeRepetend(Cursor& cursor) {
  using Marks = std::pair<std::u32string_view, std::u32string_view>;
  for (const auto& [open, close] : {Marks{U"(", U")"},
                                    {U"[", U"]"},
                                    {U"\\overline{", U"}"},
                                    {U"\\bar{", U"}"},
                                    {U"\\overline", U""},
                                    {U"\\bar", U""},
                                    {U"\\overline ", U""},
                                    {U"\\bar ", U""}}) {
    const size_t start = cursor.at;
    std::string digits = cursor.take(open) ? cursor.takeWhile(isDigit) : "";
    if (!digits.empty() && (close.empty() ? digits.size() == 1 : cursor.take(close))) return digits;
    cursor.at = start;
  }
  return "";
}

/// Mathematica marks a number's precision after it: 3.14159`20.
void skipPrecision(Cursor& cursor) {
  if (!cursor.take(U"``") && !cursor.take(U"`")) return;
  cursor.takeWhile([](char32_t code) { return isDigit(code) || code == '.'; });
}

/// Takes "e-330", PARI/GP's " E-7", Mathematica's "*^-7", or after a point Maxima's "b-7" and Fortran's "d-7".
std::optional<int64_t> takeExponent(Cursor& cursor, size_t start, std::optional<size_t> places, Remarks& remarks) {
  const size_t space = cursor.peek() == ' ' ? 1 : 0;
  const char32_t letter = cursor.peek(space);
  const bool starred = cursor.sees(U"*^");
  if (!starred && !among(places && space == 0 ? U"eEbdD" : U"eE", letter)) return std::nullopt;
  const size_t mark = starred ? 2 : space + 1;
  const size_t sign = among(U"+-", cursor.peek(mark)) ? 1 : 0;
  if (!isDigit(cursor.peek(mark + sign))) return std::nullopt;
  const std::string mantissa = textIn(cursor.characters, start, cursor.at);
  const bool negative = cursor.peek(mark) == '-';
  cursor.at += mark + sign;
  const Integer size = wholeOf(cursor.takeWhile(isDigit));
  if (size > toInteger(kMaxDigits)) refuse(cursor, start, negative ? "small" : "large");
  const std::string written = textIn(cursor.characters, start, cursor.at);
  const std::string withE = mantissa + "*e" + (negative ? "-" : sign == 1 ? "+" : "*") + size.get_str();
  // Programs that leave a space always print a point, and a capital or many digits.
  if (space == 1 && (!places || (letter == 'e' && *places < 5))) {
    throw twoReadings(written, mantissa + (negative ? "e-" : "e") + size.get_str(), withE, cursor.spanFrom(start));
  }
  if (letter == 'e' && sign == 1 && size == 1 && mantissa.size() == 1 && mantissa != "1") {
    remarks.note(written + " is read as a power of ten. For the constant e, write " + withE + ".");
  }
  if (space == 1 || !among(U"eE", letter)) remarks.respelled = true;
  return toInt64(negative ? Integer(-size) : size);
}

void scaleByTens(Numeral& numeral, int64_t exponent) {
  const Integer size = power(10, std::abs(exponent));
  const Rational factor = exponent < 0 ? Rational(1, size) : Rational(size);
  numeral.value *= factor;
  if (numeral.unknown) *numeral.unknown *= factor;
  numeral.spelling += (exponent < 0 ? "e−" : "e") + std::to_string(std::abs(exponent));
}

/// Physicists write 137.035999177(21) for an uncertainty in the last places.
void noteUncertainty(const std::string& written, size_t places, const std::string& repetend,
                     std::optional<int64_t> exponent, Remarks& remarks) {
  const bool schoolbook = places == 1 && written == "0." + written.substr(written.size() - 1) && !exponent;
  if (repetend.size() > std::min<size_t>(places + 1, 4) || places == 0 || schoolbook) return;
  const std::string scale = exponent ? "e" + std::to_string(*exponent) : "";
  remarks.note("The (" + repetend + ") is read as digits that repeat. For an uncertainty, write " + elide(written, 40) +
               scale + " +/- " + repetend + "e" + std::to_string(exponent.value_or(0) - static_cast<int64_t>(places)) +
               ".");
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

std::optional<Numeral> readNumeral(Cursor& cursor, bool tight, Remarks& remarks) {
  if (auto numeral = readWithBase(cursor)) return numeral;
  if (const auto fraction = takeVulgarFraction(cursor)) return Numeral{*fraction, std::nullopt, fraction->get_str()};
  const bool repeatsAtOnce = among(U"([", cursor.peek(1)) && isDigit(cursor.peek(2));
  if (!isDigit(cursor.peek()) && !(cursor.peek() == '.' && (isDigit(cursor.peek(1)) || repeatsAtOnce))) {
    return std::nullopt;
  }

  const size_t start = cursor.at;
  const std::string whole = tight ? cursor.takeWhile(isDigit) : takeGroupedDigits(cursor, false, remarks);
  const bool hasPoint = !cursor.sees(U"...") && cursor.take(U".");
  // In 2·3·17 the later dots are plainly products.
  const bool lone = start == 0 || cursor.characters[start - 1].code != U'·';
  if (!hasPoint && lone && cursor.peek(1 + cursor.count(isDigit, 1)) != U'·') refuseRaisedPoint(cursor, whole, start);
  const std::string places = hasPoint ? takeGroupedDigits(cursor, true, remarks) : "";
  const char32_t bracket = cursor.peek();
  const std::string repetend = hasPoint ? takeRepetend(cursor) : "";
  if (whole.empty() && places.empty() && repetend.empty()) {
    cursor.at = start;
    return std::nullopt;
  }
  if (static_cast<int64_t>(whole.size() + places.size() + repetend.size()) > kMaxDigits)
    refuse(cursor, start, static_cast<int64_t>(whole.size()) > kMaxDigits ? "large" : "long");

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
    return numeral;
  }
  if (hasPoint || isDigit(cursor.peek(1))) skipPrecision(cursor);
  const auto exponent = takeExponent(cursor, start, hasPoint ? std::optional(places.size()) : std::nullopt, remarks);
  if (exponent) scaleByTens(numeral, *exponent);
  if (hasPoint) skipPrecision(cursor);
  if (!repetend.empty() && bracket == '(') {
    noteUncertainty(whole + "." + places, places.size(), repetend, exponent, remarks);
  }
  if (!repetend.empty() && bracket == '[') remarks.respelled = true;
  if (!places.empty() && cursor.peek() == '?') {
    remarks.note("The ? is passed over, and the decimal is read as exact. For Sage's uncertain last digit, write " +
                 elide(whole + "." + places, 40) + " +/- 1e-" + std::to_string(places.size()) + ".");
  }
  if (hasPoint && cursor.peek() == '.') {
    ++cursor.at;
    throw Error(Error::Kind::Syntax, "A number has one decimal point. For digits that go on, write three: 3.14...",
                cursor.spanFrom(cursor.at - 1));
  }
  return numeral;
}

}  // namespace cfscope
