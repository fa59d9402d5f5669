// A place in the tokens, and errors that point at it.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "language/lexer.h"

namespace cfscope {

class TokenReader {
 public:
  TokenReader(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks);

 protected:
  const Token& peek(size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
  bool sees(std::string_view symbol, size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  bool sees(Token::Kind kind, size_t ahead = 0) const { return peek(ahead).kind == kind; }
  bool seesOpener(size_t ahead = 0) const { return sees("(", ahead) || sees("[", ahead) || sees("{", ahead); }
  bool seesCloser(size_t ahead = 0) const { return sees(")", ahead) || sees("]", ahead) || sees("}", ahead); }
  bool seesFunction(size_t ahead = 0) const { return sees(Token::Kind::Word, ahead) && peek(ahead).word->isFunction(); }
  /// How far ahead the bracket is that closes the one at `ahead`; or the first `stop` directly inside it.
  size_t closerAhead(std::string_view stop = "none", size_t ahead = 0) const;

  bool take(std::string_view symbol);
  /// Takes the bracket that closes the one at token `opener`, or fails.
  void close(size_t opener);

  // Of the tokens `from` up to but not including `to`.
  Span spanOf(size_t from, size_t to) const;
  std::string quote(size_t from, size_t to) const;

  /// Whether nothing stands between token `index` and the one before it.
  bool touches(size_t index) const;
  /// Refuses, or notes, a factor that follows with no operator where people do not write a product.
  void checkJuxtaposition();
  /// Joins 2 3/11 into one number, if it is next but for signs.
  void joinMixedNumber();
  /// Notes the brackets from token `opener` up to here, which only group but could mean something else.
  void noteGrouping(size_t opener);

  /// Points at the next token.
  [[noreturn]] void fail(const std::string& message) const;
  /// For the tokens from `from` up to here.
  [[noreturn]] void failTwoWays(size_t from, const std::string& one, const std::string& other) const;
  /// For a token that follows a whole expression.
  [[noreturn]] void failOnLeftover() const;
  [[noreturn]] void failOnMissingNumber() const;

  std::vector<Token> tokens_;
  size_t at_ = 0;
  Remarks& remarks_;
  /// Then braces only ever group.
  bool isLatex_ = false;

 private:
  [[noreturn]] void failOnCommaInNumber() const;

  bool startsLine(size_t index) const;

  std::u32string text_;
};

}  // namespace cfscope
