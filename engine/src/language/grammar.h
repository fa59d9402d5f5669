// The rules of the parser, by recursive descent. Each returns the index of the node that it added.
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
  /// Whether a factor follows with no operator before it.
  bool seesFactor() const { return sees(Token::Kind::Word) || seesShape("9.9|(|[|{|frac|∑|⌊|⌈") || seesOpeningBar(); }
  bool seesOpeningBar() const { return sees("|") && !insideBars_; }
  /// Square brackets with a semicolon hold terms, even where they could hold a degree or arguments.
  bool seesTerms() const { return sees("[") && sees(";", closerAhead(";")); }

  // Operators, in parser.cpp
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

  // Brackets, lists of terms and calls, in brackets.cpp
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
  size_t signAndLimits();
  bool argumentGoesOn(const Token& function) const;
  std::optional<size_t> spreadsheetList(size_t from, const std::vector<size_t>& arguments);
  size_t bareArgument(size_t from);

  // Errors and notes, in doubts.cpp. Tokens go from `from` up to but not including `to`, or else up to here.
  Span spanOf(size_t from, size_t to) const;
  std::string quote(size_t from, size_t to) const;
  std::string shown(size_t index) const { return elide(quote(index, index + 1), 40); }
  bool touches(size_t index, size_t more = 0) const;
  /// Formulas are printed with a spaced dot, and must read back.
  bool seesOurDot() const { return shown(at_) == "·" && !touches(at_); }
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

  /// Counts a level of recursion while it lives. A bracket takes one and a function call two.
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
  /// Then braces only ever group.
  bool isLatex_ = false;
  int depth_ = 0;
  bool insideBars_ = false;
  /// In a spreadsheet's formula, the ^ of the power that was read last; 0 if that had none.
  size_t caret_ = 0;
  Syntax syntax_;
};

}  // namespace cfscope
