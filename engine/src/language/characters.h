// The first stage of reading an expression, called folding: the many Unicode variants of a character, such as − and –
// for the minus sign, are replaced by one standard character.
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
  /// The standard character. A superscript or subscript is stored as the ordinary character, so ² is '2' with the
  /// height Raised.
  char32_t code = 0;
  Height height = Height::Line;
  /// Where the character was in the original text, counted in code points.
  size_t position = 0;
};

using Characters = std::vector<Character>;

constexpr char32_t kInvisibleTimes = 0x2062;

inline bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool isLetter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
inline bool among(std::u32string_view set, char32_t code) { return set.find(code) != std::u32string_view::npos; }
inline bool isBlank(char32_t code) { return code == ' ' || code == '\n'; }

/// Returns the text with each character in its standard form. Drops `#` comments and invisible characters that mean
/// nothing. A tab becomes two spaces, and every kind of line break becomes \n.
Characters foldCharacters(std::u32string_view text);

void appendCodes(Characters& text, std::u32string_view codes, size_t position);
/// Returns, for each index that holds an opening bracket, the index of its closing bracket. All other elements are 0.
std::vector<size_t> pairBrackets(const Characters& text);
/// Returns the start and end index of each line that is not blank, leaving out its leading and trailing spaces.
std::vector<std::pair<size_t, size_t>> linesOf(const Characters& text);
// Returns the span of the original text that the characters from index `from` up to but not including `to` came from.
Span spanIn(const Characters& text, size_t from, size_t to);
/// Returns the characters from index `from` up to but not including `to` as UTF-8, shortened if longer than `longest`.
std::string textIn(const Characters& text, size_t from, size_t to, size_t longest = 40);

/// A text whose characters are in their standard forms (see foldCharacters), and the position up to which it is read.
struct Cursor {
  Characters characters;
  size_t at = 0;
  /// Whether ordinary text, a superscript or a subscript is being read. peek() returns 0 for a character of either
  /// other kind, as it does at the end of the text.
  Character::Height height = Character::Height::Line;
  /// True inside a list of terms or arguments, where a comma separates items and never groups thousands.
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

  /// Returns how many consecutive characters pass `test`, starting `ahead` characters after the cursor.
  template <typename Test>
  size_t count(Test test, size_t ahead = 0) const {
    size_t length = 0;
    while (test(peek(ahead + length))) ++length;
    return length;
  }

  // textOf and takeWhile narrow each character to a char, so they must be used only on ASCII characters.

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

  /// Returns the span of the original text from the character at index `start` up to the cursor.
  Span spanFrom(size_t start) const { return spanIn(characters, start, at); }
};

}  // namespace cfscope
