// The rules for what stands in brackets: groups, lists of terms and the arguments of calls.
#include <algorithm>
#include <utility>

#include "language/grammar.h"

namespace cfscope {

size_t Grammar::enclosed() {
  const size_t opener = at_;
  const bool outer = std::exchange(insideBars_, sees("|"));
  ++at_;
  const size_t value = expression();
  close(opener);
  insideBars_ = outer;
  return value;
}

/// Items parted by commas or semicolons, up to but not including whatever ends them.
std::vector<size_t> Grammar::items(const std::function<bool()>& stop, bool areTerms) {
  const bool outer = std::exchange(insideBars_, false);
  std::vector<size_t> values;
  for (bool commas = false; !stop(); commas = commas || tokens_[at_ - 1].symbol == ",") {
    values.push_back(expression());
    if (areTerms && commas && sees(";") && !seesCloser(1)) {
      fail("A semicolon here can be read two ways. Write a period as in [1;2,(3,4)], or decimals with a point.");
    }
    if (!take(",") && !take(";")) break;
  }
  insideBars_ = outer;
  return values;
}

bool Grammar::seesPeriod() const {
  if (sees("overline")) return true;
  if (!sees("(") && !seesInnerList()) return false;
  size_t after = closerAhead() + 1;
  if (sees("*", after)) ++after;
  if (sees(",", after)) ++after;
  return sees("]", after) || sees("…", after);
}

/// A plain list within a list, which is how SymPy, Maple and Sage set a period or what precedes it apart.
bool Grammar::seesInnerList() const {
  const size_t first = sees("-", 1) ? 2 : 1;
  const bool plain = seesCloser(1) || (peek(first).isWhole() && (sees(",", first + 1) || seesCloser(first + 1)));
  return seesOpener() && !(sees("{") && isLatex_) && plain;
}

std::vector<size_t> Grammar::innerList() {
  const size_t opener = at_++;
  std::vector<size_t> values = items([&] { return seesCloser(); });
  close(opener);
  return values;
}

size_t Grammar::fraction() {
  const size_t from = at_++;
  const size_t afterHead = seesInnerList() ? closerAhead() + 1 : 0;
  const bool headApart = afterHead > 0 && sees(",", afterHead) && seesOpener(afterHead + 1) &&
                         sees("]", closerAhead("none", afterHead + 1) + 1);
  std::vector<size_t> terms =
      headApart ? innerList() : items([&] { return sees("]") || sees("…") || seesPeriod(); }, true);
  if (headApart) take(",");
  size_t periodLength = 0;
  if (seesPeriod()) {
    const bool overlined = take("overline");
    const bool oneDigit = peek().isWhole() && peek().span.length == 1;
    if (!seesOpener() && !oneDigit) fail("Put the terms that repeat in braces: \\overline{1,2}.");
    remarks_.respelled = remarks_.respelled || headApart || (!overlined && !sees("("));
    // Sage gives a rational an empty period.
    if (!oneDigit && seesCloser(1) && !headApart) {
      ++at_;
      fail("The part that repeats is empty. Give its terms, as in [1;(2)].");
    }
    const std::vector<size_t> period = oneDigit ? std::vector{primary()} : innerList();
    if (take("*")) remarks_.respelled = true;
    take(",");
    periodLength = period.size();
    terms.insert(terms.end(), period.begin(), period.end());
  }
  const bool goesOn = take("…") && periodLength == 0;
  if (terms.empty()) fail("This continued fraction is empty. Give at least one term, as in [3;7].");
  if (!sees(Token::Kind::End) && !sees("]") && (goesOn || periodLength > 0)) {
    fail(
        "Nothing may follow the dots or the period. Write a general term as a pattern in k = 1, 2, …, as in "
        "[0;(4k-2)], or stop at the dots, as in [0;2,6,...].");
  }
  close(from);
  // Square brackets around one thing that is no whole number only group it.
  const SyntaxNode& only = syntax_[terms[0]];
  const bool whole = only.kind == Kind::Number && only.numeral.value.get_den() == 1;
  if (terms.size() == 1 && periodLength == 0 && !goesOn && !whole) {
    const bool signedWhole = only.kind == Kind::Negate && at_ == from + 4 && tokens_[from + 2].isWhole();
    if (!signedWhole && only.name != "bounds" && only.kind != Kind::Fraction &&
        (sees(Token::Kind::End) || (only.kind != Kind::Add && only.kind != Kind::Subtract))) {
      noteGrouping(from);
    }
    return terms[0];
  }
  const size_t node = add(Kind::Fraction, from, std::move(terms));
  syntax_[node].periodLength = periodLength;
  syntax_[node].goesOn = goesOn;
  return node;
}

size_t Grammar::call() {
  const Nesting nesting(*this);
  const size_t from = at_;
  const Token& token = tokens_[at_++];
  std::string name = token.word->name;
  std::optional<size_t> second;
  if (token.radical && sees("[") && !seesTerms()) {
    second = enclosed();
    name = "root";
  }
  if (name == "log" && take("_")) second = primary();
  const bool raised = sees("^");
  const size_t exponent = raised ? functionExponent(from) : 0;

  const bool bracketed = seesOpener() && !seesTerms();
  std::vector<size_t> arguments = bracketed ? bracketedArguments(name) : std::vector{bareArgument(from)};
  if (second) arguments.push_back(*second);
  const Word& word = *vocabulary_.find(name);
  if (arguments.size() < word.fewestArguments || arguments.size() > word.mostArguments) {
    throw Error(Error::Kind::Syntax,
                name + " cannot take " + std::to_string(arguments.size()) +
                    (arguments.size() == 1 ? " argument" : " arguments") + ". Write it as in " + word.example +
                    ", with a point for decimals.",
                spanOf(from, at_));
  }
  const size_t value = add(name == "pow" ? Kind::Power : Kind::Call, from, std::move(arguments), name);
  return raised ? add(Kind::Power, from, {value, exponent}) : value;
}

/// The 2 of sin²(1).
size_t Grammar::functionExponent(size_t from) {
  ++at_;
  if (sees("-") || (seesOpener() && sees("-", 1))) {
    const std::string& name = tokens_[from].word->name;
    const bool invertible = vocabulary_.find("a" + name) != nullptr;
    fail("A negative power of " + name + " can be read two ways. Write " +
         (invertible ? "a" + name + "(…)" : "its inverse by name") + " or 1/" + name + "(…).");
  }
  return primary();
}

std::vector<size_t> Grammar::bracketedArguments(const std::string& name) {
  const size_t opener = at_;
  std::vector<size_t> arguments = innerList();
  // Mathematica's Log[b, x] has the base first.
  if (name == "log" && tokens_[opener].symbol == "[") std::reverse(arguments.begin(), arguments.end());
  return arguments;
}

/// The argument of "ln 2", "sin 2pi" or "√5".
size_t Grammar::bareArgument(size_t from) {
  const Word& word = *tokens_[from].word;
  if (!word.lookalike.empty()) {
    failTwoWays(from, word.lookalike + " for the constant", word.example + " for the function");
  }
  if (!seesFactor() && !sees("-") && !sees("+") && !sees("|")) {
    throw Error(Error::Kind::Syntax, word.name + " needs an argument, as in " + word.example + ".", tokens_[from].span);
  }
  const size_t start = at_;
  const bool root = word.name == "sqrt" || word.name == "cbrt";
  const bool negative = takeSigns();
  size_t value = root ? primary() : power();
  const auto failOnReach = [&](const std::string& op) {
    const size_t middle = at_;
    take("/");
    const size_t rest = at_;
    signedPower();
    const std::string head = word.name + "(" + quote(start, middle);
    failTwoWays(from, head + op + quote(rest, at_) + ")", head + ")" + op + quote(rest, at_));
  };
  while (sees(Token::Kind::Word) && !seesFunction()) {
    if (root) failOnReach("*");
    value = add(Kind::Multiply, start, {value, power()});
  }
  if (!root && sees("/") && !seesFunction(1)) failOnReach("/");
  if (!root && (seesOpener() || sees("frac") || peek().radical)) failOnReach("*");
  return negative ? add(Kind::Negate, start, {value}) : value;
}

}  // namespace cfscope
