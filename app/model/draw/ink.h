// Colours by their meaning, and text that carries them.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "cfscope/state.h"

namespace cfscope {

/// x, y, output and bounds keep one ink each everywhere.
enum class Ink : uint8_t { Page, Panel, Line, Text, Muted, X, Y, Output, Bound, Error };

inline std::string letterOf(Side side) { return side == kX ? "x" : "y"; }

inline Ink inkOf(Side side) { return side == kX ? Ink::X : Ink::Y; }

inline Ink inkOf(Op op) {
  if (const auto side = sideOf(op)) return inkOf(*side);
  if (op == Op::Produce) return Ink::Output;
  return op == Op::Narrow ? Ink::Bound : Ink::Muted;
}

/// 0xRRGGBB for each ink. Every ink of text has a contrast of 4.5:1 on the page, on a panel and on its own
/// wash, and the four coloured ones stay apart for colour-blind viewers.
using Palette = std::array<uint32_t, 10>;
constexpr Palette kLightPalette{0xf5f4f0, 0xffffff, 0xd9dbe0, 0x1c222e, 0x596273,
                                0x0b4c9c, 0x7d4310, 0x02754b, 0x7a24c7, 0xb3192b};
constexpr Palette kDarkPalette{0x11141a, 0x1c2029, 0x3b4252, 0xeef0f4, 0xa6aebd,
                               0x8cc4f5, 0xe09a4a, 0x62f0b4, 0xbf80fc, 0xff8f94};
/// The opacity of the tint behind text of the same ink.
constexpr float kWash = 0.12F;

struct Piece {
  std::string text;
  Ink ink = Ink::Text;
  bool bold = false;
  /// No line breaks inside it, as in an equation.
  bool unbroken = false;
};

/// Ink::Text in a piece stands for the ink of the text around it.
struct RichText {
  std::vector<Piece> pieces;

  RichText() = default;
  RichText(std::string text) : pieces{{std::move(text)}} {}  // NOLINT(google-explicit-constructor)
  RichText(const char* text) : pieces{{text}} {}             // NOLINT(google-explicit-constructor)
  RichText(std::string text, Ink ink, bool bold = true) : pieces{{std::move(text), ink, bold}} {}

  std::string unstyled() const {
    std::string text;
    for (const Piece& piece : pieces) text += piece.text;
    return text;
  }
  RichText& operator+=(const RichText& more) {
    pieces.insert(pieces.end(), more.pieces.begin(), more.pieces.end());
    return *this;
  }
};

inline RichText operator+(RichText a, const RichText& b) { return a += b; }

inline RichText unbroken(std::string text) {
  RichText rich(std::move(text));
  rich.pieces[0].unbroken = true;
  return rich;
}

inline RichText inkedLetter(Side side) { return {letterOf(side), inkOf(side)}; }

/// A formula with its x and y in their inks.
inline RichText withInputInks(const std::string& formula) {
  RichText rich;
  for (size_t start = 0; start < formula.size();) {
    const size_t letter = std::min(formula.find_first_of("xy", start), formula.size());
    rich += formula.substr(start, letter - start);
    if (letter < formula.size()) rich += RichText(formula.substr(letter, 1), formula[letter] == 'x' ? Ink::X : Ink::Y);
    start = letter + 1;
  }
  return rich;
}

}  // namespace cfscope
