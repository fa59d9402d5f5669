// Writes numbers, intervals, continued fractions and matrices as text.
#include "cfscope/format.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "cfscope/formula.h"

namespace cfscope {
namespace {

void appendTerms(std::string& text, std::span<const Integer> terms, size_t from, size_t to) {
  for (size_t i = from; i < to; ++i) {
    if (i > from) text += i == 1 ? "; " : ", ";
    if (terms[i].fits_slong_p()) {
      std::array<char, 24> digits{};
      text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), terms[i].get_si()).ptr);
    } else {
      text += terms[i].get_str();
    }
  }
}

/// Returns the first `count` decimal digits of a long positive number. Dividing by 256-bit bounds on a power of ten
/// nearly always settles them, which avoids a long division for every matrix cell that is drawn.
std::string firstDigits(const Integer& value, size_t count) {
  constexpr int64_t kKept = 256;
  const int64_t dropped = static_cast<int64_t>(mpz_sizeinbase(value.get_mpz_t(), 10) - count) - 2;
  Integer low = 1;
  Integer high = 1;
  int64_t shift = 0;
  for (int64_t bit = bitLength(toInteger(dropped)) - 1; bit >= 0; --bit) {
    const int factor = ((dropped >> bit) & 1) != 0 ? 10 : 1;
    const int64_t excess = std::max<int64_t>(2 * bitLength(high) - kKept, 0);
    low = shifted(low * low * factor, -excess);
    high = shifted(high * high * factor, -excess) + (excess > 0 ? 1 : 0);
    shift = 2 * shift + excess;
  }
  const Integer lead = shifted(value, -shift);
  Integer digits = lead / high;
  if (digits != (lead + 1) / low) digits = value / power(10, dropped);
  return digits.get_str().substr(0, count);
}

}  // namespace

std::string toString(const Ratio& value) {
  if (!value.finite()) return value.sign() < 0 ? "-inf" : "inf";
  return value.reduced().get_str();
}

std::string formatInterval(const Interval& interval) {
  return (interval.loOpen ? "(" : "[") + toString(interval.lo) + ", " + toString(interval.hi) +
         (interval.hiOpen ? ")" : "]");
}

std::string formatTerms(std::span<const Integer> terms, bool goesOn) {
  std::string text = "[";
  appendTerms(text, terms, 0, terms.size());
  if (goesOn && !terms.empty()) text += terms.size() == 1 ? "; " : ", ";
  return text + (goesOn ? "...]" : "]");
}

std::string formatPeriodic(std::span<const Integer> terms, Period period) {
  std::string text = "[";
  appendTerms(text, terms, 0, period.start);
  text += period.start == 1 ? "; (" : ", (";
  appendTerms(text, terms, period.start, period.start + period.length);
  return text + ")]";
}

SettledDigits settledDigits(const Interval& interval, size_t places, Base base) {
  const Integer unit = power(base, static_cast<int64_t>(places));
  const Interval size = absolute(interval);
  const Integer least = (size.lo * unit).floor();
  const Integer most = size.hiOpen ? Integer((size.hi * unit).ceil() - 1) : (size.hi * unit).floor();
  const auto spell = [&](const Integer& units) {
    const std::string text = units.get_str(base);
    return std::string(places + 1 - std::min(text.size(), places + 1), '0') + text;
  };
  std::string text = spell(least);
  const size_t whole = text.size() - places;
  if (least != most) {
    const std::string other = spell(most);
    if (other.size() != text.size()) return {};
    text.erase(std::mismatch(text.begin(), text.end(), other.begin()).first, text.end());
    if (text.size() < whole) return {};
  }
  if (text.size() > whole) text.insert(whole, ".");
  const bool negative = interval.hi.sign() < 0 || (interval.hi.sign() == 0 && interval.hiOpen);
  return {(negative ? "-" : "") + text, least == most};
}

std::string abbreviate(const Integer& value, size_t maxDigits) {
  if (value < 0) return "−" + abbreviate(Integer(-value), maxDigits);
  const size_t last = maxDigits / 3;
  const size_t first = maxDigits - last - 1;
  if (mpz_sizeinbase(value.get_mpz_t(), 10) <= maxDigits + 64) {
    const std::string text = value.get_str();
    return text.size() <= maxDigits ? text : text.substr(0, first) + "…" + text.substr(text.size() - last);
  }
  const Integer modulus = power(10, static_cast<int64_t>(last));
  return firstDigits(value, first) + "…" + Integer(value % modulus + modulus).get_str().substr(1);
}

std::string abbreviate(const Ratio& value, size_t maxDigits) {
  constexpr int64_t kCheapGcdBits = 4096;
  if (!value.finite()) return value.sign() < 0 ? "−∞" : "∞";
  const Ratio shown = value.bits() <= kCheapGcdBits ? Ratio(value.reduced()) : value;
  return abbreviate(shown.num, maxDigits) + (shown.den == 1 ? "" : "/" + abbreviate(shown.den, maxDigits));
}

std::string elide(std::string_view text, size_t maxCharacters) {
  if (text.size() <= maxCharacters) return std::string(text);
  std::vector<size_t> starts;
  starts.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if ((static_cast<unsigned char>(text[i]) & 0xc0) != 0x80) starts.push_back(i);
  }
  if (starts.size() <= maxCharacters) return std::string(text);
  const size_t last = maxCharacters / 3;
  const std::string_view end = last == 0 ? "" : text.substr(starts[starts.size() - last]);
  return std::string(text.substr(0, starts[maxCharacters - last - 1])) + "…" + std::string(end);
}

std::string subscript(int64_t value) {
  constexpr std::array kDigits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  return (value >= 10 ? subscript(value / 10) : "") + kDigits.at(static_cast<size_t>(value % 10));
}

std::string superscript(int64_t value) {
  constexpr std::array kDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (value < 0) return "⁻" + superscript(-value);
  return (value >= 10 ? superscript(value / 10) : "") + kDigits.at(static_cast<size_t>(value % 10));
}

std::string formula(const Matrix& matrix, size_t maxDigits) {
  const FormulaWriter writer{{Formula::symbol("x"), Formula::symbol("y")}, abbreviatedTo(maxDigits)};
  return writer.of(matrix).text();
}

}  // namespace cfscope
