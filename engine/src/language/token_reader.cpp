#include "language/token_reader.h"

#include <map>

#include "cfscope/format.h"

namespace cfscope {
namespace {

const char* const kWhereDotsGo =
    "Dots may end a decimal, a list of terms or a fraction whose numerators are 1, as in 3.14..., [3;7,...] or "
    "3+1/(7+...). For a rule that goes on, write sum(1/2^k) or kfrac(k^2, 2k+1).";

}  // namespace

TokenReader::TokenReader(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks)
    : remarks_(remarks), text_(decodeUtf8(text)) {
  if (text_.size() > kMaxCharacters) {
    throw Error(Error::Kind::Limit,
                "The expression is too long: the limit is " + std::to_string(kMaxCharacters) + " characters.");
  }
  isLatex_ = among(text_, '\\');
  tokens_ = tokenize(text_, vocabulary, remarks);
}

size_t TokenReader::closerAhead(std::string_view stop, size_t ahead) const {
  for (int depth = 0; !sees(Token::Kind::End, ahead); ++ahead) {
    if (seesOpener(ahead)) ++depth;
    if (seesCloser(ahead)) --depth;
    if (depth == 0 || (depth == 1 && sees(stop, ahead))) break;
  }
  return ahead;
}

bool TokenReader::take(std::string_view symbol) {
  const bool seen = sees(symbol);
  if (seen) ++at_;
  return seen;
}

void TokenReader::close(size_t opener) {
  static const std::map<std::string, std::string> kClosers{{"(", ")"}, {"[", "]"}, {"{", "}"},
                                                           {"|", "|"}, {"⌊", "⌋"}, {"⌈", "⌉"}};
  const Token& open = tokens_[opener];
  const std::string& closer = kClosers.at(open.symbol);
  if (take(closer)) return;
  if (!sees(Token::Kind::End) && !seesCloser()) failOnLeftover();
  throw Error(Error::Kind::Syntax, "This " + open.symbol + " is never closed. Add " + closer + ".", open.span);
}

Span TokenReader::spanOf(size_t from, size_t to) const {
  const Span& last = tokens_[std::max(to, from + 1) - 1].span;
  const Span& first = tokens_[from].span;
  const size_t start = std::min(first.position, last.position);
  return {start, std::max(first.position + first.length, last.position + last.length) - start};
}

std::string TokenReader::quote(size_t from, size_t to) const {
  const Span span = spanOf(from, to);
  return elide(encodeUtf8(std::u32string_view(text_).substr(span.position, span.length)), 40);
}

bool TokenReader::touches(size_t index) const {
  return tokens_[index - 1].span.position + tokens_[index - 1].span.length == tokens_[index].span.position;
}

bool TokenReader::startsLine(size_t index) const {
  for (size_t i = tokens_[index - 1].span.position + tokens_[index - 1].span.length; i < tokens_[index].span.position;
       ++i) {
    if (among(U"\n\r\u2028\u2029", text_[i])) return true;
  }
  return false;
}

void TokenReader::checkJuxtaposition() {
  const Token& left = tokens_[at_ - 1];
  const auto before = [&] { return quote(at_ - 1, at_); };
  const auto refuse = [&](size_t length, const std::string& other) {
    const std::string factor = quote(at_, at_ + length);
    at_ += length;
    throw twoReadings(factor + " after " + quote(at_ - length - 1, at_ - length), "* before it for a product,", other,
                      spanOf(at_ - length, at_));
  };
  // LaTeX's source breaks its lines anywhere.
  if (startsLine(at_) && text_[peek().span.position] != '\\' && left.symbol != "}") refuse(1, "one number at a time");
  // Mathematica prints 2 3^(1/3), and Maple 1.5 10^(-7).
  if (sees(Token::Kind::Number) && left.symbol != ")" && (!sees("^", 1) || touches(at_))) {
    fail("An operator is missing before " + quote(at_, at_ + 1) + ". Write + or * here, or terms as in [3;7,16].");
  }
  const size_t inner = sees("[", 1) || sees("-", 1) ? 2 : 1;
  if (sees("[") && peek(inner).isWhole() && sees("]", inner + 1)) {
    refuse(inner + (sees("[", 1) ? 3 : 2), "the term itself: terms are not picked by number here");
  }
  const bool afterNumber = left.kind == Token::Kind::Number;
  const size_t sign = sees("-", 1) ? 1 : 0;
  const size_t closer = sign + (sees("/", sign + 2) || sees("over", sign + 2) ? 4 : 2);
  if (afterNumber && sees("{") && sees(Token::Kind::Number, sign + 1) && sees(Token::Kind::Number, closer - 1) &&
      sees("}", closer)) {
    refuse(closer + 1, "+ for a mixed number, or only one of the two");
  }
  // (1.2 +/- 0.1)e-7
  const bool exponent =
      sees(Token::Kind::Word) && peek().word->name == "e" && (sees("-", 1) || sees("+", 1)) && peek(2).isWhole();
  if (exponent && left.symbol == ")" && tokens_[at_ - 2].kind == Token::Kind::Number && touches(at_) &&
      touches(at_ + 1) && touches(at_ + 2)) {
    if (tokens_[at_ - 3].symbol == "±") refuse(3, "*10^" + quote(at_ + 1, at_ + 3) + " for a power of ten");
    remarks_.note("The e after the bracket is read as the constant. For a power of ten, write *10^" +
                  quote(at_ + 1, at_ + 3) + ".");
  }
  if (!sees("(")) return;
  const bool oneNumber = sees(Token::Kind::Number, 1) && sees(")", 2);
  if (oneNumber && afterNumber && peek(1).isWhole() && left.numeral.spelling.find('.') != std::string::npos) {
    refuse(3, "+/- and its size for an uncertainty");
  }
  // Maple and books number a formula at its right.
  if (oneNumber && sees(Token::Kind::End, 3) && peek().span.position > left.span.position + left.span.length + 1) {
    refuse(3, "nothing, if it only numbers the formula");
  }
  const auto noteProduct = [&](const std::string& other) {
    remarks_.note("What follows in brackets is read as a factor. " + other);
  };
  if (oneNumber && afterNumber && (!touches(at_) || 10 * peek(1).numeral.value < left.numeral.value)) {
    noteProduct("For an uncertainty, write +/- and its size.");
  } else if (left.kind == Token::Kind::Word && left.word->name != "k" && left.word->name != "x" && oneNumber) {
    noteProduct(before() + " is a constant here: no function of that name is built in.");
  } else if (left.kind == Token::Kind::Word && left.word->name == "eulergamma") {
    noteProduct("For the function Γ, write gamma(…).");
  } else if (left.symbol == "]" && at_ >= 4 && tokens_[at_ - 2].isWhole() &&
             tokens_[at_ - 4].kind == Token::Kind::Word && touches(at_)) {
    noteProduct("For a base or a degree, write log(x, b) or root(x, n).");
  }
}

void TokenReader::joinMixedNumber() {
  size_t ahead = 0;
  while (sees("+", ahead) || sees("-", ahead)) ++ahead;
  if (!peek(ahead).isWhole() || !peek(ahead + 1).isWhole() || !sees("/", ahead + 2) || !peek(ahead + 3).isWhole()) {
    return;
  }
  const size_t whole = at_ + ahead;
  const Rational& top = peek(ahead + 1).numeral.value;
  const Rational& bottom = peek(ahead + 3).numeral.value;
  if (top >= bottom || startsLine(whole + 1) || sees("^", ahead + 4) || sees("!", ahead + 4) || sees("/", ahead + 4)) {
    return;
  }
  Token mixed = tokens_[whole];
  mixed.span = spanOf(whole, whole + 4);
  mixed.numeral.value += top / bottom;
  mixed.numeral.spelling = mixed.numeral.value.get_str();
  // The signs move up to it, so that no token need be erased.
  tokens_[whole + 3] = std::move(mixed);
  for (size_t i = whole; i-- > at_;) tokens_[i + 3] = tokens_[i];
  for (size_t i = at_; i < at_ + 3; ++i) tokens_[i].span = tokens_[at_ + 3].span;
  at_ += 3;
  remarks_.respelled = true;
}

void TokenReader::noteGrouping(size_t opener) {
  const bool whole = opener == 0 && sees(Token::Kind::End);
  const bool afterOperator =
      opener > 0 && among(U"+-*/(", static_cast<char32_t>(tokens_[opener - 1].symbol.c_str()[0]));
  if (tokens_[opener].symbol == "[" && (opener == 0 || afterOperator)) {
    remarks_.note("The square brackets only group. For an integer part, write floor(…).");
  } else if (tokens_[opener].symbol == "{" && !(at_ == opener + 3 && tokens_[opener + 1].isWhole()) &&
             (whole || afterOperator) && !isLatex_) {
    remarks_.note("The braces only group. For a fractional part, write frac(…).");
  }
}

void TokenReader::fail(const std::string& message) const { throw Error(Error::Kind::Syntax, message, peek().span); }

void TokenReader::failTwoWays(size_t from, const std::string& one, const std::string& other) const {
  throw twoReadings(quote(from, at_), one, other, spanOf(from, at_));
}

void TokenReader::failOnCommaInNumber() const {
  const std::string before = quote(at_ - 1, at_);
  const std::string after = quote(at_ + 1, at_ + 2);
  if (sees(",", 2) && sees(Token::Kind::Number, 3)) {
    fail("Write a long number without commas, and terms in square brackets, as in [3;7,16].");
  }
  const bool hasPoint =
      before.find('.') != std::string::npos || (after.find('.') != std::string::npos && !after.ends_with(".."));
  if (hasPoint) fail("This comma is neither a decimal point nor between terms. Delete it, or write an operator.");
  const std::string decimal = before + "." + after + " for a decimal";
  if (before == "0" || before.size() + after.size() > 12) fail("Write " + decimal + ".");
  const std::string other =
      after.size() == 3 ? before + after + " for thousands" : "[" + before + ";" + after + "] for a continued fraction";
  fail("A comma here can be read two ways. Write " + decimal + ", or " + other + ".");
}

void TokenReader::failOnLeftover() const {
  if (sees(",") && tokens_[at_ - 1].kind == Token::Kind::Number && sees(Token::Kind::Number, 1)) failOnCommaInNumber();
  if (sees(",") || sees(";")) {
    fail(
        "Write the terms of a continued fraction in square brackets, as in [3;7,16] or [1;(2)], and decimals with a "
        "point.");
  }
  if (sees("=") || sees("≈")) fail("Give one expression, not an equation: delete this sign and one side.");
  if (sees("…")) fail(kWhereDotsGo);
  if (sees("±")) fail("± can be read two ways. Choose + or −, or put bounds in brackets, as in (1.5 ± 0.1).");
  if (seesCloser()) fail("This " + peek().symbol + " has no matching opening bracket. Delete it or add one.");
  fail("Expected an operator such as + or * before " + quote(at_, at_ + 1) + ".");
}

void TokenReader::failOnMissingNumber() const {
  if (sees("…")) fail(kWhereDotsGo);
  if (sees(Token::Kind::End)) {
    fail("A number is missing after " + quote(at_ - 1, at_) + ". Add one, or delete the sign.");
  }
  fail("A number is missing before " + quote(at_, at_ + 1) + ".");
}

}  // namespace cfscope
