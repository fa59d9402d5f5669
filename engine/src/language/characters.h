// Folds the many ways of writing one character into one.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cfscope/error.h"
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

constexpr char32_t kInvisibleTimes = 0x2062;

inline bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool isLetter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
inline bool among(std::u32string_view set, char32_t code) { return set.find(code) != std::u32string_view::npos; }
inline bool isBlank(char32_t code) { return code == ' ' || code == '\n'; }

/// Leaves out `#` comments, and invisible characters that mean nothing. A tab is two spaces, and every line break is
/// \n.
Characters foldCharacters(std::u32string_view text);

void appendCodes(Characters& text, std::u32string_view codes, size_t position);
/// For each opening bracket, where it is closed; 0 elsewhere.
std::vector<size_t> pairBrackets(const Characters& text);
/// The start and end of each line that is not blank, without its outer spaces.
std::vector<std::pair<size_t, size_t>> linesOf(const Characters& text);
// Of the characters `from` up to but not including `to`.
Span spanIn(const Characters& text, size_t from, size_t to);
std::string textIn(const Characters& text, size_t from, size_t to, size_t longest = 40);

}  // namespace cfscope
