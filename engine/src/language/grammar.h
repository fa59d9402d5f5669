// The recursive-descent parser. Each rule reads tokens, adds nodes to the syntax tree, and returns the index of the
// node for what it has read.
#pragma once

#include <functional>

#include "cfscope/format.h"
#include "language/parser.h"

namespace cfscope {

class Grammar : TokenCursor {
 public:
  Grammar(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks);

  Syntax run();

 private:
  using Kind = SyntaxNode::Kind;

  bool seesOpener(size_t ahead = 0) const { return sees("(", ahead) || sees("[", ahead) || sees("{", ahead); }
  bool seesCloser(size_t ahead = 0) const { return sees(")", ahead) || sees("]", ahead) || sees("}", ahead); }
  bool seesFunction(size_t ahead = 0) const { return sees(Token::Kind::Word, ahead) && peek(ahead).word->isFunction(); }
  /// Returns whether the next token can start a factor that has no operator before it, like the pi in 2pi.
  bool seesFactor() const { return sees(Token::Kind::Word) || seesShape("9.9|(|[|{|frac|∑|⌊|⌈") || seesOpeningBar(); }
  bool seesOpeningBar() const { return sees("|") && !insideBars_; }
  /// Returns whether square brackets with a semicolon inside come next. They always hold a continued fraction, as in
  /// √[3;7], even where square brackets could hold a root's degree or a function's arguments.
  bool seesTerms() const { return sees("[") && sees(";", closerAhead(";")); }

  // The rules for operators, and their helpers, are defined in parser.cpp.
  size_t add(Kind kind, size_t from, std::vector<size_t> children, std::string name = "",
             SharedNumeral numeral = noNumeral());
  size_t addWhole(int value) { return add(Kind::Number, at_, {}, "", numeralOf(value)); }
  size_t expression();
  size_t ball(size_t from, size_t centre);
  size_t radius();
  size_t sum();
  size_t product(bool upToSign = false);
  size_t quotient(size_t from, size_t dividend);
  void joinMixedNumber();
  bool takeSigns();
  size_t signedPower();
  size_t power(bool negated = false);
  size_t withPostfixes(size_t from, size_t value);
  size_t primary();

  // The rules for brackets, lists of terms and function calls are defined in brackets.cpp.
  size_t closerAhead(std::string_view stop = "none", size_t ahead = 0) const;
  void close(size_t opener);
  size_t enclosed();
  std::vector<size_t> items(const std::function<bool()>& stop, bool areTerms = false);
  bool seesPeriod() const;
  bool seesInnerList() const;
  std::vector<size_t> innerList();
  std::vector<size_t> leadingTerms();
  std::vector<size_t> period();
  size_t fraction();
  size_t call();
  size_t sigmaNotation();
  bool argumentGoesOn(const Token& function) const;
  std::optional<size_t> spreadsheetList(size_t from, const std::vector<size_t>& arguments);
  size_t bareArgument(size_t from);

  // The checks that give errors and notes are defined in doubts.cpp. Their parameters `from` and `to` are token
  // indices, and `to` is excluded. A function that has no `to` covers the tokens up to the current one.
  Span spanOf(size_t from, size_t to) const;
  std::string quote(size_t from, size_t to) const;
  /// Returns the token at `index` as the user wrote it, shortened if it is long.
  std::string shown(size_t index) const { return elide(quote(index, index + 1), 40); }
  bool touches(size_t index, size_t more = 0) const;
  /// Returns whether the next token is a · with a space before it. cfscope prints products that way, and its own output
  /// must be accepted as input.
  bool seesSpacedDot() const { return shown(at_) == "·" && !touches(at_); }
  bool startsLine(size_t index) const;
  void checkItemNumber();
  void checkJuxtaposition(size_t from);
  void checkBracketedFactor(size_t from);
  void checkBracketedDigits();
  void checkSum(size_t from, size_t sign, size_t left, size_t right);
  void checkDivisor(size_t from, size_t slash);
  void checkPowerOfTen(size_t from);
  void checkUnbracedDigits(size_t from);
  void checkGrouping(size_t opener, size_t value);
  [[noreturn]] void fail(const std::string& message) const { throw misread(message, peek().span); }
  [[noreturn]] void failTwoWays(size_t from, const Ways& ways) const { throw Ambiguity{spanOf(from, at_), ways}; }
  [[noreturn]] void failOnFactor(size_t from, size_t length, const Way& other) const;
  [[noreturn]] void failOnLooseFactor(size_t from, size_t second);
  [[noreturn]] void failOnMiddle(size_t from, size_t second, size_t third, const char* times = "",
                                 const char* purpose = "") const;
  [[noreturn]] void failOnCommaInNumber() const;
  [[noreturn]] void failOnLeftover() const;
  [[noreturn]] void failOnMissingNumber() const;

  /// Counts one level of recursion for as long as it exists, and throws if the expression is nested too deeply. A
  /// bracket uses one level and a function call or a list of terms uses two.
  class Nesting {
   public:
    explicit Nesting(Grammar& parser) : depth_(parser.depth_) {
      if (++depth_ > 2 * kMaxNesting) {
        const std::string limit = "the limit is " + std::to_string(kMaxNesting) + " levels.";
        throw Error(Error::Kind::Limit, "The expression is nested too deeply: " + limit, parser.peek().span);
      }
    }
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  const Vocabulary& vocabulary_;
  Remarks& remarks_;
  std::u32string text_;
  /// True if the text contains a backslash and so is taken for LaTeX. Braces then only group, and never hold a list.
  bool isLatex_ = false;
  int depth_ = 0;
  /// True directly inside |…|, where the next | closes the absolute value instead of opening another.
  bool insideBars_ = false;
  /// The token index of the ^ in the power that was read last, if the text is a spreadsheet formula. Otherwise, or if
  /// there was no ^, it is 0. It is used to refuse -2^2 and 2^3^2, which a spreadsheet groups differently.
  size_t caret_ = 0;
  Syntax syntax_;
};

}  // namespace cfscope
