// Folds the many ways of writing one character into one.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cfscope/utf8.h"

namespace cfscope {

struct Character {
  enum class Height { Line, Raised, Lowered };
  /// Raised and lowered characters are folded to their plain form.
  char32_t code = 0;
  Height height = Height::Line;
  /// In code points of the original text.
  size_t position = 0;
};

using Characters = std::vector<Character>;

inline bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool isLetter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
inline bool among(std::u32string_view set, char32_t code) { return set.find(code) != std::u32string_view::npos; }

/// Leaves out invisible characters and `#` comments.
Characters foldCharacters(std::u32string_view text);

}  // namespace cfscope
