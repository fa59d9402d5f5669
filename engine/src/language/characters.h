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

constexpr char32_t kOverline = 0x305;

/// Leaves out invisible characters and `#` comments.
std::vector<Character> foldCharacters(std::u32string_view text);

}  // namespace cfscope
