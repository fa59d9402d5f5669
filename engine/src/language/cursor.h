// A place in folded text, shared by the readers of tokens and of numerals.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cfscope/number.h"
#include "language/characters.h"

namespace cfscope {

inline Error twoReadings(const std::string& text, const std::string& one, const std::string& other, Span span) {
  return {Error::Kind::Syntax, text + " can be read two ways. Write " + one + " or " + other + ".", span};
}

struct Cursor {
  Characters characters;
  size_t at = 0;
  /// Characters at another height look like the end of the text.
  Character::Height height = Character::Height::Line;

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
