// Text to tokens. Unicode, LaTeX and Mathematica spellings all come out as the same few.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cfscope/number.h"
#include "language/characters.h"
#include "language/remarks.h"
#include "language/vocabulary.h"

namespace cfscope {

struct Numeral {
  Rational value;
  /// For "3.14159...": the true value is at most this much greater.
  std::optional<Rational> unknown;
  /// Tidied and in ASCII, for showing how the text was read.
  std::string spelling;
  /// The digits that repeat were written in round brackets, which have other uses.
  bool roundBrackets = false;
};

/// Tokens and nodes share their numbers, since a text may have a million of them.
using SharedNumeral = std::shared_ptr<const Numeral>;
inline const SharedNumeral& noNumeral() {
  static const auto kNone = std::make_shared<const Numeral>();
  return kNone;
}
inline SharedNumeral numeralOf(const Rational& value) {
  return std::make_shared<const Numeral>(Numeral{value, std::nullopt, value.get_str()});
}

bool startsNumeral(const Cursor& cursor);
/// Takes 22, 3.14, .5, 1e-330, 0.1(6), 1 000 000, 3.14159..., 11.001_2, 0x1F and ½. Nothing, and the cursor
/// unmoved, if no number starts here. A number that is `tight`, as the 3 of log_3 100 is, has no gaps.
std::optional<Numeral> readNumeral(Cursor& cursor, bool tight, Remarks& remarks);

struct Token {
  enum class Kind { Number, Word, Symbol, End };
  Kind kind = Kind::End;
  Span span;
  /// One of + - * / ÷ ^ _ ( ) [ ] { } , ; | ⌊ ⌋ ⌈ ⌉ ° % ! = ≈ ± ∑ … ∞ . frac over overline
  std::string_view symbol{};
  SharedNumeral numeral = noNumeral();
  const Function* word = nullptr;
  /// A root written √ or \sqrt, which may take its degree in square brackets.
  bool radical = false;

  /// Written as digits alone.
  bool isWhole() const {
    return kind == Kind::Number && numeral->spelling.find_first_not_of("0123456789") == std::string::npos;
  }
  bool isDecimal() const { return numeral->spelling.find('.') != std::string::npos; }
};

/// A place in some tokens, the last of which is End.
class TokenCursor {
 protected:
  const Token& peek(size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
  bool sees(std::string_view symbol, size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  bool sees(Token::Kind kind, size_t ahead = 0) const { return peek(ahead).kind == kind; }
  bool take(std::string_view symbol) { return sees(symbol) && ++at_ > 0; }

  /// The length of the first of these shapes that starts at token `from`; 0 if none does. A shape is symbols parted by
  /// spaces, where 9 is any whole number, 1 is itself, 9.9 is any number, and a|b is either.
  size_t shapeAt(size_t from, std::initializer_list<std::string_view> shapes) const;
  bool seesShape(std::string_view shape, size_t ahead = 0) const { return shapeAt(at_ + ahead, {shape}) > 0; }
  bool takeShape(std::initializer_list<std::string_view> shapes);

  std::vector<Token> tokens_;
  size_t at_ = 0;
};

/// The last token is End. Tokens point into the vocabulary.
std::vector<Token> tokenize(std::u32string_view text, const Vocabulary& vocabulary, Remarks& remarks);

}  // namespace cfscope
