// The lexer, which turns text into tokens. The Unicode, LaTeX and Mathematica spellings of a symbol all give the same
// token.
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

/// A number as it was written in the text.
struct Numeral {
  Rational value;
  /// Set for a number that ends in dots, such as "3.14159...". The true value exceeds `value` by at most this much.
  std::optional<Rational> unknown;
  /// The number in a standard ASCII form, for showing the user how the text was read.
  std::string spelling;
  /// True if repeating digits were written in round brackets, as in 0.5(10), which could also mean a product or an
  /// uncertainty.
  bool roundBrackets = false;
};

/// Tokens and syntax nodes share their numerals to save memory, since a text may contain a million numbers.
using SharedNumeral = std::shared_ptr<const Numeral>;
inline const SharedNumeral& noNumeral() {
  static const auto kNone = std::make_shared<const Numeral>();
  return kNone;
}
inline SharedNumeral numeralOf(const Rational& value) {
  return std::make_shared<const Numeral>(Numeral{value, std::nullopt, value.get_str()});
}

bool startsNumeral(const Cursor& cursor);
/// Reads a number such as 22, 3.14, .5, 1e-330, 0.1(6), 1 000 000, 3.14159..., 11.001_2, 0x1F or ½. If no number starts
/// at the cursor, returns nothing and leaves the cursor unmoved. With `tight`, the whole part may not be written in
/// groups of digits, so that the base in log_3 100 is 3 and not 3100.
std::optional<Numeral> readNumeral(Cursor& cursor, bool tight, Remarks& remarks);

struct Token {
  enum class Kind { Number, Word, Symbol, End };
  Kind kind = Kind::End;
  Span span;
  /// For a Symbol, one of + - * / ÷ ^ _ ( ) [ ] { } , ; | ⌊ ⌋ ⌈ ⌉ ° % ! = ≈ ± ∑ … ∞ . frac over overline
  std::string_view symbol{};
  SharedNumeral numeral = noNumeral();
  const Function* word = nullptr;
  /// True for a root written as √ or \sqrt, which may be followed by its degree in square brackets.
  bool radical = false;

  /// Returns whether the token is a number written with digits only: 12, but not 12.0 or 1e3.
  bool isWhole() const {
    return kind == Kind::Number && numeral->spelling.find_first_not_of("0123456789") == std::string::npos;
  }
  bool isDecimal() const { return numeral->spelling.find('.') != std::string::npos; }
};

/// A list of tokens, the last of which is End, and the position up to which it has been read.
class TokenCursor {
 protected:
  const Token& peek(size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
  bool sees(std::string_view symbol, size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  bool sees(Token::Kind kind, size_t ahead = 0) const { return peek(ahead).kind == kind; }
  bool take(std::string_view symbol) { return sees(symbol) && ++at_ > 0; }

  /// Returns the number of tokens in the first of `shapes` that matches at token `from`, or 0 if none matches. A shape
  /// is a list of symbols separated by spaces, in which 9 matches any whole number, 1 matches only the number 1, 9.9
  /// matches any number, and a|b matches a or b. For example, "( 9 )" matches (42).
  size_t shapeAt(size_t from, std::initializer_list<std::string_view> shapes) const;
  bool seesShape(std::string_view shape, size_t ahead = 0) const { return shapeAt(at_ + ahead, {shape}) > 0; }
  bool takeShape(std::initializer_list<std::string_view> shapes);

  std::vector<Token> tokens_;
  size_t at_ = 0;
};

/// Returns the tokens of the text, followed by an End token. They point into `vocabulary`, which must outlive them.
std::vector<Token> tokenize(std::u32string_view text, const Vocabulary& vocabulary, Remarks& remarks);

}  // namespace cfscope
