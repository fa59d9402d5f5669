// The parser's rules for operators, from the loosest binding (± and sums) to the tightest (powers and single values).
#include "language/parser.h"

#include "language/grammar.h"

namespace cfscope {

Grammar::Grammar(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks)
    : vocabulary_(vocabulary), remarks_(remarks), text_(decodeUtf8(text)) {
  if (text_.size() > kMaxCharacters) {
    throw Error(Error::Kind::Limit,
                "The expression is too long: the limit is " + std::to_string(kMaxCharacters) + " characters.");
  }
  isLatex_ = among(text_, '\\');
  tokens_ = tokenize(text_, vocabulary, remarks);
}

Syntax Grammar::run() {
  if (!take("=")) take("≈");
  if (sees(Token::Kind::End)) fail("Type an expression, such as pi/2.");
  syntax_.reserve(tokens_.size());
  checkItemNumber();
  expression();
  if (seesShape("=|≈|.|,|;") && sees(Token::Kind::End, 1)) ++at_;
  if (!sees(Token::Kind::End)) failOnLeftover();
  return std::move(syntax_);
}

size_t Grammar::add(Kind kind, size_t from, std::vector<size_t> children, std::string name, SharedNumeral numeral) {
  syntax_.push_back({kind, spanOf(from, at_), std::move(children), std::move(numeral), std::move(name)});
  return syntax_.size() - 1;
}

/// Reads a whole expression: a sum, which may be followed by ± or by LaTeX's \over. \over divides everything before it
/// by everything after it.
size_t Grammar::expression() {
  const size_t from = at_;
  // The Arb library prints 0 ± r as [+/- r], so a missing centre means 0.
  const size_t top = shapeAt(from - 1, {"[ ±"}) > 0 ? addWhole(0) : sum();
  if (sees("±")) return ball(from, top);
  return take("over") ? add(Kind::Divide, from, {top, sum()}) : top;
}

/// Reads the rest of a value such as 1.5 ± 0.1, and returns bounds(1.5 − 0.1, 1.5 + 0.1). Both numbers are parsed
/// twice, because a syntax node can have only one parent.
size_t Grammar::ball(size_t from, size_t centre) {
  const size_t sign = at_++;
  const size_t lower = add(Kind::Subtract, from, {centre, radius()});
  for (size_t i = from; i < at_; ++i) {
    if (i == sign || (tokens_[i].kind != Token::Kind::Word && shapeAt(i, {"±|%"}) == 0)) continue;
    const auto with = [&](const char* op) { return Way{quote(from, sign) + op + quote(sign + 1, at_)}; };
    failTwoWays(from, {with(" + "), with(" - "), {"", "two numbers for a range, as in 1.5 ± 0.1"}});
  }
  at_ = from;
  const size_t again = from == sign ? addWhole(0) : sum();
  ++at_;
  const size_t upper = add(Kind::Add, from, {again, radius()});
  remarks_.respelled = true;
  if (!sees(Token::Kind::End) && !seesShape(")|]|}|,|.|;")) {
    failTwoWays(from, {{"(" + quote(from, at_) + ")"}, {"", "brackets round all that follows ±"}});
  }
  return add(Kind::Call, from, {lower, upper}, "bounds");
}

size_t Grammar::radius() {
  const size_t from = at_;
  const size_t top = power();
  return take("/") ? add(Kind::Divide, from, {top, power()}) : top;
}

size_t Grammar::sum() {
  const size_t from = at_;
  size_t left = product();
  while (sees("+") || sees("-")) {
    const size_t sign = at_++;
    const size_t right = product();
    if (remarks_.strict()) checkSum(from, sign, left, right);
    left = add(tokens_[sign].symbol == "+" ? Kind::Add : Kind::Subtract, from, {left, right});
  }
  return left;
}

/// Reads factors joined by *, /, ÷ or nothing. With `upToSign`, the product ends before the next Σ or Π sign.
size_t Grammar::product(bool upToSign) {
  joinMixedNumber();
  const size_t from = at_;
  size_t left = signedPower();
  while (!upToSign || shapeAt(at_, {"∑", "*|/|÷ ∑"}) == 0) {
    if (sees("*") && remarks_.strict()) checkPowerOfTen(from);
    if (take("*")) {
      joinMixedNumber();
      left = add(Kind::Multiply, from, {left, signedPower()});
    } else if (seesShape("/|÷")) {
      left = quotient(from, left);
    } else if (seesFactor()) {
      checkJuxtaposition(from);
      left = add(Kind::Multiply, from, {left, power()});
    } else {
      break;
    }
  }
  return left;
}

/// Reads a / or ÷ and its divisor. After ÷ a fraction counts as one number, as at school: 3/4 ÷ 2/3 is 9/8.
size_t Grammar::quotient(size_t from, size_t dividend) {
  const size_t slash = at_++;
  const std::string_view sign = tokens_[slash].symbol;
  if (sign == "÷" || !touches(at_)) joinMixedNumber();
  const size_t second = at_;
  size_t divisor = signedPower();
  checkDivisor(from, slash);
  while (sign == "÷" && sees("/")) {
    const size_t inner = at_++;
    if (!touches(at_)) remarks_.note("After ÷, a fraction is read as one number. To divide twice, write ÷ twice.");
    divisor = add(Kind::Divide, second, {divisor, signedPower()});
    checkDivisor(second, inner);
  }
  if (seesFactor() && (!sees(Token::Kind::Number) || seesShape("^|!", 1) || shapeAt(at_ - 1, {"!|}"}) > 0)) {
    failOnLooseFactor(from, second);
  }
  return add(Kind::Divide, from, {dividend, divisor});
}

/// If a mixed number such as 2 3/11 or 2\frac{3}{11} comes next, perhaps after + or − signs, replaces its tokens by one
/// number token.
void Grammar::joinMixedNumber() {
  size_t whole = at_;
  while (shapeAt(whole, {"+|-"}) > 0) ++whole;
  const size_t length = shapeAt(whole, {"9 9 / 9", "9 frac 9 9", "9 frac { 9 } { 9 }", "9 { frac 9 9 }",
                                        "9 { frac { 9 } { 9 } }", "9 { 9 over 9 }"});
  if (length == 0 || startsLine(whole + 1) || shapeAt(whole + length, {"^|!"}) > 0) return;
  if (tokens_[whole + length].symbol == "/" && touches(whole + length)) return;
  std::vector<Rational> numbers;
  for (size_t i = whole; i < whole + length; ++i) {
    if (tokens_[i].isWhole()) numbers.push_back(tokens_[i].numeral->value);
  }
  if (numbers[1] >= numbers[2]) return;
  // Erasing tokens from the vector would be slow. So the new number overwrites the mixed number's last token, any signs
  // are moved up next to it, and the cursor skips the tokens that are left over.
  const size_t skipped = length - 1;
  tokens_[whole + skipped] = {Token::Kind::Number, spanOf(whole, whole + length), "",
                              numeralOf(numbers[0] + numbers[1] / numbers[2])};
  for (size_t i = whole; i-- > at_;) tokens_[i + skipped] = tokens_[i];
  for (size_t i = at_; i < at_ + skipped; ++i) tokens_[i].span = tokens_[at_ + skipped].span;
  at_ += skipped;
  remarks_.respelled = true;
}

bool Grammar::takeSigns() {
  bool negative = false;
  for (; sees("+") || sees("-"); ++at_) negative = negative != sees("-");
  return negative;
}

size_t Grammar::signedPower() {
  const size_t from = at_;
  const bool negative = takeSigns();
  const size_t base = at_;
  const size_t value = power(negative);
  if (negative && caret_ != 0) failOnMiddle(from, base, caret_, "", "as a spreadsheet has it");
  return negative ? add(Kind::Negate, from, {value}) : value;
}

size_t Grammar::power(bool negated) {
  const Nesting nesting(*this);
  const size_t from = at_;
  const size_t base = withPostfixes(from, primary());
  caret_ = 0;
  if (!take("^")) return base;
  const size_t second = at_;
  checkUnbracedDigits(from);
  const size_t exponent = signedPower();
  // We read 2^3^2 as 2^(3^2) but a spreadsheet reads (2^3)^2, so it is refused as ambiguous in a spreadsheet formula.
  // For -2^3^2 the error is left to signedPower, since a spreadsheet's first difference there is to compute (-2)^3.
  if (caret_ != 0 && !negated) failOnMiddle(from, second, caret_, "", "as a spreadsheet has it");
  caret_ = remarks_.source == Source::Spreadsheet && shown(second - 1) == "^" ? second - 1 : 0;
  if (at_ == from + 5 && quote(second, at_) == "⁰" && tokens_[from].kind == Token::Kind::Number && remarks_.strict()) {
    failTwoWays(from, {{quote(from, from + 1) + "°"}, {quote(from, from + 1) + "^0"}});
  }
  const Token& last = tokens_[at_ - 1];
  if (last.kind != Token::Kind::Symbol && sees(Token::Kind::Word) && touches(at_)) failOnLooseFactor(from, second);
  return add(Kind::Power, from, {base, exponent});
}

size_t Grammar::withPostfixes(size_t from, size_t value) {
  while (true) {
    if (take("!")) {
      if (sees("!")) fail("A double factorial is not read. Write 7!! as 7*5*3*1, or as (7!)! for a factorial of one.");
      value = add(Kind::Call, from, {value}, "factorial");
    } else if (takeShape({"°", "^ °", "^ { ° }"})) {
      value = add(Kind::Multiply, from, {value, add(Kind::Constant, at_ - 1, {}, "degree")});
    } else if (take("%")) {
      if (seesFactor() || (sees("-") && !touches(at_ - 1) && touches(at_ + 1))) {
        fail("For the remainder of a by b, write b*frac(a/b). After a percentage, write an operator.");
      }
      value = add(Kind::Divide, from, {value, addWhole(100)}, "%");
    } else {
      return value;
    }
  }
}

size_t Grammar::primary() {
  const Token& token = peek();
  const size_t from = at_;
  if (token.kind == Token::Kind::Number) {
    ++at_;
    if (token.numeral->roundBrackets && remarks_.strict()) checkBracketedDigits();
    return add(Kind::Number, from, {}, "", token.numeral);
  }
  if (seesFunction()) return call();
  if (token.kind == Token::Kind::Word) return add(Kind::Constant, at_++, {}, token.word->name());
  if (take("frac")) {
    const Nesting nesting(*this);
    const size_t top = primary();
    checkUnbracedDigits(from);
    return add(Kind::Divide, from, {top, primary()});
  }
  if (sees("∑")) return sigmaNotation();
  if (sees("[")) return fraction();
  if (sees("(") || sees("{")) {
    const size_t value = enclosed();
    checkGrouping(from, value);
    return value;
  }
  if (sees("|")) return add(Kind::Call, from, {enclosed()}, "abs");
  if (sees("⌊")) return add(Kind::Call, from, {enclosed()}, "floor");
  if (sees("⌈")) return add(Kind::Call, from, {enclosed()}, "ceil");
  failOnMissingNumber();
}

Parsed parseOrThrowAmbiguity(std::string_view text, const Definitions& definitions, Source source) {
  const Vocabulary vocabulary(definitions);
  Parsed parsed{{}, definitions, "", {source}};
  parsed.syntax = Grammar(text, vocabulary, parsed.remarks).run();
  parsed.reading = asciiText(parsed.syntax, parsed.syntax.size() - 1);
  return parsed;
}

}  // namespace cfscope
