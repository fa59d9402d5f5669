// The order of the steps, and the spellings that are too small for a file of their own.
#include <algorithm>

#include "language/paste/paste.h"

namespace cfscope {
namespace {

bool isMark(char32_t code) { return code == U'\u0305' || code == U'\u0307'; }

/// Edits are made in place. What is dropped gets this code, which no text has, until the end, so indices stay good.
constexpr char32_t kDropped = 0x110000;

Characters withoutDropped(Characters text) {
  std::erase_if(text, [](const Character& c) { return c.code == kDropped; });
  return text;
}

class Respeller : Cursor {
 public:
  Respeller(Characters text, Remarks& remarks) : Cursor{std::move(text)}, remarks_(remarks) { markLists(); }

  Characters run() {
    for (at = 0; !done(); ++at) {
      if (sees(U"\\[")) unwrapNamedCharacter();
      if (peek() == 'x' || peek() == 'X') readAsTimes();
      if (isDigit(peek()) && !isDigit(codeAt(at - 1)) && !inList_[at]) dropThousandsCommas();
    }
    return withoutDropped(std::move(characters));
  }

 private:
  char32_t codeAt(size_t index) const { return index < characters.size() ? characters[index].code : 0; }

  size_t lastBefore(size_t index) const {
    while (codeAt(--index) == ' ') {
    }
    return index;
  }

  void markLists() {
    std::vector<size_t> open;
    inList_.resize(characters.size());
    for (at = 0; !done(); ++at) {
      const char32_t code = codeAt(at);
      const char32_t before = code == '(' ? codeAt(lastBefore(at)) : 0;
      inList_[at] = (!open.empty() && inList_[open.back()]) || code == '[' || isLetter(before) || isDigit(before);
      if (among(U"([{", code)) open.push_back(at);
      if (among(U")]}", code) && !open.empty()) open.pop_back();
    }
    at = 0;
  }

  /// Mathematica's \[Pi]. In LaTeX \[ opens a formula, which \] closes.
  void unwrapNamedCharacter() {
    const size_t length = count(isLetter, 2);
    if (length == 0 || peek(2 + length) != ']') return;
    characters[at].code = characters[at + 2 + length].code = ' ';
    characters[at + 1].code = kDropped;
  }

  /// The x of 6.02 x 10^23, though not that of 0x1f.
  void readAsTimes() {
    const bool hexadecimal = codeAt(at - 1) == '0' && !isDigit(codeAt(at - 2)) && codeAt(at - 2) != '.';
    const bool beforeNumber = isDigit(peek(peek(1) == ' ' ? 2 : 1));
    // A digit of base 34 or more is left alone: 1x2_36.
    const bool digitOfBase = peek(1) != ' ' && hasBase_;
    const bool afterNumber = isDigit(codeAt(lastBefore(at))) || codeAt(lastBefore(at)) == '%';
    if (afterNumber && beforeNumber && !hexadecimal && !digitOfBase) characters[at].code = '*';
  }

  /// 1,000,000 and 1,000.5 have one meaning, where no list could be meant. 1,000 has two.
  void dropThousandsCommas() {
    const size_t lead = count(isDigit);
    if (lead > 3 || peek() == '0' || among(U".,", codeAt(at - 1)) || codeAt(at - 1) == kDropped) return;
    size_t end = lead;
    while (peek(end) == ',' && count(isDigit, end + 1) == 3) end += 4;
    const size_t groups = (end - lead) / 4;
    const bool goesOn = isDigit(peek(end + 1));
    if ((peek(end) == ',' && goesOn) || groups < (peek(end) == '.' && goesOn ? 1 : 2)) return;
    const std::string number = textIn(characters, at, at + end);
    bool couldBeTerms = peek(end) != '.';
    for (size_t comma = lead; comma < end; comma += 4) {
      characters[at + comma].code = kDropped;
      couldBeTerms = couldBeTerms && peek(comma + 1) != '0';
    }
    if (couldBeTerms) remarks_.note(number + " is read as one number. For terms, write [" + number + "].");
  }

  Remarks& remarks_;
  /// Inside square brackets or a call, where commas part items.
  std::vector<bool> inList_;
  bool hasBase_ = std::any_of(characters.begin(), characters.end(), [](const Character& c) { return c.code == '_'; });
};

/// 'pi/2' as a shell has it.
Characters unquote(Characters text) {
  if (text.size() > 2 && text.front().code == '\'' && text.back().code == '\'') {
    text.front().code = text.back().code = ' ';
  }
  return text;
}

Characters replaced(Characters text, std::u32string_view spelling, char32_t code) {
  Cursor cursor{std::move(text)};
  for (; !cursor.done(); ++cursor.at) {
    if (!cursor.sees(spelling)) continue;
    for (size_t i = 0; i < spelling.size(); ++i) cursor.characters[cursor.at + i].code = i == 0 ? code : kDropped;
  }
  return withoutDropped(std::move(cursor.characters));
}

/// Digits under a line, or from one dot to the next, repeat: they become \overline{…}.
Characters spellOutRepeats(Characters text) {
  if (std::none_of(text.begin(), text.end(), [](const Character& c) { return isMark(c.code); })) return text;
  Characters spelled;
  for (size_t i = 0; i < text.size(); ++i) {
    if (i + 1 == text.size() || !isDigit(text[i].code) || !isMark(text[i + 1].code)) {
      spelled.push_back(text[i]);
      continue;
    }
    size_t last = i;
    for (size_t j = i; j < text.size() && (isDigit(text[j].code) || among(U", ", text[j].code) || isMark(text[j].code));
         ++j) {
      if (isMark(text[j].code)) last = j;
    }
    appendCodes(spelled, U"\\overline{", text[i].position);
    for (; i < last; ++i) {
      if (!isMark(text[i].code)) spelled.push_back(text[i]);
    }
    appendCodes(spelled, U"}", text[last].position);
  }
  return spelled;
}

}  // namespace

Characters respell(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks) {
  Characters line = joinLines(unquote(dropPrompts(text, remarks)), remarks);
  // LaTeX writes a comma inside a number as {,}.
  line = replaced(replaced(std::move(line), U"{,}", ','), U". . .", U'…');
  Characters listed = bracketLists(rewriteNotations(line, vocabulary, remarks), remarks);
  return spellOutRepeats(Respeller(std::move(listed), remarks).run());
}

}  // namespace cfscope
