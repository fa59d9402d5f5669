#include "language/respell.h"

#include <algorithm>

#include "language/cursor.h"
#include "language/latex_names.h"

namespace cfscope {
namespace {

using Height = Character::Height;

bool isMark(char32_t code) { return code == U'\u0305' || code == U'\u0307'; }

/// Edits text in place. What is dropped is only marked until the end, so indices stay good.
class Respeller : Cursor {
 public:
  explicit Respeller(Characters text) : Cursor{std::move(text)}, dropped_(characters.size()) { pairBrackets(); }

  Characters run() {
    const size_t first = count([](char32_t code) { return code == ' '; });
    size_t last = characters.size();
    while (last > first && codeAt(last - 1) == ' ') --last;
    if (first + 1 < last) unwrapWhole(first, last - 1);
    for (at = 0; !done(); ++at) {
      if (!isLetter(peek()) && !isDigit(peek()) && peek() != '\\') continue;
      if (sees(U"\\[")) unwrapNamedCharacter();
      if (isLetter(peek()) && !isLetter(codeAt(at - 1))) unwrapCall();
      if (peek() == 'x' || peek() == 'X') readAsTimes();
      if (isDigit(peek()) && !isDigit(codeAt(at - 1)) && !inList_[at]) dropThousandsCommas();
    }
    Characters kept;
    for (size_t i = 0; i < characters.size(); ++i) {
      if (!dropped_[i]) kept.push_back(characters[i]);
    }
    return kept;
  }

 private:
  char32_t codeAt(size_t index) const { return index < characters.size() ? characters[index].code : 0; }

  size_t lastBefore(size_t index) const {
    while (codeAt(--index) == ' ') {
    }
    return index;
  }

  void drop(size_t from, size_t to) {
    for (size_t i = from; i < to; ++i) dropped_[i] = true;
  }

  void pairBrackets() {
    std::vector<size_t> open;
    closers_.resize(characters.size());
    inList_.resize(characters.size());
    for (at = 0; !done(); ++at) {
      const char32_t code = bracketOrCode();
      const char32_t before = code == '(' ? codeAt(lastBefore(at)) : 0;
      inList_[at] = (!open.empty() && inList_[open.back()]) || code == '[' || isLetter(before) || isDigit(before);
      if (among(U"([{", code)) open.push_back(at);
      if (among(U")]}", code) && !open.empty()) {
        closers_[open.back()] = at;
        open.pop_back();
      }
    }
    at = 0;
  }

  /// LaTeX has names for square brackets, such as \langle.
  char32_t bracketOrCode() const {
    const auto symbol = peek() == '\\' ? symbolOfLatex(lowerCase(textOf(count(isLetter, 1), 1))) : std::nullopt;
    return symbol == "[" ? U'[' : symbol == "]" ? U']' : codeAt(at);
  }

  /// 'pi/2' as a shell has it, and {3, 7, 15} as Mathematica gives terms.
  void unwrapWhole(size_t first, size_t last) {
    if (codeAt(first) == '\'' && codeAt(last) == '\'') dropped_[first] = dropped_[last] = true;
    size_t commas = 0;
    for (size_t i = first + 1; i < last; ++i) {
      if (codeAt(i) == ',') ++commas;
      if (!isDigit(codeAt(i)) && !among(U"{}-, ", codeAt(i))) return;
    }
    // With one comma it may be a decimal in LaTeX's braces.
    const bool list = commas > 1 || (commas == 1 && codeAt(lastBefore(last)) == '}');
    if (list && codeAt(first) == '{' && closers_[first] == last) readAsTerms(first);
  }

  /// {1, {2}} becomes [1, (2)].
  void readAsTerms(size_t opener) {
    if (!isClosed(opener)) return;
    for (size_t i = opener + 1; i < closers_[opener]; ++i) {
      if (codeAt(i) == '{') rebracket(i, U"()");
      inList_[i] = true;
    }
    rebracket(opener, U"[]");
  }

  /// For a brace or a square bracket.
  bool isClosed(size_t opener) const {
    return closers_[opener] != 0 && codeAt(closers_[opener]) == (codeAt(opener) == '{' ? U'}' : U']');
  }

  void rebracket(size_t opener, std::u32string_view pair) {
    if (!isClosed(opener)) return;
    characters[opener].code = pair[0];
    characters[closers_[opener]].code = pair[1];
  }

  /// Mathematica's \[Pi]. In LaTeX \[ opens a formula, which \] closes.
  void unwrapNamedCharacter() {
    const size_t length = count(isLetter, 2);
    if (length == 0 || peek(2 + length) != ']') return;
    characters[at].code = characters[at + 2 + length].code = ' ';
    dropped_[at + 1] = true;
  }

  /// N[x, 20], ContinuedFraction[x, 10] and contfrac(x) ask what cfscope answers anyway.
  void unwrapCall() {
    const size_t opener = at + count(isLetter);
    if (!among(U"([", codeAt(opener)) || closers_[opener] == 0) return;
    const std::string name = lowerCase(textOf(opener - at));
    const bool square = codeAt(opener) == '[';
    if (name == "fromcontinuedfraction" && codeAt(opener + 1) == '{') {
      readAsTerms(opener + 1);
    } else if ((name == "n" && square) || name == "continuedfraction" || name == "contfrac") {
      size_t comma = lastBefore(closers_[opener]);
      while (isDigit(codeAt(comma))) --comma;
      comma = lastBefore(comma + 1);
      if (square && codeAt(comma) == ',') drop(comma, closers_[opener]);
    } else {
      return;
    }
    drop(at, opener);
    if (square) rebracket(opener, U"()");
  }

  /// The x of 6.02 x 10^23, though not that of 0x1f.
  void readAsTimes() {
    const bool hexadecimal = codeAt(at - 1) == '0' && !isDigit(codeAt(at - 2)) && codeAt(at - 2) != '.';
    const bool beforeNumber = isDigit(peek(peek(1) == ' ' ? 2 : 1));
    // A digit of base 34 or more is left alone: 1x2_36.
    const bool digitOfBase = peek(1) != ' ' && hasBase_;
    if (isDigit(codeAt(lastBefore(at))) && beforeNumber && !hexadecimal && !digitOfBase) characters[at].code = '*';
  }

  /// 1,000,000 and 1,000.5 have one meaning, where no list could be meant. 1,000 has two.
  void dropThousandsCommas() {
    const size_t lead = count(isDigit);
    if (lead > 3 || peek() == '0' || among(U".,", codeAt(at - 1))) return;
    size_t end = lead;
    while (peek(end) == ',' && count(isDigit, end + 1) == 3) end += 4;
    const size_t groups = (end - lead) / 4;
    const bool goesOn = isDigit(peek(end + 1));
    if ((peek(end) == ',' && goesOn) || groups < (peek(end) == '.' && goesOn ? 1 : 2)) return;
    for (size_t comma = lead; comma < end; comma += 4) dropped_[at + comma] = true;
  }

  std::vector<bool> dropped_;
  /// For each opening bracket, where it is closed; 0 if it is not.
  std::vector<size_t> closers_;
  /// Inside square brackets or a call, where commas part items.
  std::vector<bool> inList_;
  bool hasBase_ = std::any_of(characters.begin(), characters.end(), [](const Character& c) { return c.code == '_'; });
};

void append(Characters& text, std::u32string_view codes, size_t position) {
  for (const char32_t code : codes) text.push_back({code, Height::Line, position});
}

/// LaTeX writes a comma inside a number as {,}.
Characters unbraceCommas(const Characters& text) {
  Characters plain;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool braced =
        i + 2 < text.size() && text[i].code == '{' && text[i + 1].code == ',' && text[i + 2].code == '}';
    plain.push_back(text[braced ? i + 1 : i]);
    if (braced) i += 2;
  }
  return plain;
}

/// Digits under a line, or from one dot to the next, repeat: they become \overline{…}.
Characters spellOutRepeats(const Characters& text) {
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
    append(spelled, U"\\overline{", text[i].position);
    for (; i < last; ++i) {
      if (!isMark(text[i].code)) spelled.push_back(text[i]);
    }
    append(spelled, U"}", text[last].position);
  }
  return spelled;
}

/// ³⁄₄ is a fraction, and no power.
Characters markSmallFractions(const Characters& text) {
  const auto digitsFrom = [&](size_t i, Height height) {
    while (i < text.size() && text[i].height == height && isDigit(text[i].code)) ++i;
    return i;
  };
  Characters marked;
  for (size_t i = 0; i < text.size();) {
    const size_t slash = digitsFrom(i, Height::Raised);
    const size_t end =
        slash > i && slash < text.size() && text[slash].code == '/' ? digitsFrom(slash + 1, Height::Lowered) : 0;
    if (end > slash + 1) {
      append(marked, {&kSmallFraction, 1}, text[i].position);
      for (; i < end; ++i) marked.push_back({text[i].code, Height::Line, text[i].position});
      append(marked, U" ", text[end - 1].position);
    } else {
      for (const size_t stop = std::max(slash, i + 1); i < stop; ++i) marked.push_back(text[i]);
    }
  }
  return marked;
}

}  // namespace

Characters respell(const Characters& text) {
  return markSmallFractions(spellOutRepeats(Respeller(unbraceCommas(text)).run()));
}

}  // namespace cfscope
