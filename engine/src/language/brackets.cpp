// The parser's rules for bracketed groups, lists of terms and function calls.
#include <algorithm>
#include <utility>

#include "language/grammar.h"

namespace cfscope {

/// Returns the position of the bracket that closes the one at `ahead`, or of the first `stop` symbol directly inside
/// those brackets. Both positions count from the current token.
size_t Grammar::closerAhead(std::string_view stop, size_t ahead) const {
  for (int depth = 0; !sees(Token::Kind::End, ahead); ++ahead) {
    if (seesOpener(ahead)) ++depth;
    if (seesCloser(ahead)) --depth;
    if (depth == 0 || (depth == 1 && sees(stop, ahead))) break;
  }
  return ahead;
}

/// Consumes the bracket that closes the one at token `opener`. Throws if that bracket is not next.
void Grammar::close(size_t opener) {
  const std::string open(tokens_[opener].symbol);
  if (take(closerOf(open))) return;
  if (!sees(Token::Kind::End) && !seesCloser()) failOnLeftover();
  throw misread("This " + open + " is never closed. Add " + closerOf(open) + ".", tokens_[opener].span);
}

size_t Grammar::enclosed() {
  const size_t opener = at_;
  const bool outer = std::exchange(insideBars_, tokens_[at_++].symbol == "|");
  const size_t value = expression();
  close(opener);
  insideBars_ = outer;
  return value;
}

/// Reads expressions separated by commas or semicolons, until stop() is true or no separator follows. The token that
/// ends the list is not consumed.
std::vector<size_t> Grammar::items(const std::function<bool()>& stop, bool areTerms) {
  const bool outer = std::exchange(insideBars_, false);
  std::vector<size_t> values;
  for (bool commas = false; !stop(); commas = commas || tokens_[at_ - 1].symbol == ",") {
    if (areTerms && seesShape("[ 9 , 9 ]")) {
      fail("A pair among the terms is not read. Write a general fraction out, as in 4/(1+1/3), or a period last.");
    }
    if (!areTerms && seesShape("9 , 9") && touches(at_ + 1, 1) && shown(at_ + 2).size() == 3 && remarks_.strict()) {
      const auto with = [&](const char* sign) { return shown(at_) + sign + shown(at_ + 2); };
      if (shown(at_ + 2)[0] == '0') throw Ambiguity{spanOf(at_, at_ + 3), {{with("")}, {with(".")}, {with(", ")}}};
      if (shown(at_ - 2) == "log") remarks_.note("These are two arguments. For one number, write " + with("") + ".");
    }
    values.push_back(expression());
    if (areTerms && commas && sees(";") && !seesCloser(1)) {
      fail("No semicolon goes here. Write a period as in [1;2,(3,4)], or a machine as in matrix(1,2;3,4;pi).");
    }
    if (!take(",") && !take(";")) break;
  }
  insideBars_ = outer;
  return values;
}

/// Returns whether the repeating terms of a continued fraction come next, like the (2) in [1;(2)].
bool Grammar::seesPeriod() const {
  if (sees("overline")) return true;
  if (!sees("(") && !seesInnerList()) return false;
  size_t after = closerAhead() + 1;
  if (sees("*", after)) ++after;
  if (sees(",", after)) ++after;
  return seesShape("]|…|∞", after);
}

/// Returns whether a bracketed list of whole numbers comes next. SymPy, Maple and Sage use such an inner list for the
/// period, as in [3, [6]], or for the terms before the period.
bool Grammar::seesInnerList() const {
  return seesOpener() && !(sees("{") && isLatex_) && shapeAt(at_ + 1, {")|]|}", "9 ,|)|]|}", "- 9 ,|)|]|}"}) > 0;
}

std::vector<size_t> Grammar::innerList() {
  const size_t opener = at_++;
  std::vector<size_t> values = items([&] { return seesCloser(); });
  close(opener);
  return values;
}

/// Reads the terms of a continued fraction that come before any period. Maple and Sage put them in an inner list of
/// their own, as in [[3, 1], [2]].
std::vector<size_t> Grammar::leadingTerms() {
  const size_t after = seesInnerList() ? closerAhead() + 1 : 0;
  if (after == 0 || !seesShape(", (|[|{", after) || !sees("]", closerAhead("none", after + 1) + 1)) {
    return items([&] { return seesShape("]|…") || seesShape("∞ ]") || seesPeriod(); }, true);
  }
  remarks_.respelled = true;
  std::vector<size_t> terms = innerList();
  take(",");
  // Sage follows the terms with a list of the terms that repeat, which is empty for a rational number. Skip it then.
  takeShape({"( )", "[ ]", "{ }"});
  return terms;
}

std::vector<size_t> Grammar::period() {
  if (!seesPeriod()) return {};
  if (!take("overline") && !sees("(")) remarks_.respelled = true;
  const bool oneDigit = peek().isWhole() && peek().span.length == 1;
  if (!seesOpener() && !oneDigit) fail("Put the terms that repeat in braces: \\overline{1,2}.");
  if (!oneDigit && seesCloser(1)) throw misread("The period is empty. Give its terms, as in [1;(2)].", peek(1).span);
  std::vector<size_t> terms = oneDigit ? std::vector{primary()} : innerList();
  if (take("*")) remarks_.respelled = true;
  take(",");
  return terms;
}

size_t Grammar::fraction() {
  // Reading a list takes much more stack than reading a bracket, and a browser has only about 1 MB.
  const Nesting nesting(*this);
  const size_t from = at_++;
  std::vector<size_t> terms = leadingTerms();
  const std::vector<size_t> repeating = period();
  terms.insert(terms.end(), repeating.begin(), repeating.end());
  const bool endless = take("…") || !repeating.empty();
  if (terms.empty()) fail("This continued fraction is empty. Give at least one term, as in [3;7].");
  if (endless && !sees(Token::Kind::End) && !sees("]")) {
    fail("Nothing may follow the dots or the period. Write a general term as a pattern, as in [0;(4k-2)].");
  }
  if (shapeAt(at_ - 1, {",|; ∞"}) > 0) ++at_;
  close(from);
  const bool whole = syntax_[terms[0]].kind == Kind::Number && syntax_[terms[0]].numeral->value.get_den() == 1;
  if (terms.size() == 1 && !endless && !whole) {
    // Square brackets round a single value that is not a whole number, as in 2*[3*pi], act as ordinary brackets.
    checkGrouping(from, terms[0]);
    return terms[0];
  }
  const size_t node = add(Kind::Fraction, from, std::move(terms));
  syntax_[node].periodLength = repeating.size();
  syntax_[node].goesOn = endless && repeating.empty();
  return node;
}

/// Reads a sum or product that was written with Σ or Π, which rewriteNotations has turned into "∑sum(limits) term" or
/// "∑prod(limits) term". The term extends to the next + or − outside brackets.
size_t Grammar::sigmaNotation() {
  const Nesting nesting(*this);
  const size_t from = at_;
  const std::string name = peek(1).word->name();
  at_ += 2;
  std::vector<size_t> arguments = innerList();
  arguments.insert(arguments.begin(), product(name == "prod"));
  if (seesShape("+|-") && !sees("∑", 1)) {
    remarks_.note("The term is read as ending before the " + shown(at_) + ". Write brackets round it if it goes on.");
  }
  return add(Kind::Call, from, std::move(arguments), name);
}

size_t Grammar::call() {
  const Nesting nesting(*this);
  const size_t from = at_;
  const Token& token = tokens_[at_++];
  std::string name = token.word->name();
  std::optional<size_t> second;
  if (token.radical && sees("[") && !seesTerms()) {
    second = enclosed();
    name = "root";
  }
  if (name == "log" && take("_")) second = primary();
  const size_t caret = at_;
  const bool raised = take("^");
  const bool inverse = raised && shapeAt(at_, {"-", "(|[|{ -"}) > 0;
  if (inverse) take("-");
  const size_t exponent = raised ? primary() : 0;

  if (token.radical) checkUnbracedDigits(from);
  const size_t opener = at_;
  const bool bracketed = seesOpener() && !seesTerms() && !argumentGoesOn(token);
  std::vector<size_t> arguments = bracketed ? innerList() : std::vector{bareArgument(from)};
  if (inverse) {
    const std::string operand = bracketed ? quote(opener, at_) : "(" + quote(opener, at_) + ")";
    const bool named = vocabulary_.find("a" + name) != nullptr && asciiText(syntax_, exponent).ends_with('1');
    failTwoWays(from, {named ? Way{"a" + name + operand} : Way{"", "the inverse function by its name"},
                       {quote(from, caret) + operand + quote(caret, opener)}});
  }
  // Mathematica's Log[b, x] has the base first.
  if (name == "log" && tokens_[opener].symbol == "[") std::reverse(arguments.begin(), arguments.end());
  if (const auto total = bracketed && !raised ? spreadsheetList(from, arguments) : std::nullopt) return *total;
  if (second) arguments.push_back(*second);
  const Function& word = *vocabulary_.find(name);
  if (arguments.size() < word.arity.fewest || arguments.size() > word.arity.most) {
    const std::string count = std::to_string(arguments.size()) + (arguments.size() == 1 ? " argument" : " arguments");
    const std::string advice = ". Write it as in " + word.sample() + ", with a point for decimals.";
    throw misread(name + " cannot take " + count + advice, spanOf(from, at_));
  }
  const size_t value = add(name == "pow" ? Kind::Power : Kind::Call, from, std::move(arguments), name);
  return raised ? add(Kind::Power, from, {value, exponent}) : value;
}

/// Returns whether the function's argument may continue after the brackets that come next. In sin(30+15/60)° the °
/// belongs to the argument. In \cos{\frac25}\pi and \ln{2}^3 the argument may go on too, because LaTeX does not print
/// the braces.
bool Grammar::argumentGoesOn(const Token& function) const {
  const size_t after = function.word->takesAngle || sees("{") ? closerAhead() + 1 : 0;
  if (function.word->takesAngle && shapeAt(at_ + after, {"°", "^ °", "^ { ° }"}) > 0) return true;
  const bool constant = sees(Token::Kind::Word, after) && !seesFunction(after);
  return sees("{") && !sees("(", 1) && !function.radical && (constant || seesShape("^|{", after));
}

/// Reads a call such as SUM(1,2,3) as a spreadsheet does, adding or multiplying its arguments. Returns nothing if the
/// call is our own sum or prod, which takes a term in k and limits for k.
std::optional<size_t> Grammar::spreadsheetList(size_t from, const std::vector<size_t>& arguments) {
  const bool sheet = remarks_.source == Source::Spreadsheet || shown(from) == "SUM" || shown(from) == "PRODUCT";
  const bool adds = lowerCase(shown(from)) == "sum";
  if (!sheet || !remarks_.strict() || arguments.empty() || !(adds || lowerCase(shown(from)) == "product")) return {};
  for (size_t i = from; i < at_; ++i) {
    if (tokens_[i].word != nullptr && tokens_[i].word->name() == "k") return {};
  }
  remarks_.note(shown(from) + " is read as a spreadsheet's, of a list of numbers. For a term in k, write k in it.");
  const Kind kind = adds ? Kind::Add : Kind::Multiply;
  size_t total = arguments[0];
  for (size_t i = 1; i < arguments.size(); ++i) total = add(kind, from, {total, arguments[i]});
  return total;
}

/// Reads an argument that has no brackets, as in "ln 2", "sin 2pi" or "√5". `from` is the function's token.
size_t Grammar::bareArgument(size_t from) {
  const Function& word = *tokens_[from].word;
  const Way function{"", word.sample() + " for the function"};
  if (!word.lookalike.empty()) failTwoWays(from, {{word.lookalike, "for the constant"}, function});
  if (!seesFactor() && !sees("-") && !sees("+") && !sees("|")) {
    throw misread(word.name() + " needs an argument, as in " + word.sample() + ".", tokens_[from].span);
  }
  joinMixedNumber();
  const size_t start = at_;
  const bool root = word.name() == "sqrt" || word.name() == "cbrt";
  const bool negative = takeSigns();
  const bool braced = sees("{");
  size_t value = root ? primary() : power();
  const auto failOnReach = [&](const std::string& op) {
    const size_t middle = at_;
    takeShape({"/|÷|*"});
    const size_t rest = at_;
    signedPower();
    while (seesShape("/|÷") && !seesFunction(1) && take(peek().symbol)) signedPower();
    const std::string head = (start == from + 1 ? word.name() : quote(from, start)) + "(" + quote(start, middle);
    failTwoWays(from, {{head + op + quote(rest, at_) + ")"}, {head + ")" + op + quote(rest, at_)}});
  };
  while (sees(Token::Kind::Word) && !seesFunction()) {
    if (root || braced) failOnReach("*");
    value = add(Kind::Multiply, start, {value, power()});
  }
  if (!root && seesShape("/|÷") && !seesFunction(1)) failOnReach("/");
  if (!root && sees("*") && !seesFunction(1)) {
    if (word.takesAngle && remarks_.strict()) failOnReach("*");
    remarks_.note("The argument of " + word.name() + " ends at the *. Write brackets round it if it goes on.");
  }
  if (!root && (seesOpener() || sees("frac") || peek().radical)) failOnReach("*");
  return negative ? add(Kind::Negate, start, {value}) : value;
}

}  // namespace cfscope
