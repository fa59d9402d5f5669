#include "language/parser.h"

#include <algorithm>
#include <utility>

#include "language/token_reader.h"
#include "language/writer.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

/// Recursive descent. Each rule returns the index of the node that it added.
class Parser : TokenReader {
 public:
  Parser(std::string_view text, const Vocabulary& vocabulary)
      : TokenReader(text, vocabulary), vocabulary_(vocabulary) {}

  Syntax run() {
    if (!take("=")) take("≈");
    if (sees(Token::Kind::End)) fail("Type an expression, such as pi/2.");
    expression();
    const bool trailingMark = sees("=") || sees("≈") || sees(".") || sees(",") || sees(";");
    if (trailingMark && sees(Token::Kind::End, 1)) ++at_;
    if (!sees(Token::Kind::End)) failOnLeftover();
    return std::move(syntax_);
  }

 private:
  /// Whether a factor follows with no operator before it.
  bool seesFactor() const {
    return sees(Token::Kind::Number) || sees(Token::Kind::Word) || seesOpener() || sees("frac") || sees("⌊") ||
           sees("⌈") || (sees("|") && !insideBars_);
  }

  /// Square brackets with a semicolon hold terms, even where they could hold a degree or arguments.
  bool seesTerms() const { return sees("[") && sees(";", closerAhead(";")); }

  /// For a/bc and a^bc, where b starts at token `second` and c is next.
  [[noreturn]] void failOnLooseFactor(size_t from, size_t second, const std::string& op) {
    const size_t third = at_;
    power();
    const std::string b = quote(second, third);
    const std::string c = quote(third, at_);
    const std::string a = quote(from, second - 1) + op;
    failTwoWays(from, a + "(" + b + "*" + c + ")", "(" + a + b + ")*" + c);
  }

  // Nodes

  size_t add(Kind kind, size_t from, std::vector<size_t> children, std::string name = "") {
    SyntaxNode& node = syntax_.emplace_back();
    node.kind = kind;
    node.span = spanOf(from, at_);
    node.children = std::move(children);
    node.name = std::move(name);
    return syntax_.size() - 1;
  }
  size_t timesDegree(size_t from, size_t value) {
    return add(Kind::Multiply, from, {value, add(Kind::Constant, at_ - 1, {}, "degree")});
  }

  // Rules

  /// LaTeX's \over divides all that is before it by all that is after.
  size_t expression() {
    const size_t from = at_;
    const size_t top = sum();
    return take("over") ? add(Kind::Divide, from, {top, sum()}) : top;
  }

  size_t sum() {
    const size_t from = at_;
    size_t left = product();
    while (sees("+") || sees("-")) {
      const Kind kind = sees("+") ? Kind::Add : Kind::Subtract;
      ++at_;
      left = add(kind, from, {left, product()});
    }
    return left;
  }

  size_t product() {
    const size_t from = at_;
    size_t left = signedPower();
    while (true) {
      if (take("*")) {
        left = add(Kind::Multiply, from, {left, signedPower()});
      } else if (take("/")) {
        const size_t second = at_;
        left = add(Kind::Divide, from, {left, signedPower()});
        if (seesFactor() && !sees(Token::Kind::Number)) failOnLooseFactor(from, second, "/");
      } else if (seesFactor()) {
        left = add(Kind::Multiply, from, {left, unmarkedFactor()});
      } else {
        return left;
      }
    }
  }

  size_t unmarkedFactor() {
    const size_t from = at_ - 1;
    const bool afterNumber = tokens_[from].kind == Token::Kind::Number;
    if (sees(Token::Kind::Number) && tokens_[from].symbol != ")") {
      fail("An operator is missing before " + quote(at_, at_ + 1) + ". Write + or * here, or a comma between terms.");
    }
    const bool numberAbove = sees(Token::Kind::Number, 1) || (sees(Token::Kind::Number, 2) && sees("}", 3));
    const bool mixed = afterNumber && sees("frac") && numberAbove;
    const size_t factor = power();
    if (mixed && syntax_[factor].kind == Kind::Divide && syntax_[syntax_[factor].children[1]].kind == Kind::Number) {
      failTwoWays(from, quote(from, from + 1) + "+" + quote(from + 1, at_),
                  quote(from, from + 1) + "*" + quote(from + 1, at_));
    }
    return factor;
  }

  bool takeSigns() {
    bool negative = false;
    for (; sees("+") || sees("-"); ++at_) negative = negative != sees("-");
    return negative;
  }

  size_t signedPower() {
    const size_t from = at_;
    const bool negative = takeSigns();
    const size_t value = power();
    return negative ? add(Kind::Negate, from, {value}) : value;
  }

  size_t power() {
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
    const bool touching = last.span.position + last.span.length == peek().span.position;
    if (last.kind != Token::Kind::Symbol && sees(Token::Kind::Word) && touching) failOnLooseFactor(from, second, "^");
    return add(Kind::Power, from, {base, exponent});
  }

  size_t primary() {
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
    if (sees("[")) return fraction();
    if (sees("(") || sees("{")) return enclosed();
    if (sees("|")) return add(Kind::Call, from, {enclosed()}, "abs");
    if (sees("⌊")) return add(Kind::Call, from, {enclosed()}, "floor");
    if (sees("⌈")) return add(Kind::Call, from, {enclosed()}, "ceil");
    failOnMissingNumber();
  }

  size_t enclosed() {
    const size_t opener = at_;
    const bool outer = std::exchange(insideBars_, sees("|"));
    ++at_;
    const size_t value = expression();
    close(opener);
    insideBars_ = outer;
    return value;
  }

  /// Items parted by commas or semicolons, up to but not including whatever ends them.
  template <typename Stop>
  std::vector<size_t> items(Stop stop) {
    const bool outer = std::exchange(insideBars_, false);
    std::vector<size_t> values;
    while (!stop()) {
      values.push_back(expression());
      if (!take(",") && !take(";")) break;
    }
    insideBars_ = outer;
    return values;
  }

  bool seesPeriod() const {
    if (sees("overline")) return true;
    if (!sees("(")) return false;
    size_t after = closerAhead() + 1;
    if (sees(",", after)) ++after;
    return sees("]", after) || sees("…", after);
  }

  size_t fraction() {
    const size_t from = at_++;
    std::vector<size_t> terms = items([&] { return sees("]") || sees("…") || seesPeriod(); });
    size_t periodLength = 0;
    if (seesPeriod()) {
      take("overline");
      if (!sees("(") && !sees("{")) fail("Put the terms that repeat in braces: \\overline{1,2}.");
      const size_t opener = at_++;
      const std::vector<size_t> period = items([&] { return sees(")") || sees("}"); });
      if (period.empty()) fail("The part that repeats is empty. Give its terms, as in [1;(2)].");
      close(opener);
      take(",");
      periodLength = period.size();
      terms.insert(terms.end(), period.begin(), period.end());
    }
    const bool goesOn = take("…") && periodLength == 0;
    if (terms.empty()) fail("This continued fraction is empty. Give at least one term, as in [3;7].");
    if (!sees(Token::Kind::End) && !sees("]") && (goesOn || periodLength > 0)) {
      fail("Nothing may follow the dots or the period. Add ].");
    }
    close(from);
    // Square brackets around one thing that is no whole number only group it.
    const SyntaxNode& only = syntax_[terms[0]];
    const bool whole = only.kind == Kind::Number && only.numeral.value.get_den() == 1;
    if (terms.size() == 1 && periodLength == 0 && !goesOn && !whole) return terms[0];
    const size_t node = add(Kind::Fraction, from, std::move(terms));
    syntax_[node].periodLength = periodLength;
    syntax_[node].goesOn = goesOn;
    return node;
  }

  size_t call() {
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
  size_t functionExponent(size_t from) {
    ++at_;
    if (sees("-") || (seesOpener() && sees("-", 1))) {
      const std::string& name = tokens_[from].word->name;
      const bool invertible = vocabulary_.find("a" + name) != nullptr;
      fail("A negative power of " + name + " can be read two ways. Write " +
           (invertible ? "a" + name + "(…)" : "its inverse by name") + " or 1/" + name + "(…).");
    }
    return primary();
  }

  std::vector<size_t> bracketedArguments(const std::string& name) {
    const size_t opener = at_++;
    std::vector<size_t> arguments = items([&] { return seesCloser(); });
    close(opener);
    // Mathematica's Log[b, x] has the base first.
    if (name == "log" && tokens_[opener].symbol == "[") std::reverse(arguments.begin(), arguments.end());
    return arguments;
  }

  /// The argument of "ln 2", "sin 2pi" or "√5".
  size_t bareArgument(size_t from) {
    const Word& word = *tokens_[from].word;
    if (!seesFactor() && !sees("-") && !sees("+") && !sees("|")) {
      throw Error(Error::Kind::Syntax, word.name + " needs an argument, as in " + word.example + ".",
                  tokens_[from].span);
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

  /// Counts a level of recursion while it lives. A bracket takes one and a function call two.
  class Nesting {
   public:
    explicit Nesting(Parser& parser) : depth_(parser.depth_) {
      if (++depth_ > 2 * kMaxNesting) {
        throw Error(Error::Kind::Limit,
                    "The expression is nested too deeply: the limit is " + std::to_string(kMaxNesting) + " levels.",
                    parser.peek().span);
      }
    }
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  const Vocabulary& vocabulary_;
  int depth_ = 0;
  bool insideBars_ = false;
  Syntax syntax_;
};

}  // namespace

Parsed parse(std::string_view text, const Definitions& definitions) {
  const Vocabulary vocabulary(definitions);
  Parsed parsed;
  parsed.syntax = Parser(text, vocabulary).run();
  parsed.definitions = definitions;
  parsed.reading = plainText(parsed.syntax, parsed.syntax.size() - 1);
  return parsed;
}

}  // namespace cfscope
