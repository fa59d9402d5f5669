#include "language/lexer.h"

#include <map>

#include "cfscope/format.h"

namespace cfscope {
namespace {

class Lexer {
 public:
  Lexer(std::u32string_view text, const Vocabulary& vocabulary)
      : text_(text), vocabulary_(vocabulary), cursor_{foldCharacters(text)} {}

  std::vector<Token> run() {
    while (!cursor_.done()) {
      start_ = cursor_.at;
      if (cursor_.characters[start_].height == cursor_.height) {
        readToken();
      } else {
        readScript();
      }
    }
    Token end;
    end.span = {tokens_.empty() ? 0 : tokens_.back().span.position + tokens_.back().span.length, 0};
    tokens_.push_back(end);
    return std::move(tokens_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    throw Error(Error::Kind::Syntax, message, cursor_.spanFrom(start_));
  }

  Token& push(Token::Kind kind) {
    Token& token = tokens_.emplace_back();
    token.kind = kind;
    token.span = cursor_.spanFrom(start_);
    return token;
  }
  void pushSymbol(std::string symbol) { push(Token::Kind::Symbol).symbol = std::move(symbol); }
  void pushNumber(Numeral numeral) {
    numeralBits_ += Ratio(numeral.value).bits();
    if (numeralBits_ > 8 * kMaxBits)
      throw Error(Error::Kind::Limit, "There is too much arithmetic on very long numbers.", cursor_.spanFrom(start_));
    push(Token::Kind::Number).numeral = std::move(numeral);
  }
  void pushWord(const std::string& spelling, bool radical = false) {
    Token& token = push(Token::Kind::Word);
    token.word = vocabulary_.find(spelling);
    token.radical = radical;
  }
  void pushDigit(int digit) { pushNumber({digit, std::nullopt, std::to_string(digit)}); }

  bool followsOperand() const {
    if (tokens_.empty()) return false;
    const Token& last = tokens_.back();
    if (last.kind == Token::Kind::Word) return !last.word->isFunction();
    return last.kind == Token::Kind::Number || last.symbol == ")" || last.symbol == "]" || last.symbol == "}";
  }

  /// A run of raised or lowered characters becomes ^{…} or _{…}, or the degree in ³√2.
  void readScript() {
    cursor_.height = cursor_.characters[start_].height;
    const bool raised = cursor_.height == Character::Height::Raised;
    const size_t end = start_ + cursor_.count([](char32_t code) { return code != 0; });
    const bool degree =
        raised && !followsOperand() && end < cursor_.characters.size() && cursor_.characters[end].code == U'√';
    if (degree) {
      pushWord("sqrt", true);
    } else {
      pushSymbol(raised ? "^" : "_");
    }
    pushSymbol(degree ? "[" : "{");
    while (cursor_.at < end) {
      start_ = cursor_.at;
      readToken();
    }
    pushSymbol(degree ? "]" : "}");
    if (degree) ++cursor_.at;
    cursor_.height = Character::Height::Line;
  }

  void readToken() {
    if (cursor_.take(U" ")) return;
    if (auto numeral = readNumeral(cursor_)) {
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
    static const std::map<char32_t, std::string> kWords{
        {U'π', "pi"}, {U'φ', "phi"}, {U'τ', "tau"}, {U'√', "sqrt"}, {U'∛', "cbrt"}};
    constexpr std::u32string_view kSymbols = U"+-*/^_()[]{},;|⌊⌋⌈⌉°!=≈….";
    if (cursor_.take(U"**")) return pushSymbol("^");
    if (cursor_.take(U"...") || cursor_.take(U". . .")) return pushSymbol("…");
    if (cursor_.take(U"~")) return pushSymbol("≈");
    if (cursor_.take(U"=?") || cursor_.take(U"= ?")) return pushSymbol("=");
    if (cursor_.take(U"*^")) {  // Mathematica's 1.5*^10
      pushSymbol("*");
      pushDigit(10);
      return pushSymbol("^");
    }
    const char32_t code = cursor_.peek();
    ++cursor_.at;
    if (kWords.count(code) != 0) return pushWord(kWords.at(code), code == U'√');
    if (kSymbols.find(code) != std::u32string_view::npos) return pushSymbol(encodeUtf8({&code, 1}));
    if (code == U'∜') {
      pushWord("sqrt", true);
      pushSymbol("[");
      pushDigit(4);
      return pushSymbol("]");
    }
    if (code == U'∞') fail("Infinity is not a number here. A finite fraction simply stops: [3;7].");
    if (code == U'±') fail("± gives two numbers. Choose + or −.");
    if (code == ':') fail("For a ratio, write / in place of the colon.");
    if (code == '%') fail("For a percentage, write /100.");
    if (code == 0xfffd || code < ' ') fail("This character is damaged or not text. Delete it and type it again.");
    fail("The character " + encodeUtf8(text_.substr(cursor_.spanFrom(start_).position, 1)) +
         " has no meaning here. Delete it.");
  }

  void readCommand() {
    static const std::map<std::string, std::string> kSymbols{
        {"frac", "frac"},     {"dfrac", "frac"}, {"tfrac", "frac"}, {"cfrac", "frac"}, {"overline", "overline"},
        {"bar", "overline"},  {"cdot", "*"},     {"times", "*"},    {"ast", "*"},      {"div", "/"},
        {"dots", "…"},        {"ldots", "…"},    {"cdots", "…"},    {"lfloor", "⌊"},   {"rfloor", "⌋"},
        {"lceil", "⌈"},       {"rceil", "⌉"},    {"vert", "|"},     {"lvert", "|"},    {"rvert", "|"},
        {"circ", "°"},        {"approx", "≈"},   {"left", ""},      {"right", ""},     {"big", ""},
        {"bigl", ""},         {"bigr", ""},      {"bigg", ""},      {"quad", ""},      {"qquad", ""},
        {"displaystyle", ""}, {"textstyle", ""}};
    if (!isLetter(cursor_.peek())) {
      if (std::u32string_view(U",;:! ()[]").find(cursor_.peek()) != std::u32string_view::npos) {
        ++cursor_.at;
      } else if (cursor_.peek() != '{' && cursor_.peek() != '}') {
        fail("A backslash starts a LaTeX name, such as \\pi. To divide, write /.");
      }
      return;
    }
    std::string name = lowerCase(cursor_.takeWhile(isLetter));
    if ((name == "mathrm" || name == "operatorname" || name == "text") && cursor_.take(U"{")) {
      name = lowerCase(cursor_.takeWhile(isLetter));
      if (!cursor_.take(U"}")) fail("Expected one name between these braces.");
    }
    const auto symbol = kSymbols.find(name);
    if (symbol == kSymbols.end()) return pushName(name, name == "sqrt");
    if (!symbol->second.empty()) pushSymbol(symbol->second);
    // LaTeX reads \frac12 as two arguments.
    for (int i = 0; symbol->second == "frac" && i < 2 && isDigit(cursor_.peek()); ++i) {
      start_ = cursor_.at++;
      pushDigit(static_cast<int>(cursor_.characters[start_].code - '0'));
    }
  }

  void readLetters() {
    const std::string letters = lowerCase(cursor_.takeWhile(isLetter));
    if ((letters == "math" || letters == "np" || letters == "numpy") && cursor_.take(U".")) return;
    const std::vector<std::string> parts = vocabulary_.split(letters);
    // "cose(1)" is a slip, not cos(e)·1.
    if (parts.empty() || (parts.size() > 1 && cursor_.peek() == '(' && !vocabulary_.find(parts.back())->isFunction())) {
      failOnName(letters);
    }
    for (const std::string& part : parts) {
      cursor_.at = start_ + part.size();
      pushName(part, false);
      start_ = cursor_.at;
    }
  }

  void pushName(std::string name, bool radical) {
    if (vocabulary_.find(name) == nullptr) failOnName(name);
    // log2(8) has a base; log2 alone is the logarithm of 2.
    for (const std::u32string_view base : {U"2", U"10"}) {
      const bool spaced = cursor_.peek(base.size()) == ' ';
      const char32_t next = cursor_.peek(base.size() + (spaced ? 1 : 0));
      const bool argument =
          next == '(' || next == '[' || next == '{' || (spaced && (isDigit(next) || isLetter(next) || next == U'π'));
      if (name == "log" && argument && cursor_.take(base)) name += encodeUtf8(base);
    }
    pushWord(name, radical);
  }

  [[noreturn]] void failOnName(const std::string& name) const {
    const std::string unknown = "Unknown name “" + elide(name, 30) + "”. ";
    if (name == "i") fail(unknown + "Only real numbers have a continued fraction here.");
    if (name.size() == 1)
      fail(unknown + "There are no variables: write a number, such as pi or sqrt(2). To multiply, write *.");
    if (const auto guess = vocabulary_.closest(name)) fail(unknown + "Did you mean " + *guess + "?");
    fail(unknown + "The constants are pi, e, phi and tau; functions include sqrt, exp, log and sin.");
  }

  std::u32string_view text_;
  const Vocabulary& vocabulary_;
  Cursor cursor_;
  /// Where the token being read began.
  size_t start_ = 0;
  int64_t numeralBits_ = 0;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenize(std::u32string_view text, const Vocabulary& vocabulary) {
  return Lexer(text, vocabulary).run();
}

}  // namespace cfscope
