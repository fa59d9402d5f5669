// Splits the text of an expression into numbers, names and symbols.
#include "language/lexer.h"

#include <map>
#include <set>

#include "cfscope/format.h"
#include "language/paste/paste.h"

namespace cfscope {

namespace {

/// Returns the token symbol for a LaTeX command, such as * for \cdot. Returns an empty symbol for a command that only
/// affects appearance, such as \quad, and nothing for any other name, such as that of a function.
std::optional<std::string_view> symbolOfLatex(const std::string& name) {
  static const std::map<std::string, std::string_view> kSymbols{
      {"frac", "frac"}, {"dfrac", "frac"}, {"tfrac", "frac"}, {"cfrac", "frac"},   {"over", "over"},
      {"cdot", "*"},    {"times", "*"},    {"ast", "*"},      {"div", "÷"},        {"lfloor", "⌊"},
      {"rfloor", "⌋"},  {"lceil", "⌈"},    {"rceil", "⌉"},    {"vert", "|"},       {"lvert", "|"},
      {"rvert", "|"},   {"circ", "°"},     {"approx", "≈"},   {"bar", "overline"}, {"overline", "overline"}};
  static const std::set<std::string> kLooks{"small", "large",        "scriptstyle", "strut", "mathstrut", "big",
                                            "bigl",  "bigr",         "bigg",        "biggl", "biggr",     "quad",
                                            "qquad", "displaystyle", "textstyle",   "rm",    "it",        "bf"};
  if (kLooks.count(name) != 0) return "";
  return kSymbols.count(name) != 0 ? std::optional(kSymbols.at(name)) : std::nullopt;
}

bool fitsShape(const Token& token, std::string_view choices) {
  const std::string_view first = choices.substr(0, choices.find('|'));
  const bool whole = (first == "9" || (first == "1" && token.numeral->value == 1)) && token.isWhole();
  return token.symbol == first || whole || (first == "9.9" && token.kind == Token::Kind::Number) ||
         (first != choices && fitsShape(token, choices.substr(first.size() + 1)));
}

class Lexer {
 public:
  Lexer(std::u32string_view text, const Vocabulary& vocabulary, Remarks& remarks)
      : text_(text), vocabulary_(vocabulary), remarks_(remarks) {}

  std::vector<Token> run() {
    cursor_ = {respell(foldCharacters(text_), vocabulary_, remarks_)};
    tokens_.reserve(cursor_.characters.size() + 1);
    // Stop at an extreme depth of brackets. The parser refuses far shallower nesting, so it never needs the rest.
    while (!cursor_.done() && openBrackets_ <= 8 * kMaxNesting) {
      start_ = cursor_.at;
      if (cursor_.characters[start_].height == cursor_.height) {
        readToken();
      } else if (auto fraction = readNumeral(cursor_, false, remarks_)) {
        pushNumber(std::move(*fraction));
      } else {
        readScript();
      }
    }
    const Span last = tokens_.empty() ? Span() : tokens_.back().span;
    tokens_.push_back({Token::Kind::End, {last.position + last.length, 0}});
    return std::move(tokens_);
  }

 private:
  [[noreturn]] void fail(const std::string& message, Error::Kind kind = Error::Kind::Syntax) const {
    throw Error(kind, message, cursor_.spanFrom(start_));
  }

  Token& push(Token::Kind kind) { return tokens_.emplace_back(Token{kind, cursor_.spanFrom(start_)}); }
  void pushSymbol(std::string_view symbol) {
    const bool call = symbol == "(" && !tokens_.empty() && tokens_.back().word != nullptr;
    if (!listDepth_ && (symbol == "[" || (call && tokens_.back().word->arity.most > 1))) listDepth_ = openBrackets_;
    if (symbol == "(" || symbol == "[" || symbol == "{") ++openBrackets_;
    if ((symbol == ")" || symbol == "]" || symbol == "}") && --openBrackets_ == listDepth_) listDepth_.reset();
    if ((symbol == ")" || symbol == "]") && polynomialDepth_ == openBrackets_) {
      polynomialDepth_.reset();
      unknownLetter_ = 0;
    }
    cursor_.inList = listDepth_.has_value();
    push(Token::Kind::Symbol).symbol = symbol;
  }
  void pushNumber(Numeral numeral) {
    numeralBits_ += Ratio(numeral.value).bits();
    if (numeralBits_ > 8 * kMaxBits) fail("There are too many very long numbers.", Error::Kind::Limit);
    SharedNumeral& shared = numerals_[numeral.spelling + (numeral.roundBrackets ? "()" : "")];
    if (!shared) shared = std::make_shared<const Numeral>(std::move(numeral));
    push(Token::Kind::Number).numeral = shared;
  }
  void pushWord(const std::string& spelling, bool radical = false) {
    tokens_.push_back(
        {Token::Kind::Word, cursor_.spanFrom(start_), "", noNumeral(), vocabulary_.find(spelling), radical});
  }

  bool followsOperand() const {
    if (tokens_.empty()) return false;
    const Token& last = tokens_.back();
    if (last.kind == Token::Kind::Word) return !last.word->isFunction();
    return last.kind == Token::Kind::Number || fitsShape(last, ")|]|}");
  }

  /// Reads a run of superscript or subscript characters as the tokens ^{…} or _{…}. A superscript just before √, as in
  /// ³√2, becomes the degree of the root instead.
  void readScript() {
    cursor_.height = cursor_.characters[start_].height;
    const bool raised = cursor_.height == Character::Height::Raised;
    const size_t end = start_ + cursor_.count([](char32_t code) { return code != 0; });
    const bool degree = raised && end < cursor_.characters.size() && cursor_.characters[end].code == U'√';
    const std::string script = degree && followsOperand() ? textIn(cursor_.characters, start_, end) : "";
    if (!script.empty()) throw Ambiguity{spanIn(cursor_.characters, start_, end), {{"*" + script}, {script + "*"}}};
    if (degree) pushWord("sqrt", true);
    if (!degree) pushSymbol(raised ? "^" : "_");
    pushSymbol(degree ? "[" : "{");
    while (cursor_.at < end) readToken();
    if (degree) ++cursor_.at;
    pushSymbol(degree ? "]" : "}");
    cursor_.height = Character::Height::Line;
  }

  void readToken() {
    start_ = cursor_.at;
    if (cursor_.take(U" ") || cursor_.take(U"`")) return;
    if (cursor_.take({&kInvisibleTimes, 1})) return startsNumeral(cursor_) ? pushSymbol("*") : void();
    const bool subscript = !tokens_.empty() && tokens_.back().symbol == "_";
    if (auto numeral = readNumeral(cursor_, subscript, remarks_)) {
      pushNumber(std::move(*numeral));
    } else if (isLetter(cursor_.peek())) {
      readLetters();
    } else if (cursor_.take(U"\\")) {
      readCommand();
    } else {
      readSign();
    }
  }

  void readSign() {
    static const std::map<char32_t, std::string> kWords{{U'π', "pi"},    {U'φ', "phi"},  {U'τ', "tau"},
                                                        {U'√', "sqrt"},  {U'∛', "cbrt"}, {U'γ', "eulergamma"},
                                                        {U'Γ', "gamma"}, {U'ζ', "zeta"}};
    constexpr std::string_view kSymbols = "+-*/÷^_()[]{},;|⌊⌋⌈⌉°!=≈±∑…∞.";
    if (cursor_.take(U"**")) return pushSymbol("^");
    if (cursor_.take(U"....") || cursor_.take(U"...")) return pushSymbol("…");
    if (cursor_.take(U"·")) return pushSymbol("*");
    if (cursor_.take(U"~")) return pushSymbol("≈");
    if (cursor_.take(U"=?") || cursor_.take(U"= ?")) return pushSymbol("=");
    if (cursor_.at + 1 == cursor_.characters.size() && cursor_.take(U"?")) return;
    const char32_t code = cursor_.peek();
    ++cursor_.at;
    if (kWords.count(code) != 0) return pushWord(kWords.at(code), code == U'√');
    const std::string sign = encodeUtf8({&code, 1});
    if (kSymbols.find(sign) < kSymbols.size()) return pushSymbol(kSymbols.substr(kSymbols.find(sign), sign.size()));
    if (code == '?') fail("For Sage's uncertain last digit, write bounds, as in (1.414 +/- 0.001). Or delete the ?.");
    if (code == ':') fail("In place of the colon, write ÷ for a ratio, or ; after a continued fraction's first term.");
    if (code == '%' && followsOperand()) return pushSymbol("%");
    if (code == '%' && isLetter(cursor_.peek())) failOnName(lowerCase(cursor_.takeWhile(isLetter)));
    if (code == '%') fail("A % that stands for an earlier output has no value here. Paste the output itself.");
    if (among(U"'′″", code) && followsOperand()) fail("For minutes of arc, write a fraction: 30°15′ is (30+15/60)°.");
    if (code == 0xfffd || code < ' ') fail("This character is damaged or not text. Delete it and type it again.");
    fail("The character " + encodeUtf8(text_.substr(cursor_.spanFrom(start_).position, 1)) +
         " has no meaning here. Write what it stands for, in the signs and names that the help lists.");
  }

  void readCommand() {
    if (among(U"{}%", cursor_.peek())) return readSign();
    if (among(U",;:! ()[]", cursor_.peek())) return void(++cursor_.at);
    const std::string name = lowerCase(cursor_.takeWhile(isLetter));
    if (name.empty()) fail("A backslash starts a LaTeX name, such as \\pi. To divide, write /.");
    if (name == "mathrm" || name == "mathit" || name == "mathbf" || name == "operatorname" || name == "text") {
      return readWordInFont();
    }
    const auto symbol = symbolOfLatex(name);
    if (!symbol) return pushName(name, name == "sqrt");
    if (!symbol->empty()) pushSymbol(*symbol);
    // LaTeX reads \frac12 as two arguments.
    if (symbol == "frac") cursor_.at += cursor_.count(isBlank);
    for (int i = 0; symbol == "frac" && i < 2 && isDigit(cursor_.peek()); ++i) {
      start_ = cursor_.at++;
      push(Token::Kind::Number).numeral = numeralOf(static_cast<int>(cursor_.characters[start_].code - '0'));
    }
  }

  /// Reads the {sin} of \operatorname{sin} or \mathrm{sin} as a name alone, with no tokens for the braces.
  void readWordInFont() {
    const size_t length = cursor_.count(isLetter, 1);
    if (cursor_.peek() != '{' || length == 0 || cursor_.peek(1 + length) != '}') return;
    const std::string name = lowerCase(cursor_.textOf(length, 1));
    cursor_.at += length + 2;
    pushName(name, false);
  }

  void readLetters() {
    const std::string letters = lowerCase(cursor_.takeWhile(isLetter));
    const std::string digits = cursor_.textOf(cursor_.count(isDigit));
    if (among(U"([", cursor_.peek(digits.size())) && vocabulary_.find(letters + digits) != nullptr) {
      cursor_.at += digits.size();
      return pushName(letters + digits, false);
    }
    if (letters == "x" && standsForTimes()) return pushSymbol("*");
    if (letters.size() == 1 && readVariable(letters[0])) return;
    const std::vector<std::string> parts = vocabulary_.split(letters);
    // Refuse "cose(1)" as an unknown name. It is more likely a typing mistake than cos(e)·1.
    if (parts.empty() || (parts.size() > 1 && cursor_.peek() == '(' && !vocabulary_.find(parts.back())->isFunction())) {
      failOnName(letters);
    }
    const Function* first = vocabulary_.find(parts[0]);
    if (parts.size() == 2 && parts[1] == "e" && !first->isFunction() && parts[0] != "k" && remarks_.strict()) {
      throw Ambiguity{cursor_.spanFrom(start_), {{parts[0], "alone"}, {parts[0] + " e", "for a product"}}};
    }
    for (const std::string& part : parts) {
      cursor_.at = start_ + part.size();
      pushName(part, false);
      start_ = cursor_.at;
    }
  }

  /// Returns whether the letter x that was just read is a multiplication sign. It counts as one between numbers, as in
  /// "2x3", or between spaces, as in "2 x pi", but not where it could be a variable, as in "2 x + 1" or "2 x - 1".
  bool standsForTimes() const {
    const bool operand = followsOperand() && !polynomialDepth_;
    const bool number = !tokens_.empty() && fitsShape(tokens_.back(), "9.9|%");
    if ((operand || number) && isDigit(cursor_.peek(cursor_.peek() == ' ' ? 1 : 0))) return true;
    const bool spaced = operand && cursor_.peek() == ' ' && cursor_.characters[start_ - 1].code == ' ';
    return spaced && vocabulary_.find("x") == nullptr && !among(U"+=*/^", cursor_.peek(1)) && !cursor_.sees(U" - ");
  }

  /// Reads a single letter as a variable, and returns false if it is not one. Inside polyroot, any letter that does not
  /// name a constant or function stands for x. Elsewhere k, n, m and j stand for the index k, and so does i once a sum,
  /// prod or kfrac has been seen.
  bool readVariable(char letter) {
    static const Function kUnknown{.spellings = {"x"}, .arity = kConstant};
    const bool unknown = polynomialDepth_.has_value();
    if (vocabulary_.find({letter}) != nullptr && (letter != 'k' || unknown)) return false;
    if (!unknown && !among(afterLoop_ ? U"knmji" : U"knmj", static_cast<char32_t>(letter))) return false;
    char& chosen = unknown ? unknownLetter_ : indexLetter_;
    const std::string written(1, letter);
    if (chosen != 0 && chosen != letter) {
      fail("Only one letter can vary. Write " + written + " in both places if they are the same variable.");
    }
    chosen = letter;
    push(Token::Kind::Word).word = unknown ? &kUnknown : vocabulary_.find("k");
    const char* const counted = " is read as k, which counts from 1 unless a sum gives its start.";
    if (!unknown && letter != 'k') remarks_.note(written + counted);
    return true;
  }

  void pushName(const std::string& name, bool radical) {
    const Function* word = vocabulary_.find(name);
    if (word == nullptr) failOnName(name);
    if (name == "log" && readLogWithBase()) return;
    if (word->variable == "x" && !polynomialDepth_) polynomialDepth_ = openBrackets_;
    if (word->loop != nullptr) afterLoop_ = true;
    if (!word->isFunction()) cursor_.take(U"()");  // A spreadsheet's PI()
    pushWord(name, radical);
  }

  /// Reads the digits after "log" as a base if an argument follows them, as in log3(9). Returns false otherwise, since
  /// log3 alone is the logarithm of 3.
  bool readLogWithBase() {
    const size_t length = cursor_.count(isDigit);
    if (length == 0 || length > 4) return false;
    const std::string base = cursor_.textOf(length);
    const bool spaced = cursor_.peek(length) == ' ';
    const char32_t next = cursor_.peek(length + (spaced ? 1 : 0));
    const bool named = (isLetter(next) && !among(U"xX", next)) || next == U'π';
    const bool exponent = among(U"eE", next) && (isDigit(cursor_.peek(length + 1)) || cursor_.peek(length + 1) == '-');
    if (named && !spaced && !exponent) {
      const std::string factor = next == U'π' ? "π" : cursor_.textOf(cursor_.count(isLetter, length), length);
      cursor_.at += length + decodeUtf8(factor).size();
      const Way product{"log(" + base + "*" + factor + ")"};
      throw Ambiguity{cursor_.spanFrom(start_), {product, {"log(" + factor + ", " + base + ")"}}};
    }
    if (!among(U"([{", next) && !(spaced && (named || isDigit(next)))) return false;
    cursor_.at += length;
    const bool hasName = base == "2" || base == "10";
    pushWord(hasName ? "log" + base : "log");
    if (hasName) return true;
    pushSymbol("_");
    pushNumber({Rational(Integer(base, 10)), std::nullopt, base});
    return true;
  }

  [[noreturn]] void failOnName(const std::string& name) const {
    fail("Unknown name “" + elide(name, 30) + "”. " + vocabulary_.adviceOn(name));
  }

  std::u32string_view text_;
  const Vocabulary& vocabulary_;
  Remarks& remarks_;
  Cursor cursor_;
  /// The index of the character at which the current token began.
  size_t start_ = 0;
  int64_t numeralBits_ = 0;
  int openBrackets_ = 0;
  /// While the arguments of polyroot are being read, the number of brackets that were open before them.
  std::optional<int> polynomialDepth_;
  /// While a list of terms or arguments is being read, the number of brackets that were open before it.
  std::optional<int> listDepth_;
  std::map<std::string, SharedNumeral> numerals_;
  /// The letters that the text has used for the variable of a polynomial and for the index k, or 0 if none so far.
  char unknownLetter_ = 0;
  char indexLetter_ = 0;
  /// True once a sum, prod or kfrac has been seen.
  bool afterLoop_ = false;
  std::vector<Token> tokens_;
};

}  // namespace

size_t TokenCursor::shapeAt(size_t from, std::initializer_list<std::string_view> shapes) const {
  for (std::string_view shape : shapes) {
    for (size_t i = from; i < tokens_.size() && fitsShape(tokens_[i], shape.substr(0, shape.find(' '))); ++i) {
      if (shape.find(' ') == std::string_view::npos) return i + 1 - from;
      shape.remove_prefix(shape.find(' ') + 1);
    }
  }
  return 0;
}

bool TokenCursor::takeShape(std::initializer_list<std::string_view> shapes) {
  const size_t length = shapeAt(at_, shapes);
  at_ += length;
  return length > 0;
}

std::vector<Token> tokenize(std::u32string_view text, const Vocabulary& vocabulary, Remarks& remarks) {
  return listNestedFractions(Lexer(text, vocabulary, remarks).run(), remarks);
}

}  // namespace cfscope
