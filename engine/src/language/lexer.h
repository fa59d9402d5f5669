// Text to tokens. Unicode, LaTeX and Mathematica spellings all come out as the same few.
#pragma once

#include <string>
#include <vector>

#include "language/numeral.h"
#include "language/vocabulary.h"

namespace cfscope {

struct Token {
  enum class Kind { Number, Word, Symbol, End };
  Kind kind = Kind::End;
  Span span;
  /// One of + - * / ^ _ ( ) [ ] { } , ; | ⌊ ⌋ ⌈ ⌉ ° ! = ≈ ± ∑ … . frac over overline
  std::string symbol;
  Numeral numeral;
  const Word* word = nullptr;
  /// A root written √ or \sqrt, which may take its degree in square brackets.
  bool radical = false;

  /// Written as digits alone.
  bool isWhole() const {
    return kind == Kind::Number && numeral.spelling.find_first_not_of("0123456789") == std::string::npos;
  }
};

/// The last token is End. Tokens point into the vocabulary.
std::vector<Token> tokenize(std::u32string_view text, const Vocabulary& vocabulary, Remarks& remarks);

}  // namespace cfscope
