// Reads one number from the text, in any of its notations: decimal, repeating, scientific, in another base, or ½.
#include "language/lexer.h"

#include <algorithm>
#include <array>

#include "cfscope/format.h"

namespace cfscope {
namespace {

constexpr std::u32string_view kVulgarFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";

[[noreturn]] void refuse(const Cursor& cursor, size_t start, const std::string& error = "long") {
  throw Error(Error::Kind::Limit,
              "This number is too " + error + " to hold: the limit is " + std::to_string(kMaxDigits) + " digits.",
              cursor.spanFrom(start));
}

Rational over(const Integer& num, const Integer& den) { return Ratio(num, den).reduced(); }

Integer wholeOf(const std::string& digits) { return digits.empty() ? Integer() : Integer(digits, 10); }

/// Consumes any dots after a number, as in 3.14..., and records that unknown digits follow. The last known digit is
/// worth 1/unit. One more dot is allowed, as the full stop of a sentence.
void takeDots(Cursor& cursor, Numeral& numeral, const Integer& unit) {
  if (!cursor.take(U"...") && !cursor.take(U"…") && !cursor.take(U" ...") && !cursor.take(U" …")) return;
  cursor.take(U".");
  numeral.unknown = Rational(1, unit);
  numeral.spelling += "...";
}

std::string takeDigitsAt(Cursor& cursor, Character::Height height) {
  const Character::Height before = std::exchange(cursor.height, height);
  std::string digits = cursor.takeWhile(isDigit);
  cursor.height = before;
  return digits;
}

/// Consumes a fraction written as ¾ or ³⁄₄ and returns its value, or returns nothing if none comes next.
std::optional<Rational> takeVulgarFraction(Cursor& cursor) {
  constexpr std::array kNum{1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 1, 3, 5, 7, 1, 1};
  constexpr std::array kDen{2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10};
  const size_t start = cursor.at;
  cursor.take(U" ");
  if (const size_t index = kVulgarFractions.find(cursor.peek()); index < kNum.size()) {
    ++cursor.at;
    return Rational(kNum.at(index), kDen.at(index));
  }
  const std::string num = takeDigitsAt(cursor, Character::Height::Raised);
  const std::string den = !num.empty() && cursor.take(U"/") ? takeDigitsAt(cursor, Character::Height::Lowered) : "";
  if (den.empty()) {
    cursor.at = start;
    return std::nullopt;
  }
  if (std::ssize(num) + std::ssize(den) > kMaxDigits) refuse(cursor, start);
  if (wholeOf(den) == 0) throw Error(Error::Kind::Domain, "Division by zero.", cursor.spanFrom(start));
  return over(wholeOf(num), wholeOf(den));
}

/// Returns whether the commas in the next number can only be grouping thousands, as in 1,000,000 or 1,000.5 outside a
/// list. Returns false for 1,000, whose comma could be a decimal point.
bool seesThousandsCommas(const Cursor& cursor) {
  const bool afterComma = cursor.at > 0 && cursor.characters[cursor.at - 1].code == ',';
  size_t end = cursor.count(isDigit);
  if (cursor.inList || afterComma || cursor.peek() == '0') return false;
  int groups = 0;
  for (; cursor.peek(end) == ',' && cursor.count(isDigit, end + 1) == 3; end += 4) ++groups;
  const char32_t joined = isDigit(cursor.peek(end + 1)) ? cursor.peek(end) : 0;
  return joined != ',' && groups >= (joined == '.' ? 1 : 2);
}

/// Consumes and returns a run of digits, skipping the separators that books and programs put in long numbers, as in
/// 1 000 000 or 1_000. Groups have three digits before the decimal point, and may be longer after it.
std::string takeGroupedDigits(Cursor& cursor, bool afterPoint, Remarks& remarks) {
  const size_t start = cursor.at;
  const std::u32string_view gaps = !afterPoint && seesThousandsCommas(cursor) ? U" '_," : U" '_";
  std::string digits = cursor.takeWhile(isDigit);
  bool spaced = false;
  bool padded = false;
  for (size_t group = digits.size(); group > 0;) {
    const size_t gap = cursor.sees(U"\\,") ? 2 : static_cast<size_t>(among(gaps, cursor.peek()));
    const size_t next = gap == 0 ? 0 : cursor.count(isDigit, gap);
    // After the decimal point, a group of digits may not be longer than the one before, except that four digits may
    // follow three, as in 2.236 067 9775. Digits before a ^, like the 10 in 1.602 10^-19, are a separate factor.
    const bool fits = next <= group || (group == 3 && next == 4);
    const bool power = cursor.peek(gap + next) == '^' && cursor.peek(gap) != '0';
    if (afterPoint ? group < 3 || next == 0 || !fits || power : group > 3 || next != 3) break;
    spaced = spaced || among(U" ,", cursor.peek());
    padded = padded || cursor.peek(gap) == '0';
    cursor.at += gap;
    digits += cursor.takeWhile(isDigit);
    group = next;
  }
  if (!spaced || padded || afterPoint || cursor.peek() == '.') return digits;
  const std::string top = digits.substr(digits.size() - 3);
  const std::string bottom = cursor.peek() == '/' ? cursor.textOf(cursor.count(isDigit, 1), 1) : "";
  if (wholeOf(top) < wholeOf(bottom) && !among(gaps, ',') && remarks.strict()) {
    const std::string mixed = "(" + digits.substr(0, digits.size() - 3) + "+" + top + "/" + bottom + ")";
    cursor.at += 1 + bottom.size();
    throw Ambiguity{cursor.spanFrom(start), {{mixed}, {digits + "/" + bottom}}};
  }
  remarks.note(textIn(cursor.characters, start, cursor.at) + " is read as the one number " + elide(digits, 40) +
               ". For terms, write them with commas in square brackets.");
  return digits;
}

/// Consumes and returns the repeating digits of a decimal, written as (6), [6], \overline{6} or \bar6. Returns an empty
/// string if there are none.
std::string takeRepetend(Cursor& cursor) {
  for (const std::u32string_view open :
       {U"(", U"[", U"\\overline{", U"\\bar{", U"\\overline", U"\\bar", U"\\overline ", U"\\bar "}) {
    const size_t bracket = std::u32string_view(U"([{").find(open.back());
    const std::u32string_view close = bracket < 3 ? std::u32string_view(U")]}").substr(bracket, 1) : U"";
    const size_t start = cursor.at;
    std::string digits = cursor.take(open) ? cursor.takeWhile(isDigit) : "";
    if (!digits.empty() && (close.empty() ? digits.size() == 1 : cursor.take(close))) return digits;
    cursor.at = start;
  }
  return "";
}

/// Skips the precision that Mathematica prints after a number, such as the `20 in 3.14159`20.
void skipPrecision(Cursor& cursor) {
  if (!cursor.take(U"``") && !cursor.take(U"`")) return;
  cursor.takeWhile([](char32_t code) { return isDigit(code) || code == '.'; });
}

/// Consumes and returns a power-of-ten exponent: "e-330", PARI/GP's " E-7" or Mathematica's "*^-7". After a decimal it
/// also takes Maxima's "b-7" and Fortran's "d-7". `places` is the number of decimals, or nothing if there is no point.
std::optional<int64_t> takeExponent(Cursor& cursor, size_t start, std::optional<size_t> places, Remarks& remarks) {
  const size_t space = cursor.peek() == ' ' ? 1 : 0;
  const char32_t letter = cursor.peek(space);
  const bool starred = cursor.sees(U"*^");
  if (!starred && !among(places && space == 0 ? U"eEbdD" : U"eE", letter)) return std::nullopt;
  const size_t mark = starred ? 2 : space + 1;
  const size_t sign = among(U"+-", cursor.peek(mark)) ? 1 : 0;
  if (!isDigit(cursor.peek(mark + sign))) return std::nullopt;
  const std::string mantissa = textIn(cursor.characters, start, cursor.at, kMaxCharacters);
  const bool negative = cursor.peek(mark) == '-';
  const std::string signAfterE = sign == 1 ? cursor.textOf(1, mark) : "*";
  cursor.at += mark + sign;
  const Integer size = wholeOf(cursor.takeWhile(isDigit));
  if (size > toInteger(kMaxDigits)) refuse(cursor, start, negative ? "small" : "large");
  const std::string written = textIn(cursor.characters, start, cursor.at);
  const std::string withE = mantissa + "*e" + signAfterE + size.get_str();
  // Programs that print a space before the exponent, as in "1.5 E-7", also print a decimal point, and either a capital
  // E or many digits. In other text, such as "2 e-7", the e may be the constant.
  if (space == 1 && (!places || (letter == 'e' && *places < 5))) {
    throw Ambiguity{cursor.spanFrom(start), {{mantissa + (negative ? "e-" : "e") + size.get_str()}, {withE}}};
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
  numeral.spelling += "e" + std::to_string(exponent);
}

/// Throws an Ambiguity for a number such as 3·14159. The dot may be a multiplication sign, or the raised decimal point
/// of older British books.
void refuseRaisedPoint(Cursor& cursor, const std::string& whole, size_t start) {
  if (cursor.peek() != U'·') return;
  const std::string places = cursor.textOf(cursor.count(isDigit, 1), 1);
  // With more than one dot, as in 2·3·17, the dots can only be multiplication signs.
  if ((start > 0 && cursor.characters[start - 1].code == U'·') || cursor.peek(1 + places.size()) == U'·') return;
  const bool likeDecimal =
      whole == "0" || places.starts_with('0') || (whole.size() == 1 && places.size() >= 2 && !places.ends_with('0'));
  if (places.empty() || !likeDecimal) return;
  cursor.at += 1 + places.size();
  throw Ambiguity{cursor.spanFrom(start), {{whole + "." + places}, {whole + "*" + places}}};
}

bool isDigitOfAnyBase(char32_t code) { return isDigit(code) || isLetter(code) || code == '.'; }

/// Returns the number whose digits in `base` are `spelling`. The cursor must already be past the digits and the base.
/// Any dots that follow are consumed.
Numeral numeralInBase(Cursor& cursor, size_t start, const std::string& spelling, const Integer& base) {
  std::string digits = spelling;
  const size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  if (base < 2 || base > 36) throw misread("A base is from 2 to 36.", cursor.spanFrom(start));
  if (std::ssize(digits) * scaleOf(base) > kMaxBits * kBit) refuse(cursor, start);
  Integer whole;
  if (whole.set_str(digits, static_cast<int>(base.get_si())) != 0) {
    throw misread("This is not a number in base " + base.get_str() + ".", cursor.spanFrom(start));
  }
  const Integer unit = power(base, static_cast<int64_t>(digits.size() - point));
  Numeral numeral{over(whole, unit), std::nullopt, spelling + "_" + base.get_str()};
  takeDots(cursor, numeral, unit);
  return numeral;
}

/// Reads a number whose base is given by a prefix, as in 0x1F, 0b101 and 0o17. Returns nothing if there is no prefix.
std::optional<Numeral> readWithPrefix(Cursor& cursor, Remarks& remarks) {
  constexpr std::array kBases{16, 16, 2, 2, 8};
  const size_t letter = std::u32string_view(U"xXbBo").find(cursor.peek(1));
  if (cursor.peek() != '0' || letter >= kBases.size() || !isDigitOfAnyBase(cursor.peek(2))) return std::nullopt;
  const size_t start = std::exchange(cursor.at, cursor.at + 2);
  if (letter < 2 && cursor.count(isDigit) == cursor.count(isDigitOfAnyBase)) {
    remarks.note("0x starts a hexadecimal number. For zero times, write 0*.");
  }
  return numeralInBase(cursor, start, lowerCase(cursor.takeWhile(isDigitOfAnyBase)), kBases.at(letter));
}

/// Reads a number whose base follows it: 101₂, (101)₂, 101_{2}, or 3.243f_16, as cfscope prints one. Returns nothing if
/// no such number comes next.
std::optional<Numeral> readWithBase(Cursor& cursor) {
  const size_t start = cursor.at;
  const size_t inBrackets = cursor.peek() == '(' ? cursor.count(isDigitOfAnyBase, 1) : 0;
  if (inBrackets > 1 && cursor.peek(inBrackets + 1) == ')') ++cursor.at;
  const char32_t first = cursor.peek();
  const std::string spelling = lowerCase(cursor.takeWhile(isDigitOfAnyBase));
  if (inBrackets > 1) cursor.take(U")");
  const bool braced = cursor.take(U"_{");
  const bool lowered = !braced && !cursor.take(U"_");
  const std::string base = takeDigitsAt(cursor, lowered ? Character::Height::Lowered : cursor.height);
  // Some subscripts are not the base of a number: 1_000 is a thousand, and 2log_3 9 is a logarithm. But in 3.5log_36...
  // the letters l, o and g are digits in base 36, as cfscope itself may print them.
  const bool printed = spelling.find('.') != std::string::npos && among({U"\0.…", 3}, cursor.peek());
  const bool name =
      (spelling.ends_with("log") && !printed) || ((braced || lowered) && spelling.size() == 1 && isLetter(first));
  if (!spelling.empty() && !base.empty() && base.size() != 3 && !name && (!braced || cursor.take(U"}"))) {
    return numeralInBase(cursor, start, spelling, wholeOf(base));
  }
  cursor.at = start;
  return std::nullopt;
}

Numeral wholeNumeral(Cursor& cursor, size_t start, const std::string& digits, Remarks& remarks) {
  refuseRaisedPoint(cursor, digits, start);
  Numeral numeral{wholeOf(digits), std::nullopt, digits};
  if (const auto fraction = takeVulgarFraction(cursor)) return *numeralOf(numeral.value + *fraction);
  if (isDigit(cursor.peek(1))) skipPrecision(cursor);
  if (const auto exponent = takeExponent(cursor, start, std::nullopt, remarks)) scaleByTens(numeral, *exponent);
  return numeral;
}

/// Reads the rest of a decimal. The cursor is just after the point, and `whole` holds the digits before the point.
std::optional<Numeral> decimalNumeral(Cursor& cursor, size_t start, const std::string& whole, Remarks& remarks) {
  const std::string places = takeGroupedDigits(cursor, true, remarks);
  const char32_t bracket = cursor.peek();
  const std::string repetend = takeRepetend(cursor);
  if (whole.empty() && places.empty() && repetend.empty()) {
    cursor.at = start;
    return std::nullopt;
  }
  if (std::ssize(whole) + std::ssize(places) + std::ssize(repetend) > kMaxDigits) refuse(cursor, start);
  const Integer unit = power(10, std::ssize(places));
  Numeral numeral{over(wholeOf(whole + places), unit), std::nullopt, whole.empty() ? "0" : whole};
  if (!places.empty() || !repetend.empty()) numeral.spelling += "." + places;
  if (!repetend.empty()) {
    numeral.value += over(wholeOf(repetend), unit * (power(10, std::ssize(repetend)) - 1));
    numeral.roundBrackets = bracket == '(';
    remarks.respelled = remarks.respelled || bracket == '[';
  } else if (!places.empty()) {
    takeDots(cursor, numeral, unit);
  }
  skipPrecision(cursor);
  const auto exponent = takeExponent(cursor, start, places.size(), remarks);
  // Repeating digits are normally written back in round brackets, as in 0.1(6). After five or more decimals, or before
  // an exponent, that could be read as a physicist's uncertainty, so square brackets are used there.
  const bool square = places.size() >= 5 || exponent;
  if (!repetend.empty()) numeral.spelling += square ? "[" + repetend + "]" : "(" + repetend + ")";
  if (exponent) scaleByTens(numeral, *exponent);
  skipPrecision(cursor);
  if (numeral.spelling.ends_with("." + places) && remarks.strict() && cursor.take(U"?")) {
    const std::string range = "(" + numeral.spelling + " +/- 1e-" + std::to_string(places.size()) + ")";
    throw Ambiguity{cursor.spanFrom(start), {{range, "for Sage's uncertain last digit"}, {numeral.spelling}}};
  }
  const char* const twoPoints = "A number has one decimal point. For digits that go on, write three: 3.14...";
  if (cursor.take(U".")) throw misread(twoPoints, cursor.spanFrom(cursor.at - 1));
  return numeral;
}

}  // namespace

bool startsNumeral(const Cursor& cursor) {
  return isDigit(cursor.peek()) || among(kVulgarFractions, cursor.peek()) ||
         (cursor.peek() == '.' && isDigit(cursor.peek(among(U"([", cursor.peek(1)) ? 2 : 1)));
}

std::optional<Numeral> readNumeral(Cursor& cursor, bool tight, Remarks& remarks) {
  if (auto numeral = readWithBase(cursor)) return numeral;
  if (auto numeral = readWithPrefix(cursor, remarks)) return numeral;
  if (const auto fraction = takeVulgarFraction(cursor)) return *numeralOf(*fraction);
  if (!startsNumeral(cursor)) return std::nullopt;
  const size_t start = cursor.at;
  const std::string whole = tight ? cursor.takeWhile(isDigit) : takeGroupedDigits(cursor, false, remarks);
  if (std::ssize(whole) > kMaxDigits) refuse(cursor, start, "large");
  const bool hasPoint = !cursor.sees(U"...") && cursor.take(U".");
  return hasPoint ? decimalNumeral(cursor, start, whole, remarks) : wholeNumeral(cursor, start, whole, remarks);
}

}  // namespace cfscope
