// Replaces Unicode variants of characters by standard ones, and finds brackets, lines and spans in the result.
#include "language/characters.h"

#include <algorithm>

#include "cfscope/format.h"

namespace cfscope {
namespace {

constexpr std::u32string_view kOnLine = U"0123456789+-()ken=ij";
constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵏᵉⁿ⁼ⁱʲ";
constexpr std::u32string_view kLowered = U"₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₖₑₙ₌ᵢⱼ";

bool invisible(char32_t code) {
  return among(U"\u00ad\ufeff\ufe0e\ufe0f", code) || (code >= 0x200b && code <= 0x200f) ||
         (code >= 0x202a && code <= 0x202e) || among(U"\u2060\u2061\u2066\u2067\u2068\u2069", code);
}

char32_t fold(char32_t code) {
  // Groups of equivalent characters. Each group starts with a semicolon, then the standard character, then its
  // variants.
  constexpr std::u32string_view kAlike =
      U";-‐‑‒–—―−﹣➖─;*×⋅∙•∗✕✖⨯＊;/∕⁄⧸;÷➗;,\u2063;+➕﹢;^ˆ↑;eℯⅇℇ;πΠℼ𝛑𝜋𝝅𝝿𝞹ᴨп;φϕΦɸ𝛗𝜑𝜙𝝋𝝓;τ𝛕𝜏𝝉;γ𝛄𝛾𝜸ℽ;Γ𝚪𝛤ℾ;Σ∑;…⋯⋱"
      U";°º˚∘;|∣│ǀ;'‘’;[⟨〈〈;]⟩〉〉;.\u066b"
      U";\n\n\v\f\r\u0085\u2028\u2029; \u00a0\u1680\u202f\u205f\u3000\"“”„«»$";
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xff01 + '!';
  if (code >= 0x2000 && code <= 0x200a) return ' ';
  // Unicode's bold, italic and other mathematical alphabets are consecutive runs of A–Z and a–z, and then runs of 0–9.
  if (code >= 0x1d400 && code <= 0x1d6a3) return 'a' + (code - 0x1d400) % 26;
  if (code >= 0x1d7ce && code <= 0x1d7ff) return '0' + (code - 0x1d7ce) % 10;
  // Arabic, Persian and Devanagari digits, as phones in those languages type them.
  for (const char32_t zero : {0x660, 0x6f0, 0x966}) {
    if (code >= zero && code <= zero + 9) return '0' + code - zero;
  }
  if (code == U'ℎ') return 'h';
  const size_t at = kAlike.find(code);
  return at < kAlike.size() ? kAlike[kAlike.rfind(';', at) + 1] : code;
}

}  // namespace

Characters foldCharacters(std::u32string_view text) {
  Characters characters;
  characters.reserve(text.size());
  bool inComment = false;
  // In Mathematica's Root[#^3 - 2 &, 1] the # is the variable, so it becomes x instead of starting a comment.
  const size_t root = text.find(U"Root[");
  const size_t slotsEnd = text.rfind('&');
  for (size_t position = 0; position < text.size(); ++position) {
    const char32_t code = text[position];
    if (code == '#' && !inComment && position > root && slotsEnd != std::u32string_view::npos && position < slotsEnd) {
      characters.push_back({'x', Character::Height::Line, position});
      if (text[position + 1] == '1') ++position;
      continue;
    }
    inComment = code == '#' || (inComment && code != '\n' && code != '\r');
    const bool ascii = code >= ' ' && code < 0x7f && code != '"' && code != '$';
    if (inComment || (!ascii && invisible(code))) continue;
    if (ascii) {
      characters.push_back({code, Character::Height::Line, position});
    } else if (code == '\t' || code == U'\u2064') {
      // U+2064, the invisible plus, stands between the two parts of a mixed number, so it is read as a gap, like a tab.
      appendCodes(characters, U"  ", position);
    } else if (among(kRaised, code)) {
      characters.push_back({kOnLine[kRaised.find(code)], Character::Height::Raised, position});
    } else if (among(kLowered, code)) {
      characters.push_back({kOnLine[kLowered.find(code)], Character::Height::Lowered, position});
    } else {
      characters.push_back({fold(code), Character::Height::Line, position});
    }
  }
  return characters;
}

void appendCodes(Characters& text, std::u32string_view codes, size_t position) {
  for (const char32_t code : codes) text.push_back({code, Character::Height::Line, position});
}

std::vector<size_t> pairBrackets(const Characters& text) {
  std::vector<size_t> closers(text.size());
  std::vector<size_t> open;
  for (size_t i = 0; i < text.size(); ++i) {
    if (among(U"([{", text[i].code)) open.push_back(i);
    if (among(U")]}", text[i].code) && !open.empty()) {
      closers[open.back()] = i;
      open.pop_back();
    }
  }
  return closers;
}

std::vector<std::pair<size_t, size_t>> linesOf(const Characters& text) {
  std::vector<std::pair<size_t, size_t>> lines;
  bool fresh = true;
  for (size_t i = 0; i < text.size(); ++i) {
    fresh = fresh || text[i].code == '\n';
    if (isBlank(text[i].code)) continue;
    if (std::exchange(fresh, false)) lines.emplace_back(i, i);
    lines.back().second = i + 1;
  }
  return lines;
}

Span spanIn(const Characters& text, size_t from, size_t to) {
  // Rewriting another program's notation can reorder characters, so the first may come from later in the text than the
  // last.
  const size_t first = text.at(from).position;
  const size_t last = text.at(std::max(to, from + 1) - 1).position;
  return {std::min(first, last), std::max(first, last) - std::min(first, last) + 1};
}

std::string textIn(const Characters& text, size_t from, size_t to, size_t longest) {
  std::u32string codes;
  for (size_t i = from; i < to; ++i) {
    const std::u32string_view scripts = text[i].height == Character::Height::Raised ? kRaised : kLowered;
    codes += text[i].height == Character::Height::Line ? text[i].code : scripts[kOnLine.find(text[i].code)];
  }
  return elide(encodeUtf8(codes), longest);
}

}  // namespace cfscope
