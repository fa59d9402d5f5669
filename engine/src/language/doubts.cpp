// What the parser refuses, or remarks on, because the writer may have meant something else.
#include "cfscope/format.h"
#include "language/grammar.h"

namespace cfscope {
namespace {

const char* const kWhereDotsGo =
    "Dots may end a decimal, a list of terms or a fraction whose numerators are 1, as in 3.14..., [3;7,...] or "
    "3+1/(7+...). For a rule that goes on, write sum(1/2^k) or kfrac(k^2, 2k+1).";

}  // namespace

Span Grammar::spanOf(size_t from, size_t to) const {
  const Span& last = tokens_[std::max(to, from + 1) - 1].span;
  const Span& first = tokens_[from].span;
  const size_t start = std::min(first.position, last.position);
  return {start, std::max(first.position + first.length, last.position + last.length) - start};
}

std::string Grammar::quote(size_t from, size_t to) const {
  const Span span = spanOf(from, to);
  return elide(encodeUtf8(std::u32string_view(text_).substr(span.position, span.length)), 40);
}

/// Whether nothing stands before token `index`, nor before any of the `more` that follow.
bool Grammar::touches(size_t index, size_t more) const {
  return tokens_[index - 1].span.position + tokens_[index - 1].span.length == tokens_[index].span.position &&
         (more == 0 || touches(index + 1, more - 1));
}

bool Grammar::startsLine(size_t index) const {
  for (size_t i = tokens_[index - 1].span.position + tokens_[index - 1].span.length; i < tokens_[index].span.position;
       ++i) {
    if (among(U"\n\r\u2028\u2029", text_[i])) return true;
  }
  return false;
}

/// For a factor that follows with no operator, where people do not write a product.
void Grammar::checkJuxtaposition() {
  // LaTeX's source breaks its lines anywhere.
  if (startsLine(at_) && text_[peek().span.position] != '\\' && tokens_[at_ - 1].symbol != "}") {
    failOnFactor(1, "one number at a time");
  }
  // Mathematica prints 2 3^(1/3), and Maple 1.5 10^(-7). The } that is no brace ends a raised exponent.
  const bool closed = shapeAt(at_ - 1, {")|!"}) > 0 || (tokens_[at_ - 1].symbol == "}" && quote(at_ - 1, at_) != "}");
  const bool afterLetter = tokens_[at_ - 1].word != nullptr && tokens_[at_ - 1].word->name() == "k";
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
  if (sees(Token::Kind::Word) && peek().word->name() == "e") checkExponentAfterBracket();
  if (sees("(")) checkBracketedFactor();
}

/// (1.2 +/- 0.1)e-7
void Grammar::checkExponentAfterBracket() {
  if (shapeAt(at_ - 2, {"9.9 )"}) == 0 || !seesShape("+|- 9", 1) || !touches(at_, 2)) return;
  const std::string power = "*10^" + quote(at_ + 1, at_ + 3);
  if (tokens_[at_ - 3].symbol == "±") failOnFactor(3, power + " for a power of ten");
  remarks_.note("The e after the bracket is read as the constant. For a power of ten, write " + power + ".");
}

void Grammar::checkBracketedFactor() {
  const Token& left = tokens_[at_ - 1];
  const bool afterDecimal = left.numeral.spelling.find('.') != std::string::npos;
  const std::string constant = left.kind == Token::Kind::Word ? left.word->name() : "k";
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

/// For a/bc and a^bc, where b starts at token `second` and c is next.
void Grammar::failOnLooseFactor(size_t from, size_t second, const std::string& op) {
  const size_t third = at_;
  power();
  const std::string b = quote(second, third);
  const std::string c = quote(third, at_);
  const std::string a = quote(from, second - 1) + op;
  failTwoWays(from, a + "(" + b + "*" + c + ")", "(" + a + b + ")*" + c);
}

void Grammar::noteLooseDivision() {
  if (shapeAt(at_ - 1, {"9 / 9 °|%"}) > 0 && touches(at_, 1)) {
    remarks_.note("The " + quote(at_ + 2, at_ + 3) +
                  " is read as the divisor's alone. For the whole fraction's, write (" + quote(at_ - 1, at_ + 2) + ")" +
                  quote(at_ + 2, at_ + 3) + ".");
  } else if (seesShape("/ 9 / 9") && !touches(at_ + 1) && touches(at_ + 2, 1)) {
    remarks_.note("The slashes are read from left to right. To divide by a fraction, write ÷ before it.");
  }
}

/// Scientific notation is one number to its writer, and a page may have lost its raised exponent.
void Grammar::noteLoosePowerOfTen(size_t from) {
  if (shapeAt(at_ - 1, {"9.9 * 9"}) == 0 || !peek(1).numeral.spelling.starts_with("10")) return;
  const std::string mantissa = quote(at_ - 1, at_);
  const std::string exponent = peek(1).numeral.spelling.substr(2);
  const bool printed = !tokens_[at_ - 1].isWhole() || quote(at_, at_ + 1) != "*";
  const bool lostSign = exponent.empty() && seesShape("- 9", 2) && touches(at_ + 2, 1);
  const bool lostHeight =
      !exponent.empty() && exponent.size() <= 2 && exponent[0] != '0' && !tokens_[at_ - 1].isWhole();
  if ((printed && lostSign) || lostHeight) {
    remarks_.note("No exponent is read here. For a power of ten, write " + mantissa + "e" +
                  (lostSign ? "-" + peek(3).numeral.spelling : exponent) + ".");
  } else if (printed && exponent.empty() && sees("^", 2) && at_ > from + 1 && shapeAt(at_ - 2, {"/|÷"}) > 0) {
    remarks_.note("It is divided by " + mantissa +
                  " alone, and then multiplied. To divide by the power of ten too, write brackets round both.");
  }
}

/// LaTeX would cut the next number after its first digit, as in \sqrt32.
void Grammar::noteUnbracedDigits() {
  if (!isLatex_ || !peek().isWhole() || peek().numeral.spelling.size() < 2) return;
  remarks_.note("LaTeX would take only the first digit of " + quote(at_, at_ + 1) +
                " here, but it is read as one number. Write braces round what is meant.");
}

/// The brackets from token `opener` up to here only group, but could mean something else.
void Grammar::noteGrouping(size_t opener) {
  const bool afterOperator = shapeAt(opener - 1, {"+|-|*|/|÷|("}) > 0;
  const bool wholeText = opener == 0 && sees(Token::Kind::End);
  if (tokens_[opener].symbol == "[" && (opener == 0 || afterOperator)) {
    remarks_.note("The square brackets only group. For an integer part, write floor(…).");
  } else if (tokens_[opener].symbol == "{" && shapeAt(opener, {"{ 9 }"}) == 0 && (wholeText || afterOperator) &&
             !isLatex_) {
    remarks_.note("The braces only group. For a fractional part, write frac(…).");
  }
}

/// For the next `length` tokens, which could be a factor or something else.
void Grammar::failOnFactor(size_t length, const std::string& other) const {
  throw twoReadings(quote(at_, at_ + length) + " after " + quote(at_ - 1, at_), "* before it for a product,", other,
                    spanOf(at_, at_ + length));
}

void Grammar::failTwoWays(size_t from, const std::string& one, const std::string& other) const {
  throw twoReadings(quote(from, at_), one, other, spanOf(from, at_));
}

void Grammar::failOnCommaInNumber() const {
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

void Grammar::failOnLeftover() const {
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

void Grammar::failOnMissingNumber() const {
  if (sees("…")) fail(kWhereDotsGo);
  if (sees(Token::Kind::End)) {
    fail("A number is missing after " + quote(at_ - 1, at_) + ". Add one, or delete the sign.");
  }
  fail("A number is missing before " + quote(at_, at_ + 1) + ".");
}

}  // namespace cfscope
