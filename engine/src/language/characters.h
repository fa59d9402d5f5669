// Text in which the many ways of writing one character are folded into one.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cfscope/error.h"
#include "cfscope/number.h"
#include "cfscope/utf8.h"

namespace cfscope {

struct Character {
  enum class Height { Line, Raised, Lowered };
  /// Raised and lowered characters are folded to those on the line.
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

/// A place in folded text.
struct Cursor {
  Characters characters;
  size_t at = 0;
  /// Characters at another height look like the end of the text.
  Character::Height height = Character::Height::Line;
  /// In a list, no comma parts thousands.
  bool inList = false;

  bool done() const { return at >= characters.size(); }

  char32_t peek(size_t ahead = 0) const {
    const size_t index = at + ahead;
    return index < characters.size() && characters[index].height == height ? characters[index].code : 0;
  }

  bool sees(std::u32string_view text) const {
    for (size_t i = 0; i < text.size(); ++i) {
      if (peek(i) != text[i]) return false;
    }
    return true;
  }

  bool take(std::u32string_view text) {
    const bool seen = sees(text);
    if (seen) at += text.size();
    return seen;
  }

  /// How many characters from `ahead` on pass the test.
  template <typename Test>
  size_t count(Test test, size_t ahead = 0) const {
    size_t length = 0;
    while (test(peek(ahead + length))) ++length;
    return length;
  }

  // These two are for ASCII only.

  std::string textOf(size_t length, size_t ahead = 0) const {
    std::string text;
    for (size_t i = 0; i < length; ++i) text += static_cast<char>(peek(ahead + i));
    return text;
  }

  template <typename Test>
  std::string takeWhile(Test test) {
    std::string text = textOf(count(test));
    at += text.size();
    return text;
  }

  /// From the character `start` up to here.
  Span spanFrom(size_t start) const { return spanIn(characters, start, at); }
};

}  // namespace cfscope
