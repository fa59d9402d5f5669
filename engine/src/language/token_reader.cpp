#include "language/token_reader.h"

#include <map>

#include "cfscope/format.h"

namespace cfscope {
namespace {

const char* const kWhereDotsGo = "Dots may end a decimal or a list of terms, as in 3.14... or [3;7,...].";

}  // namespace

TokenReader::TokenReader(std::string_view text, const Vocabulary& vocabulary) : text_(decodeUtf8(text)) {
  if (text_.size() > kMaxCharacters) {
    throw Error(Error::Kind::Limit,
                "The expression is too long: the limit is " + std::to_string(kMaxCharacters) + " characters.");
  }
  tokens_ = tokenize(text_, vocabulary);
}

size_t TokenReader::closerAhead(std::string_view stop) const {
  size_t ahead = 0;
  for (int depth = 0; !sees(Token::Kind::End, ahead); ++ahead) {
    if (seesOpener(ahead)) ++depth;
    if (seesCloser(ahead)) --depth;
    if (depth == 0 || (depth == 1 && sees(stop, ahead))) break;
  }
  return ahead;
}

bool TokenReader::take(std::string_view symbol) {
  const bool seen = sees(symbol);
  if (seen) ++at_;
  return seen;
}

void TokenReader::close(size_t opener) {
  static const std::map<std::string, std::string> kClosers{{"(", ")"}, {"[", "]"}, {"{", "}"},
                                                           {"|", "|"}, {"⌊", "⌋"}, {"⌈", "⌉"}};
  const Token& open = tokens_[opener];
  const std::string& closer = kClosers.at(open.symbol);
  if (take(closer)) return;
  if (!sees(Token::Kind::End) && !seesCloser()) failOnLeftover();
  throw Error(Error::Kind::Syntax, "This " + open.symbol + " is never closed. Add " + closer + ".", open.span);
}

Span TokenReader::spanOf(size_t from, size_t to) const {
  const Span& last = tokens_[std::max(to, from + 1) - 1].span;
  return {tokens_[from].span.position, last.position + last.length - tokens_[from].span.position};
}

std::string TokenReader::quote(size_t from, size_t to) const {
  const Span span = spanOf(from, to);
  return elide(encodeUtf8(std::u32string_view(text_).substr(span.position, span.length)), 40);
}

void TokenReader::fail(const std::string& message) const { throw Error(Error::Kind::Syntax, message, peek().span); }

void TokenReader::failTwoWays(size_t from, const std::string& one, const std::string& other) const {
  throw twoReadings(quote(from, at_), one, other, spanOf(from, at_));
}

void TokenReader::failOnCommaInNumber() const {
  const std::string before = quote(at_ - 1, at_);
  const std::string after = quote(at_ + 1, at_ + 2);
  if (sees(",", 2) && sees(Token::Kind::Number, 3)) {
    fail("Write a long number without commas, and terms in square brackets, as in [3;7,16].");
  }
  const bool hasPoint =
      before.find('.') != std::string::npos || (after.find('.') != std::string::npos && !after.ends_with(".."));
  if (hasPoint) fail("This comma is neither a decimal point nor between terms. Delete it, or write an operator.");
  const std::string decimal = before + "." + after + " for a decimal";
  if (before == "0" || before.size() + after.size() > 12) fail("Write " + decimal + ".");
  const std::string other =
      after.size() == 3 ? before + after + " for thousands" : "[" + before + ";" + after + "] for a continued fraction";
  fail("A comma here can be read two ways. Write " + decimal + ", or " + other + ".");
}

void TokenReader::failOnLeftover() const {
  if (sees(",") && tokens_[at_ - 1].kind == Token::Kind::Number && sees(Token::Kind::Number, 1)) failOnCommaInNumber();
  if (sees(",") || sees(";")) fail("Terms of a continued fraction go in square brackets, as in [3;7,16].");
  if (sees("=") || sees("≈")) fail("Give one expression, not an equation: delete this sign and one side.");
  if (sees("…")) fail(kWhereDotsGo);
  if (seesCloser()) fail("This " + peek().symbol + " has no matching opening bracket. Delete it or add one.");
  fail("Expected an operator such as + or * before " + quote(at_, at_ + 1) + ".");
}

void TokenReader::failOnMissingNumber() const {
  if (sees("…")) fail(kWhereDotsGo);
  if (sees(Token::Kind::End)) {
    fail("A number is missing after " + quote(at_ - 1, at_) + ". Add one, or delete the sign.");
  }
  fail("A number is missing before " + quote(at_, at_ + 1) + ".");
}

}  // namespace cfscope
