#include "language/characters.h"

#include <array>
#include <utility>

namespace cfscope {
namespace {

bool invisible(char32_t code) {
  return among(U"\u00ad\ufeff\ufe0e\ufe0f", code) || (code >= 0x200b && code <= 0x200f) ||
         (code >= 0x202a && code <= 0x202e) || (code >= 0x2060 && code <= 0x2069);
}

char32_t fold(char32_t code) {
  static constexpr std::array<std::pair<std::u32string_view, char32_t>, 17> kAlike{{
      {U"\t\n\v\f\r\u0085\u00a0\u1680\u2028\u2029\u202f\u205f\u3000\"“”„«»$", ' '},
      {U"‐‑‒–—―−﹣➖", '-'},
      {U"×⋅∙•∗✕✖⨯＊", '*'},
      {U"÷∕⁄➗⧸", '/'},
      {U"➕﹢", '+'},
      {U"ˆ↑", '^'},
      {U"ℯⅇℇ", 'e'},
      {U"Πℼ𝛑𝜋𝝅𝝿𝞹ᴨп", U'π'},
      {U"ϕΦɸ𝛗𝜑𝜙𝝋𝝓", U'φ'},
      {U"𝛕𝜏𝝉", U'τ'},
      {U"⋯", U'…'},
      {U"º˚∘", U'°'},
      {U"∣│ǀ", '|'},
      {U"‘’", '\''},
      {U"⟨〈〈", '['},
      {U"⟩〉〉", ']'},
      {U"\u066b", '.'},
  }};
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xff01 + '!';
  if (code >= 0x2000 && code <= 0x200a) return ' ';
  // Bold, italic and other mathematical alphabets: A–Z then a–z, or 0–9, over and over.
  if (code >= 0x1d400 && code <= 0x1d6a3) return 'a' + (code - 0x1d400) % 26;
  if (code >= 0x1d7ce && code <= 0x1d7ff) return '0' + (code - 0x1d7ce) % 10;
  // Arabic, Persian and Devanagari digits, as phones in those languages type them.
  for (const char32_t zero : {0x660, 0x6f0, 0x966}) {
    if (code >= zero && code <= zero + 9) return '0' + code - zero;
  }
  if (code == U'ℎ') return 'h';
  for (const auto& [alike, plain] : kAlike) {
    if (among(alike, code)) return plain;
  }
  return code;
}

}  // namespace

Characters foldCharacters(std::u32string_view text) {
  constexpr std::u32string_view kPlain = U"0123456789+-()ke";
  constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵏᵉ";
  constexpr std::u32string_view kLowered = U"₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₖₑ";
  Characters characters;
  characters.reserve(text.size());
  bool inComment = false;
  for (size_t position = 0; position < text.size(); ++position) {
    const char32_t code = text[position];
    inComment = code == '#' || (inComment && code != '\n');
    const bool plain = code >= ' ' && code < 0x7f && code != '"' && code != '$';
    if (inComment || (!plain && invisible(code))) continue;
    if (plain) {
      characters.push_back({code, Character::Height::Line, position});
    } else if (among(kRaised, code)) {
      characters.push_back({kPlain[kRaised.find(code)], Character::Height::Raised, position});
    } else if (among(kLowered, code)) {
      characters.push_back({kPlain[kLowered.find(code)], Character::Height::Lowered, position});
    } else {
      characters.push_back({fold(code), Character::Height::Line, position});
    }
  }
  return characters;
}

}  // namespace cfscope
