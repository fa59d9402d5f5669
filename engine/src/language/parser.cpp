#include "language/parser.h"

#include <algorithm>
#include <map>

#include "cfscope/format.h"
#include "language/lexer.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

/// Recursive descent. Each rule returns the index of the node that it added.
class Parser {
 public:
  Parser(std::string_view text, const Definitions& definitions) : text_(decodeUtf8(text)), vocabulary_(definitions) {
    if (text_.size() > kMaxCharacters) {
      throw Error(Error::Kind::Limit,
                  "The expression is too long: the limit is " + std::to_string(kMaxCharacters) + " characters.");
    }
    tokens_ = tokenize(text_, vocabulary_);
  }

  Syntax run() {
    if (!take("=")) take("≈");
    if (peek().kind == Token::Kind::End) fail("Type an expression, such as pi/2.");
    sum();
    const bool trailingMark = sees("=") || sees("≈") || sees(".") || sees(",") || sees(";");
    if (trailingMark && peek(1).kind == Token::Kind::End) ++at_;
    if (peek().kind != Token::Kind::End) failOnLeftover();
    return std::move(syntax_);
  }

 private:
  // Tokens

  const Token& peek(size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
  bool sees(std::string_view symbol, size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  bool take(std::string_view symbol) {
    const bool seen = sees(symbol);
    if (seen) ++at_;
    return seen;
  }
  bool seesFunction(size_t ahead = 0) const { return peek(ahead).word != nullptr && peek(ahead).word->isFunction(); }
  bool seesBracket() const { return sees("(") || sees("[") || sees("{"); }
  /// Whether a factor follows with no operator before it.
  bool seesFactor() const {
    return peek().kind == Token::Kind::Number || peek().kind == Token::Kind::Word || seesBracket() || sees("frac") ||
           sees("⌊") || sees("⌈") || (sees("|") && !insideBars_);
  }
  /// How far ahead the bracket is that closes the one `ahead`; or the first `stop` directly inside it.
  size_t closerOf(size_t ahead, std::string_view stop = "none") const {
    for (int depth = 0; peek(ahead).kind != Token::Kind::End; ++ahead) {
      if (sees("(", ahead) || sees("[", ahead) || sees("{", ahead)) ++depth;
      if (sees(")", ahead) || sees("]", ahead) || sees("}", ahead)) --depth;
      if (depth == 0 || (depth == 1 && sees(stop, ahead))) break;
    }
    return ahead;
  }

  // Errors

  Span spanOf(size_t from, size_t to) const {
    const Span& last = tokens_[std::max(to, from + 1) - 1].span;
    return {tokens_[from].span.position, last.position + last.length - tokens_[from].span.position};
  }
  std::string quote(size_t from, size_t to) const {
    const Span span = spanOf(from, to);
    return elide(encodeUtf8(std::u32string_view(text_).substr(span.position, span.length)), 40);
  }
  [[noreturn]] void fail(const std::string& message) const { throw Error(Error::Kind::Syntax, message, peek().span); }
  [[noreturn]] void failTwoWays(size_t from, const std::string& one, const std::string& other) const {
    throw Error(Error::Kind::Syntax, quote(from, at_) + " can be read two ways. Write " + one + " or " + other + ".",
                spanOf(from, at_));
  }
  /// For a/bc and a^bc, where b starts at token `second` and c is next.
  [[noreturn]] void failOnLooseFactor(size_t from, size_t second, const std::string& op) {
    const size_t third = at_;
    power();
    const std::string b = quote(second, third);
    const std::string c = quote(third, at_);
    const std::string a = quote(from, second - 1) + op;
    failTwoWays(from, a + "(" + b + "*" + c + ")", "(" + a + b + ")*" + c);
  }
  [[noreturn]] void failOnLeftover() const {
    if (sees(",") && tokens_[at_ - 1].kind == Token::Kind::Number && peek(1).kind == Token::Kind::Number) {
      const std::string before = quote(at_ - 1, at_);
      const std::string after = quote(at_ + 1, at_ + 2);
      fail("A comma here can be read two ways. Write " + before + "." + after + " for a decimal, or " +
           (after.size() == 3 ? before + after + " for thousands."
                              : "[" + before + ";" + after + "] for a continued fraction."));
    }
    if (sees(",") || sees(";")) fail("Terms of a continued fraction go in square brackets, as in [3;7,16].");
    if (sees("=") || sees("≈")) fail("Give one expression, not an equation: delete this sign and one side.");
    if (sees("…")) fail("Dots may end a decimal or a fraction, as in 3.14... or [3;7,...].");
    if (sees(")") || sees("]") || sees("}"))
      fail("This " + peek().symbol + " has no matching opening bracket. Delete it or add one.");
    fail("Expected an operator such as + or * before " + quote(at_, at_ + 1) + ".");
  }
  void close(size_t opener) {
    static const std::map<std::string, std::string> kClosers{{"(", ")"}, {"[", "]"}, {"{", "}"},
                                                             {"|", "|"}, {"⌊", "⌋"}, {"⌈", "⌉"}};
    const std::string& closer = kClosers.at(tokens_[opener].symbol);
    if (take(closer)) return;
    if (peek().kind != Token::Kind::End && !sees(")") && !sees("]") && !sees("}")) failOnLeftover();
    throw Error(Error::Kind::Syntax, "This " + tokens_[opener].symbol + " is never closed. Add " + closer + ".",
                tokens_[opener].span);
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
        if (seesFactor() && peek().kind != Token::Kind::Number) failOnLooseFactor(from, second, "/");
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
    if (peek().kind == Token::Kind::Number && tokens_[from].symbol != ")") {
      fail("An operator is missing before " + quote(at_, at_ + 1) + ". Write + or * here.");
    }
    const bool numberAbove =
        peek(1).kind == Token::Kind::Number || (peek(2).kind == Token::Kind::Number && sees("}", 3));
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
    if (last.kind != Token::Kind::Symbol && peek().kind == Token::Kind::Word && touching)
      failOnLooseFactor(from, second, "^");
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
    if (token.kind == Token::Kind::End)
      fail("A number is missing after " + quote(at_ - 1, at_) + ". Add one, or delete the sign.");
    fail("A number is missing before " + quote(at_, at_ + 1) + ".");
  }

  size_t enclosed() {
    const size_t opener = at_;
    const bool outer = std::exchange(insideBars_, sees("|"));
    ++at_;
    const size_t value = sum();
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
      values.push_back(sum());
      if (!take(",") && !take(";")) break;
    }
    insideBars_ = outer;
    return values;
  }

  bool seesPeriod() const {
    if (sees("overline")) return true;
    if (!sees("(")) return false;
    size_t after = closerOf(0) + 1;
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
    if (peek().kind != Token::Kind::End && !sees("]") && (goesOn || periodLength > 0))
      fail("Nothing may follow the dots or the period. Add ].");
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
    if (token.radical && sees("[") && !sees(";", closerOf(0, ";"))) {
      second = enclosed();
      name = "root";
    }
    if (name == "log" && take("_")) second = primary();
    const std::optional<size_t> exponent = sees("^") ? std::optional(functionExponent(from)) : std::nullopt;

    const bool bracketed = seesBracket() && !(sees("[") && sees(";", closerOf(0, ";")));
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
    return exponent ? add(Kind::Power, from, {value, *exponent}) : value;
  }

  /// The 2 of sin²(1).
  size_t functionExponent(size_t from) {
    ++at_;
    if (sees("-") || (seesBracket() && sees("-", 1))) {
      const std::string& name = tokens_[from].word->name;
      const bool invertible = vocabulary_.find("a" + name) != nullptr;
      fail("A negative power of " + name + " can be read two ways. Write " +
           (invertible ? "a" + name + "(…)" : "its inverse by name") + " or 1/" + name + "(…).");
    }
    return primary();
  }

  std::vector<size_t> bracketedArguments(const std::string& name) {
    const size_t opener = at_++;
    std::vector<size_t> arguments = items([&] { return sees(")") || sees("]") || sees("}"); });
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
    while (peek().kind == Token::Kind::Word && !seesFunction()) {
      if (root) failOnReach("*");
      value = add(Kind::Multiply, start, {value, power()});
    }
    if (!root && sees("/") && !seesFunction(1)) failOnReach("/");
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

  std::u32string text_;
  Vocabulary vocabulary_;
  std::vector<Token> tokens_;
  size_t at_ = 0;
  int depth_ = 0;
  bool insideBars_ = false;
  Syntax syntax_;
};

}  // namespace

Syntax parse(std::string_view text, const Definitions& definitions) { return Parser(text, definitions).run(); }

}  // namespace cfscope
