// The parser's checks for text whose writer may have meant something else. Each check either refuses the text or adds a
// note about how it was read.
#include "language/grammar.h"

namespace cfscope {

constexpr const char* kWhereDotsGo =
    "Dots may end a decimal, a list of terms or a fraction whose numerators are 1, as in 3.14..., [3;7,...] or "
    "3+1/(7+...). For a rule that goes on, write sum(1/2^k) or kfrac(k^2, 2k+1).";

Span Grammar::spanOf(size_t from, size_t to) const {
  const Span& last = tokens_[std::max(to, from + 1) - 1].span;
  const Span& first = tokens_[from].span;
  const size_t start = std::min(first.position, last.position);
  return {start, std::max(first.position + first.length, last.position + last.length) - start};
}

/// Returns the original text of the tokens from `from` up to but not including `to`.
std::string Grammar::quote(size_t from, size_t to) const {
  const Span span = spanOf(from, to);
  return from < to ? encodeUtf8(std::u32string_view(text_).substr(span.position, span.length)) : "";
}

/// Returns whether token `index` follows the token before it with no space between, and the next `more` tokens do too.
bool Grammar::touches(size_t index, size_t more) const {
  return tokens_[index - 1].span.position + tokens_[index - 1].span.length == tokens_[index].span.position &&
         (more == 0 || touches(index + 1, more - 1));
}

bool Grammar::startsLine(size_t index) const {
  const size_t end = tokens_[index - 1].span.position + tokens_[index - 1].span.length;
  const auto gap = std::u32string_view(text_).substr(end, std::max(tokens_[index].span.position, end) - end);
  return gap.find_first_of(U"\n\r\u2028\u2029") != std::u32string_view::npos;
}

/// Refuses a text that starts with what may be the number of an exercise, as in "3. sqrt(2)" or "(3) pi". It accepts
/// "3. Sqrt[2]", because Mathematica prints products that way.
void Grammar::checkItemNumber() {
  const size_t length = shown(0).ends_with('.') && peek().isWhole() ? 1 : shapeAt(0, {"( 9 )"});
  if (length == 0 || !remarks_.strict() || (length == 3 && touches(3))) return;
  at_ = length;
  const bool mathematica = seesFunction() && sees("[", 1) && shown(at_) != lowerCase(shown(at_));
  if (!mathematica && (seesFactor() || (sees("-") && !touches(at_) && touches(at_ + 1)))) {
    const std::string join = length == 1 && peek().isWhole() ? "." : sees("-") ? "" : "*";
    at_ = tokens_.size() - 1;
    const std::string rest = quote(length, at_);
    const std::string number = tokens_[length / 2].numeral->spelling;
    failTwoWays(0, {{rest, "if " + shown(length / 2) + " is only the number of an exercise"}, {number + join + rest}});
  }
  at_ = 0;
}

/// Checks a factor that follows another with no operator between them, as in 2pi. Where a product is unlikely to be
/// meant, refuses the text or adds a note.
void Grammar::checkJuxtaposition(size_t from) {
  // A factor on a new line is probably a separate number, except in LaTeX source, where a line may break anywhere.
  if (startsLine(at_) && text_[peek().span.position] != '\\' && tokens_[at_ - 1].symbol != "}") {
    failOnFactor(from, 1, {"", "one number at a time"});
  }
  // A number needs an operator before it, with some exceptions. It may follow ), ! or a superscript, whose end the
  // lexer marks with a } token. It may also start a power, since Mathematica prints 2 3^(1/3) and Maple 1.5 10^(-7).
  const bool closed = shapeAt(at_ - 1, {")|!"}) > 0 || (tokens_[at_ - 1].symbol == "}" && shown(at_ - 1) != "}");
  const bool afterLetter = tokens_[at_ - 1].word != nullptr && tokens_[at_ - 1].word->name() == "k";
  if (sees(Token::Kind::Number) && !closed && (!sees("^", 1) || (touches(at_) && !afterLetter))) {
    fail("An operator is missing before " + shown(at_) + ". Write + or * here, or terms as in [3;7,16].");
  }
  if (const size_t length = shapeAt(at_, {"[ 9 ]", "[ - 9 ]", "[ [ 9 ] ]"})) {
    failOnFactor(from, length, {"", "the term itself: terms are not picked by number here"});
  }
  if (const size_t length = shapeAt(
          at_ - 1, {"9.9 { 9.9 }", "9.9 { - 9.9 }", "9.9 { 9.9 /|over 9.9 }", "9.9 { - 9.9 /|over 9.9 }",
                    "9.9 frac 9.9 9.9", "9.9 frac { 9.9 } { 9.9 }", "9.9 frac 9.9 { 9.9 }", "9.9 frac { 9.9 } 9.9"})) {
    const std::string mixed = "(" + quote(at_ - 1, at_) + "+" + quote(at_, at_ + length - 1) + ")";
    failOnFactor(at_ - 1, length - 1, {mixed, "for a mixed number"});
  }
  if (shapeAt(at_ - 1, {"9 [ 9 ,"}) > 0) remarks_.note("The list is read as a factor. For a period, write [1;(1,2)].");
  if (lowerCase(shown(at_)) == "e" && shapeAt(at_ - 2, {"9.9 )"}) > 0 && seesShape("+|- 9", 1) && touches(at_, 2)) {
    const std::string power = "*10^" + quote(at_ + 1, at_ + 3);
    if (tokens_[at_ - 3].symbol == "±") failOnFactor(from, 3, {quote(from, at_) + power, "for a power of ten"});
    remarks_.note("The e after the bracket is read as the constant. For a power of ten, write " + power + ".");
  }
  if (sees("(")) checkBracketedFactor(from);
}

void Grammar::checkBracketedFactor(size_t from) {
  const Token& left = tokens_[at_ - 1];
  const std::string constant = left.kind == Token::Kind::Word ? left.word->name() : "k";
  const bool oneNumber = seesShape("( 9.9 )");
  if (left.isDecimal() && seesShape("( 9 )")) {
    const std::string& digits = left.numeral->spelling;
    const std::string size = shown(at_ + 1) + "e-" + std::to_string(digits.size() - digits.find('.') - 1);
    const bool plain = digits.find_first_of("e([_") == std::string::npos && !left.numeral->unknown;
    failOnFactor(at_ - 1, 3, {plain ? "(" + digits + " +/- " + size + ")" : "", "with +/- for an uncertainty"});
  }
  // A bracketed number set apart at the end of the text may be an equation number, as Maple and books print.
  if (oneNumber && sees(Token::Kind::End, 3) && peek().span.position > left.span.position + left.span.length + 1) {
    failOnFactor(from, 3, {quote(from, at_), "if that only numbers the formula"});
  }
  const std::string factor = "What follows in brackets is read as a factor. ";
  if (oneNumber && left.isWhole() && (!touches(at_) || 10 * peek(1).numeral->value < left.numeral->value)) {
    remarks_.note(factor + "For an uncertainty, write +/- and its size.");
  } else if (oneNumber && constant != "k" && constant != "x") {
    remarks_.note(factor + shown(at_ - 1) + " is a constant here: no function of that name is built in.");
  } else if (constant == "eulergamma") {
    remarks_.note(factor + "For the function Γ, write gamma(…).");
  }
}

/// Checks a number just read whose repeating digits are in round brackets. The text 0.5(10) could also be a product,
/// and physicists write 137.035999177(21) for an uncertainty.
void Grammar::checkBracketedDigits() {
  const std::string& spelling = tokens_[at_ - 1].numeral->spelling;
  const size_t open = spelling.find_first_of("([");
  const size_t close = spelling.find_first_of(")]");
  const std::string decimal = spelling.substr(0, open);
  const std::string digits = spelling.substr(open + 1, close - open - 1);
  const std::string scale = close + 1 < spelling.size() ? "*1" + spelling.substr(close + 1) : "";
  const size_t places = open - spelling.find('.') - 1;
  const std::string range = decimal + " +/- " + digits + "e-" + std::to_string(places);
  const Way repeats{decimal + "[" + digits + "]" + spelling.substr(close + 1), "for digits that repeat"};
  const Way product{decimal + "*(" + digits + ")" + scale, "for a product"};
  if (sees("^") && decimal != "0.") failTwoWays(at_ - 1, {repeats, product});
  const bool scaled = places > 0 && seesShape("* 9 ^") && shown(at_ + 1) == "10" && !seesSpacedDot();
  const Way uncertain{"(" + range + ")" + scale, "for an uncertainty"};
  if (spelling[open] == '[' || scaled) failTwoWays(at_ - 1, {repeats, uncertain});
  const bool schoolbook = places == 1 && decimal[0] == '0' && decimal != "0.5" && (digits == "3" || digits == "6");
  if (digits.size() > 4 || places == 0 || schoolbook) return;
  remarks_.note("The (" + digits + ") is read as digits that repeat. For a product, write " + elide(decimal, 40) + "*" +
                digits + ". For an uncertainty, write " + elide(range, 60) + ".");
}

/// Checks the sum or difference just read, whose operator is at token `sign`. Refuses 2.718 +- 0.001, which may be an
/// uncertainty, and 80-25%, which may mean either 60 or 79.75.
void Grammar::checkSum(size_t from, size_t sign, size_t left, size_t right) {
  const Token& centre = tokens_[sign - 1];
  const Token& radius = tokens_[sign + 2];
  const bool measured = centre.isDecimal() || radius.isDecimal() || centre.numeral->value > radius.numeral->value;
  if (shapeAt(sign, {"+ -", "- +"}) > 0 && touches(sign + 1) &&
      (!touches(sign + 2) || (measured && radius.kind == Token::Kind::Number))) {
    const auto with = [&](const char* op) { return quote(from, sign) + op + quote(sign + 2, at_); };
    failTwoWays(from, {{with(" +/- "), "for an uncertainty"}, {with(" - ")}});
  }
  // In a + b%, the percentage may be a share of a or just b/100. There is no ambiguity in 10% + 5%, or in 1 + 10%,
  // where both meanings agree.
  if (tokens_[at_ - 1].symbol != "%" || syntax_[right].name != "%" || tokens_[sign - 1].symbol == "%") return;
  if (syntax_[left].numeral->value == 1) return;
  const bool additive = syntax_[left].kind == Kind::Add || syntax_[left].kind == Kind::Subtract;
  const std::string whole = additive ? "(" + quote(from, sign) + ")" : quote(from, sign);
  const Way share{whole + "*(1" + shown(sign) + quote(sign + 1, at_) + ")"};
  failTwoWays(from, {share, {quote(from, sign) + " " + shown(sign) + " " + asciiText(syntax_, right)}});
}

/// Checks the division just read, whose / is at token `slash`. Refuses 1/2%, where the % may apply to the whole
/// fraction, and 1/2 / 1/4, which may mean (1/2)/(1/4).
void Grammar::checkDivisor(size_t from, size_t slash) {
  if (!remarks_.strict() || tokens_[slash].symbol != "/") return;
  const bool marked = shapeAt(slash - 1, {"9 / 9 °|%", "9 / 9 ^ °", "9 / 9 ^ { °"}) > 0 && touches(slash, 1);
  if (marked && shapeAt(slash - 2, {"^"}) == 0) failOnMiddle(slash - 1, slash + 1, slash + 2);
  if (touches(slash, 1) || !sees("/") || !touches(at_, 1)) return;
  const size_t third = at_++;
  signedPower();
  failOnMiddle(from, slash + 1, third);
}

/// Checks whether the * that comes next is part of scientific notation. The writer of 3×10^8/2×10^4 probably means
/// 2×10^4 as one number, and 6.022×1023 may be 6.022×10²³ copied from a page without its superscript.
void Grammar::checkPowerOfTen(size_t from) {
  const size_t first = at_ - 1;
  if (shapeAt(first, {"9.9 * 9"}) == 0 || !peek(1).numeral->spelling.starts_with("10")) return;
  if (shapeAt(first - 1, {"^"}) > 0) return;
  const std::string mantissa = quote(first, at_);
  const std::string exponent = peek(1).numeral->spelling.substr(2);
  const bool decimal = tokens_[first].isDecimal();
  const bool typed = shown(at_) == "*";
  const bool printed = !typed && !seesSpacedDot();
  if (exponent.empty() && seesShape("- 9", 2) &&
      (touches(at_ + 3) ? !typed || decimal : printed && decimal && shown(at_ + 2) != "-")) {
    at_ += 4;
    failTwoWays(first, {{mantissa + "e-" + shown(at_ - 1)}, {mantissa + "*10 - " + shown(at_ - 1)}});
  }
  if (exponent.size() <= 2 && exponent >= "1" && (decimal || (printed && mantissa.size() == 1))) {
    remarks_.note("No exponent is read here. For a power of ten, write " + shown(first) + "e" + exponent + ".");
    if (printed) throw Ambiguity{spanOf(first, at_ + 2), {{mantissa + "e" + exponent}, {mantissa + "*10" + exponent}}};
  }
  if (!exponent.empty() || !sees("^", 2) || first <= from || shapeAt(first - 1, {"/|÷"}) == 0) return;
  if (typed && !decimal && shapeAt(from, {"9.9 * 9 ^", "- 9.9 * 9 ^", "( 9.9 * 9 ^"}) == 0) return;
  ++at_;
  power();
  failOnMiddle(from, first, first + 1);
}

/// Refuses a number of several digits where LaTeX would take only the first digit, as in \sqrt32 and \pi^23. An
/// exponent whose second digit is 0, as in 2^10, is accepted, since nobody means 2¹·0.
void Grammar::checkUnbracedDigits(size_t from) {
  const std::string& digits = peek().numeral->spelling;
  if (!isLatex_ || !remarks_.strict() || !peek().isWhole() || digits.size() < 2) return;
  if (shown(at_ - 1) == "√" || shown(at_ - 1) == "**" || (shown(at_ - 1) == "^" && digits[1] == '0')) return;
  const std::string before = quote(from, at_++) + "{";
  failTwoWays(from, {{before + digits[0] + "}\\cdot " + digits.substr(1), "as LaTeX has it"}, {before + digits + "}"}});
}

/// Checks the brackets just read, which open at token `opener` and were taken as grouping `value`. They could mean
/// something else: [x] may be the floor of x, {x} may be its fractional part, and LaTeX does not print braces at all.
void Grammar::checkGrouping(size_t opener, size_t value) {
  const SyntaxNode& inner = syntax_[value];
  const bool square = tokens_[opener].symbol == "[";
  if (tokens_[opener].symbol == "(" || inner.name == "bounds" || inner.kind == Kind::Fraction) return;
  const bool additive = inner.kind == Kind::Add || inner.kind == Kind::Subtract;
  const bool wholeText = opener == 0 && sees(Token::Kind::End);
  const auto inside = [&] { return quote(opener + 1, at_ - 1); };
  if (isLatex_ && !square && shown(opener) != "\\{") {
    const bool operand = shapeAt(opener - 1, {"*|÷|/|- {"}) > 0 || (opener == 0 && !wholeText);
    if (!additive || !operand || shown(opener) != "{" || shapeAt(opener, {"{ ("}) > 0 || !remarks_.strict()) return;
    failTwoWays(opener, {{inside(), "as LaTeX prints it"}, {"(" + inside() + ")"}});
  }
  const bool operand = opener == 0 || shapeAt(opener - 1, {"+|-|*|/|÷|("}) > 0;
  if (!operand || shapeAt(opener, {"[ - 9 ]", "{ 9 }"}) > 0 || (square && additive && !sees(Token::Kind::End))) return;
  const std::string name = square ? "floor(" : "frac(";
  // Where there is nothing to group, as in [pi] or {pi}, the brackets are as likely to mean floor or fractional part.
  const bool needless = wholeText || inner.children.empty() || inner.kind == Kind::Call;
  if (needless && remarks_.strict()) failTwoWays(opener, {{name + inside() + ")"}, {"(" + inside() + ")"}});
  remarks_.note("The brackets only group. For the function that is also written so, write " + name + "…).");
}

/// Throws an Ambiguity for a/bc or a^bc, where c may or may not belong with b. Part a starts at token `from`, b starts
/// at token `second`, and c is the next token.
void Grammar::failOnLooseFactor(size_t from, size_t second) {
  const size_t third = at_;
  power();
  failOnMiddle(from, second, third, "*");
}

/// Throws an Ambiguity between the groupings a(bc) and (ab)c, such as 1/(2*pi) and (1/2)*pi. The parts a, b and c start
/// at the tokens `from`, `second` and `third`. `times` is inserted before c, and `purpose` describes (ab)c.
void Grammar::failOnMiddle(size_t from, size_t second, size_t third, const char* times, const char* purpose) const {
  const std::string a = quote(from, second);
  const std::string b = quote(second, third);
  const std::string c = times + quote(third, at_);
  failTwoWays(from, {{a + "(" + b + c + ")"}, {"(" + a + b + ")" + c, purpose}});
}

/// Throws an Ambiguity for the next `length` tokens, which could be a factor of a product or have the meaning `other`.
void Grammar::failOnFactor(size_t from, size_t length, const Way& other) const {
  const Way product{quote(from, at_) + "*" + quote(at_, at_ + length), "for a product"};
  throw Ambiguity{spanOf(from, at_ + length), {product, other}, spanOf(at_, at_ + length)};
}

void Grammar::failOnCommaInNumber() const {
  const std::string before = quote(at_ - 1, at_);
  const size_t end = at_ + 2 + shapeAt(at_ + 2, {"( 9 )"});
  const std::string after = quote(at_ + 1, end);
  if (seesShape(", 9.9", 2)) fail("Write a long number without commas, and terms in square brackets, as in [3;7,16].");
  if (tokens_[at_ - 1].isDecimal() || (peek(1).isDecimal() && !peek(1).numeral->unknown)) {
    fail("This comma is neither a decimal point nor between terms. Write thousands without it, or else an operator.");
  }
  const Way terms{"[" + before + ";" + after + "]", "for a continued fraction"};
  const Way thousands{before + after, "for thousands"};
  Ways ways{{before + "." + after, "for a decimal"}, after.size() == 3 ? thousands : terms};
  if (before == "0" || before.size() + after.size() > 12) ways.pop_back();
  throw Ambiguity{spanOf(at_ - 1, end), ways, peek().span};
}

void Grammar::failOnLeftover() const {
  if (shapeAt(at_ - 1, {"9.9 , 9.9"}) > 0) failOnCommaInNumber();
  if (seesShape(",|;")) fail("Write terms in square brackets, as in [3;7,16] or [1;(2)], and decimals with a point.");
  if (sees("=") || sees("≈")) fail("Give one expression, not an equation: delete this sign and one side.");
  if (sees("…")) fail(kWhereDotsGo);
  if (sees("±")) fail("± can be read two ways. Choose + or −, or put bounds in brackets, as in (1.5 ± 0.1).");
  if (seesCloser()) fail("This " + shown(at_) + " has no matching opening bracket. Delete it or add one.");
  fail("Expected an operator such as + or * before " + shown(at_) + ".");
}

void Grammar::failOnMissingNumber() const {
  if (sees("…")) fail(kWhereDotsGo);
  if (sees("∞")) fail("Infinity is not a number here. It may only end a finite list of terms, as in [3;7,∞].");
  if (sees(Token::Kind::End)) fail("A number is missing after " + shown(at_ - 1) + ". Add one, or delete the sign.");
  fail("A number is missing before " + shown(at_) + ".");
}

}  // namespace cfscope
