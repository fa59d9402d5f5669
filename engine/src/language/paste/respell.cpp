// Runs the steps that rewrite pasted text, in order, and defines the few steps that are too small for their own files.
#include <algorithm>

#include "language/paste/paste.h"

namespace cfscope {
namespace {

bool isMark(char32_t code) { return code == U'\u0305' || code == U'\u0307'; }

/// Removes single quotes round the whole text, as in 'pi/2' copied from a shell command.
Characters unquote(Characters text) {
  if (text.size() > 2 && text.front().code == '\'' && text.back().code == '\'') {
    text.front().code = text.back().code = ' ';
  }
  return text;
}

Characters replaced(Characters text, std::u32string_view spelling, char32_t code) {
  Cursor cursor{std::move(text)};
  size_t kept = 0;
  for (; !cursor.done(); ++kept) {
    const bool seen = cursor.sees(spelling);
    cursor.characters[kept] = cursor.characters[cursor.at];
    if (seen) cursor.characters[kept].code = code;
    cursor.at += seen ? spelling.size() : 1;
  }
  cursor.characters.resize(kept);
  return std::move(cursor.characters);
}

/// Rewrites repeating digits as \overline{…} when they are marked with Unicode combining characters: either a line over
/// each digit, or a dot over the first and the last.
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
  return spellOutRepeats(bracketLists(rewriteNotations(line, vocabulary, remarks), remarks));
}

}  // namespace cfscope
