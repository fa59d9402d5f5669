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

bool TokenReader::touches(size_t index, size_t more) const {
  return tokens_[index - 1].span.position + tokens_[index - 1].span.length == tokens_[index].span.position &&
         (more == 0 || touches(index + 1, more - 1));
}

bool TokenReader::startsLine(size_t index) const {
  for (size_t i = tokens_[index - 1].span.position + tokens_[index - 1].span.length; i < tokens_[index].span.position;
       ++i) {
    if (among(U"\n\r\u2028\u2029", text_[i])) return true;
  }
  return false;
}

void TokenReader::checkJuxtaposition() {
  // LaTeX's source breaks its lines anywhere.
  if (startsLine(at_) && text_[peek().span.position] != '\\' && tokens_[at_ - 1].symbol != "}") {
    failOnFactor(1, "one number at a time");
  }
  // Mathematica prints 2 3^(1/3), and Maple 1.5 10^(-7). The } that is no brace ends a raised exponent.
  const bool closed = shapeAt(at_ - 1, {")|!"}) > 0 || (tokens_[at_ - 1].symbol == "}" && quote(at_ - 1, at_) != "}");
  const bool afterLetter = tokens_[at_ - 1].word != nullptr && tokens_[at_ - 1].word->name == "k";
  if (sees(Token::Kind::Number) && !closed && (!sees("^", 1) || (touches(at_) && !afterLetter))) {
    fail("An operator is missing before " + quote(at_, at_ + 1) + ". Write + or * here, or terms as in [3;7,16].");
  }
  if (const size_t length = shapeAt(at_, {"[ 9 ]", "[ - 9 ]", "[ [ 9 ] ]"})) {
    failOnFactor(length, "the term itself: terms are not picked by number here");
  }
  if (const size_t length = shapeAt(
          at_ - 1, {"9.9 { 9.9 }", "9.9 { - 9.9 }", "9.9 { 9.9 /|over 9.9 }", "9.9 { - 9.9 /|over 9.9 }",
                    "9.9 frac 9.9 9.9", "9.9 frac { 9.9 } { 9.9 }", "9.9 frac 9.9 { 9.9 }", "9.9 frac { 9.9 } 9.9"})) {
    failOnFactor(length - 1, "a mixed number as in (2+3/2), or only one of the two");
  }
  if (shapeAt(at_ - 1, {"9 [ 9 ,"}) > 0) {
    remarks_.note("The list is read as a factor. For terms that repeat, write them as in [1;(1,2)].");
  }
  if (sees(Token::Kind::Word) && peek().word->name == "e") checkExponentAfterBracket();
  if (sees("(")) checkBracketedFactor();
}

/// (1.2 +/- 0.1)e-7
void TokenReader::checkExponentAfterBracket() {
  if (shapeAt(at_ - 2, {"9.9 )"}) == 0 || !seesShape("+|- 9", 1) || !touches(at_, 2)) return;
  const std::string power = "*10^" + quote(at_ + 1, at_ + 3);
  if (tokens_[at_ - 3].symbol == "±") failOnFactor(3, power + " for a power of ten");
  remarks_.note("The e after the bracket is read as the constant. For a power of ten, write " + power + ".");
}

void TokenReader::checkBracketedFactor() {
  const Token& left = tokens_[at_ - 1];
  const bool afterDecimal = left.numeral.spelling.find('.') != std::string::npos;
  const std::string constant = left.kind == Token::Kind::Word ? left.word->name : "k";
  const bool oneNumber = seesShape("( 9.9 )");
  if (afterDecimal && seesShape("( 9 )")) failOnFactor(3, "+/- and its size for an uncertainty");
  // Maple and books number a formula at its right.
  if (oneNumber && sees(Token::Kind::End, 3) && peek().span.position > left.span.position + left.span.length + 1) {
    failOnFactor(3, "nothing, if it only numbers the formula");
  }
  const std::string factor = "What follows in brackets is read as a factor. ";
  if (oneNumber && left.kind == Token::Kind::Number &&
      (!touches(at_) || 10 * peek(1).numeral.value < left.numeral.value)) {
    remarks_.note(factor + "For an uncertainty, write +/- and its size.");
  } else if (oneNumber && constant != "k" && constant != "x") {
    remarks_.note(factor + quote(at_ - 1, at_) + " is a constant here: no function of that name is built in.");
  } else if (constant == "eulergamma") {
    remarks_.note(factor + "For the function Γ, write gamma(…).");
  } else if (shapeAt(at_ - 3, {"[ 9 ]"}) > 0 && at_ >= 4 && tokens_[at_ - 4].word != nullptr && touches(at_)) {
    remarks_.note(factor + "For a base or a degree, write log(x, b) or root(x, n).");
  }
}

void TokenReader::joinMixedNumber() {
  size_t whole = at_;
  while (shapeAt(whole, {"+|-"}) > 0) ++whole;
  const size_t length = shapeAt(whole, {"9 9 / 9", "9 frac 9 9", "9 frac { 9 } { 9 }", "9 { frac 9 9 }",
                                        "9 { frac { 9 } { 9 } }", "9 { 9 over 9 }"});
  if (length == 0 || startsLine(whole + 1) || shapeAt(whole + length, {"^|!"}) > 0) return;
  if (tokens_[whole + length].symbol == "/" && touches(whole + length)) return;
  std::vector<Rational> numbers;
  for (size_t i = whole; i < whole + length; ++i) {
    if (tokens_[i].isWhole()) numbers.push_back(tokens_[i].numeral.value);
  }
  if (numbers[1] >= numbers[2]) return;
  const Rational value = numbers[0] + numbers[1] / numbers[2];
  // It takes the place of its last token, and the signs move up to it, so that no token need be erased.
  const size_t skipped = length - 1;
  tokens_[whole + skipped] = {
      Token::Kind::Number, spanOf(whole, whole + length), "", {value, std::nullopt, value.get_str()}};
  for (size_t i = whole; i-- > at_;) tokens_[i + skipped] = tokens_[i];
  for (size_t i = at_; i < at_ + skipped; ++i) tokens_[i].span = tokens_[at_ + skipped].span;
  at_ += skipped;
  remarks_.respelled = true;
}

void TokenReader::noteUnbracedDigits() {
  if (!isLatex_ || !peek().isWhole() || peek().numeral.spelling.size() < 2) return;
  remarks_.note("LaTeX would take only the first digit of " + quote(at_, at_ + 1) +
                " here, but it is read as one number. Write braces round what is meant.");
}

void TokenReader::noteGrouping(size_t opener) {
  const bool afterOperator = shapeAt(opener - 1, {"+|-|*|/|÷|("}) > 0;
  const bool wholeText = opener == 0 && sees(Token::Kind::End);
  if (tokens_[opener].symbol == "[" && (opener == 0 || afterOperator)) {
    remarks_.note("The square brackets only group. For an integer part, write floor(…).");
  } else if (tokens_[opener].symbol == "{" && shapeAt(opener, {"{ 9 }"}) == 0 && (wholeText || afterOperator) &&
             !isLatex_) {
    remarks_.note("The braces only group. For a fractional part, write frac(…).");
  }
}

void TokenReader::failOnFactor(size_t length, const std::string& other) const {
  throw twoReadings(quote(at_, at_ + length) + " after " + quote(at_ - 1, at_), "* before it for a product,", other,
                    spanOf(at_, at_ + length));
}

void TokenReader::fail(const std::string& message) const { throw Error(Error::Kind::Syntax, message, peek().span); }

void TokenReader::failTwoWays(size_t from, const std::string& one, const std::string& other) const {
  throw twoReadings(quote(from, at_), one, other, spanOf(from, at_));
}

void TokenReader::failOnCommaInNumber() const {
  const std::string before = quote(at_ - 1, at_);
  const std::string after = quote(at_ + 1, at_ + 2 + shapeAt(at_ + 2, {"( 9 )"}));
  if (seesShape(", 9.9", 2)) {
    fail("Write a long number without commas, and terms in square brackets, as in [3;7,16].");
  }
  const bool hasPoint =
      before.find('.') != std::string::npos || (after.find('.') != std::string::npos && !after.ends_with(".."));
  if (hasPoint) {
    fail("This comma is neither a decimal point nor between terms. Write thousands without it, or else an operator.");
  }
  const std::string decimal = before + "." + after + " for a decimal";
  if (before == "0" || before.size() + after.size() > 12) fail("Write " + decimal + ".");
  const std::string other =
      after.size() == 3 ? before + after + " for thousands" : "[" + before + ";" + after + "] for a continued fraction";
  fail("A comma here can be read two ways. Write " + decimal + ", or " + other + ".");
}

void TokenReader::failOnLeftover() const {
  if (shapeAt(at_ - 1, {"9.9 , 9.9"}) > 0) failOnCommaInNumber();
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
