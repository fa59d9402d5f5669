#include "language/parser.h"

#include "language/grammar.h"
#include "language/insights.h"
#include "language/writer.h"

namespace cfscope {

Syntax Grammar::run() {
  if (!take("=")) take("≈");
  if (sees(Token::Kind::End)) fail("Type an expression, such as pi/2.");
  expression();
  const bool trailingMark = sees("=") || sees("≈") || sees(".") || sees(",") || sees(";");
  if (trailingMark && sees(Token::Kind::End, 1)) ++at_;
  if (!sees(Token::Kind::End)) failOnLeftover();
  return std::move(syntax_);
}

/// Whether a factor follows with no operator before it.
bool Grammar::seesFactor() const {
  return sees(Token::Kind::Number) || sees(Token::Kind::Word) || seesOpener() || sees("frac") || sees("∑") ||
         sees("⌊") || sees("⌈") || (sees("|") && !insideBars_);
}

/// Square brackets with a semicolon hold terms, even where they could hold a degree or arguments.
bool Grammar::seesTerms() const { return sees("[") && sees(";", closerAhead(";")); }

/// For a/bc and a^bc, where b starts at token `second` and c is next.
void Grammar::failOnLooseFactor(size_t from, size_t second, const std::string& op) {
  const size_t third = at_;
  power();
  const std::string b = quote(second, third);
  const std::string c = quote(third, at_);
  const std::string a = quote(from, second - 1) + op;
  failTwoWays(from, a + "(" + b + "*" + c + ")", "(" + a + b + ")*" + c);
}

size_t Grammar::add(Kind kind, size_t from, std::vector<size_t> children, std::string name) {
  SyntaxNode& node = syntax_.emplace_back();
  node.kind = kind;
  node.span = spanOf(from, at_);
  node.children = std::move(children);
  node.name = std::move(name);
  return syntax_.size() - 1;
}

size_t Grammar::addZero() {
  const size_t zero = add(Kind::Number, at_, {});
  syntax_[zero].numeral.spelling = "0";
  return zero;
}

size_t Grammar::timesDegree(size_t from, size_t value) {
  return add(Kind::Multiply, from, {value, add(Kind::Constant, at_ - 1, {}, "degree")});
}

/// LaTeX's \over divides all that is before it by all that is after.
size_t Grammar::expression() {
  const size_t from = at_;
  // Arb leaves out a centre of zero.
  const size_t top = sees("±") && from > 0 && tokens_[from - 1].symbol == "[" ? addZero() : sum();
  if (sees("±")) return ball(from, top);
  return take("over") ? add(Kind::Divide, from, {top, sum()}) : top;
}

/// 1.5 ± 0.1. Both numbers are read twice, since a node has one parent.
size_t Grammar::ball(size_t from, size_t centre) {
  const size_t sign = at_++;
  const size_t lower = add(Kind::Subtract, from, {centre, radius()});
  for (size_t i = from; i < at_; ++i) {
    if (i != sign && (tokens_[i].kind == Token::Kind::Word || tokens_[i].symbol == "±")) {
      failTwoWays(from, "+ or − in place of ±,", "plain numbers for bounds, as in 1.5 ± 0.1");
    }
  }
  at_ = from;
  const size_t again = from == sign ? addZero() : sum();
  ++at_;
  const size_t upper = add(Kind::Add, from, {again, radius()});
  remarks_.respelled = true;
  if (!seesCloser() && !sees(Token::Kind::End) && !sees(",") && !sees(".") && !sees(";")) {
    failTwoWays(from, "brackets round the bounds,", "round all that follows ±");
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
    const Kind kind = sees("+") ? Kind::Add : Kind::Subtract;
    const bool decimal = !tokens_[at_ - 1].isWhole() && tokens_[at_ - 1].kind == Token::Kind::Number;
    if (sees("+") && sees("-", 1) && touches(at_ + 1) && sees(Token::Kind::Number, 2) &&
        (decimal || !touches(at_ + 2))) {
      remarks_.note("+- is read as a plus and then a minus. For an uncertainty, write +/-.");
    }
    ++at_;
    left = add(kind, from, {left, product()});
  }
  return left;
}

size_t Grammar::product() {
  joinMixedNumber();
  const size_t from = at_;
  size_t left = signedPower();
  while (true) {
    if (take("*")) {
      left = add(Kind::Multiply, from, {left, signedPower()});
    } else if (take("/")) {
      const size_t second = at_;
      left = add(Kind::Divide, from, {left, signedPower()});
      if (seesFactor() && (!sees(Token::Kind::Number) || sees("^", 1))) failOnLooseFactor(from, second, "/");
    } else if (seesFactor()) {
      left = add(Kind::Multiply, from, {left, unmarkedFactor()});
    } else {
      return left;
    }
  }
}

size_t Grammar::unmarkedFactor() {
  const size_t from = at_ - 1;
  const bool afterNumber = tokens_[from].kind == Token::Kind::Number;
  checkJuxtaposition();
  const bool numberAbove = sees(Token::Kind::Number, 1) || (sees(Token::Kind::Number, 2) && sees("}", 3));
  const bool mixed = afterNumber && sees("frac") && numberAbove;
  const size_t factor = power();
  if (mixed && syntax_[factor].kind == Kind::Divide && syntax_[syntax_[factor].children[1]].kind == Kind::Number) {
    failTwoWays(from, quote(from, from + 1) + "+" + quote(from + 1, at_),
                quote(from, from + 1) + "*" + quote(from + 1, at_));
  }
  return factor;
}

bool Grammar::takeSigns() {
  bool negative = false;
  for (; sees("+") || sees("-"); ++at_) negative = negative != sees("-");
  return negative;
}

size_t Grammar::signedPower() {
  const size_t from = at_;
  const bool negative = takeSigns();
  const size_t value = power();
  return negative ? add(Kind::Negate, from, {value}) : value;
}

size_t Grammar::power() {
  const Nesting nesting(*this);
  const size_t from = at_;
  size_t base = primary();
  while (true) {
    if (take("!")) {
      if (sees("!")) fail("A double factorial is not supported. For the factorial of a factorial, write (3!)!.");
      base = add(Kind::Call, from, {base}, "factorial");
    } else if (sees("°") || (sees("^") && (sees("°", 1) || (sees("{", 1) && sees("°", 2) && sees("}", 3))))) {
      at_ += sees("°") ? 1 : sees("°", 1) ? 2 : 4;
      base = timesDegree(from, base);
    } else {
      break;
    }
  }
  if (!take("^")) return base;
  const size_t second = at_;
  const size_t exponent = signedPower();
  const Token& last = tokens_[at_ - 1];
  if (last.kind != Token::Kind::Symbol && sees(Token::Kind::Word) && touches(at_)) failOnLooseFactor(from, second, "^");
  return add(Kind::Power, from, {base, exponent});
}

size_t Grammar::primary() {
  const Token& token = peek();
  const size_t from = at_;
  if (token.kind == Token::Kind::Number) {
    ++at_;
    const size_t number = add(Kind::Number, from, {});
    syntax_[number].numeral = token.numeral;
    return number;
  }
  if (seesFunction()) return call();
  if (token.kind == Token::Kind::Word) {
    ++at_;
    return add(Kind::Constant, from, {}, token.word->name);
  }
  if (take("frac")) {
    const Nesting nesting(*this);
    return add(Kind::Divide, from, {primary(), primary()});
  }
  if (take("∑")) {
    const Nesting nesting(*this);
    const size_t start = enclosed();
    return add(Kind::Call, from, {product(), start}, "sum");
  }
  if (sees("[")) return fraction();
  if (sees("(") || sees("{")) {
    const size_t value = enclosed();
    noteGrouping(from);
    return value;
  }
  if (sees("|")) return add(Kind::Call, from, {enclosed()}, "abs");
  if (sees("⌊")) return add(Kind::Call, from, {enclosed()}, "floor");
  if (sees("⌈")) return add(Kind::Call, from, {enclosed()}, "ceil");
  failOnMissingNumber();
}

Parsed parse(std::string_view text, const Definitions& definitions) {
  const Vocabulary vocabulary(definitions);
  Parsed parsed;
  parsed.syntax = Grammar(text, vocabulary, parsed.remarks).run();
  noteInsights(parsed.syntax, parsed.remarks);
  parsed.definitions = definitions;
  parsed.reading = plainText(parsed.syntax, parsed.syntax.size() - 1);
  return parsed;
}

}  // namespace cfscope
