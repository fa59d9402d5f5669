// A place in the tokens, and errors that point at it.
#pragma once

#include <string>
#include <vector>

#include "language/lexer.h"

namespace cfscope {

class TokenReader : protected TokenCursor {
 public:
  TokenReader(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks);

 protected:
  bool seesOpener(size_t ahead = 0) const { return seesShape("(|[|{", ahead); }
  bool seesCloser(size_t ahead = 0) const { return seesShape(")|]|}", ahead); }
  bool seesFunction(size_t ahead = 0) const { return sees(Token::Kind::Word, ahead) && peek(ahead).word->isFunction(); }
  /// How far ahead the bracket is that closes the one at `ahead`; or the first `stop` directly inside it.
  size_t closerAhead(std::string_view stop = "none", size_t ahead = 0) const;

  /// Takes the bracket that closes the one at token `opener`, or fails.
  void close(size_t opener);

  // Of the tokens `from` up to but not including `to`.
  Span spanOf(size_t from, size_t to) const;
  std::string quote(size_t from, size_t to) const;

  /// Whether nothing stands before token `index`, nor before any of the `more` that follow.
  bool touches(size_t index, size_t more = 0) const;
  /// Refuses, or notes, a factor that follows with no operator where people do not write a product.
  void checkJuxtaposition();
  /// Joins 2 3/11 or 2\frac{3}{11} into one number, if it is next but for signs.
  void joinMixedNumber();
  /// Notes a next number that LaTeX would cut after its first digit, as in \sqrt32.
  void noteUnbracedDigits();
  /// Notes the brackets from token `opener` up to here, which only group but could mean something else.
  void noteGrouping(size_t opener);

  /// Points at the next token.
  [[noreturn]] void fail(const std::string& message) const;
  /// For the tokens from `from` up to here.
  [[noreturn]] void failTwoWays(size_t from, const std::string& one, const std::string& other) const;
  /// For a token that follows a whole expression.
  [[noreturn]] void failOnLeftover() const;
  [[noreturn]] void failOnMissingNumber() const;

  Remarks& remarks_;
  /// Then braces only ever group.
  bool isLatex_ = false;

 private:
  [[noreturn]] void failOnCommaInNumber() const;
  /// For the next `length` tokens, which could be a factor or something else.
  [[noreturn]] void failOnFactor(size_t length, const std::string& other) const;
  void checkExponentAfterBracket();
  void checkBracketedFactor();
  bool startsLine(size_t index) const;

  std::u32string text_;
};

}  // namespace cfscope
