// Colours named by their purpose, the palettes that turn them into RGB, and text made of coloured spans.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "cfscope/state.h"

namespace cfscope {

/// The purpose of a colour. The inputs x and y, the output and the bounds each have the same colour in every panel.
enum class ColourRole : uint8_t { Page, Panel, Line, Text, Muted, X, Y, Output, Bound, Error };

inline std::string letterOf(Side side) { return side == kX ? "x" : "y"; }

inline ColourRole colourRoleOf(Side side) { return side == kX ? ColourRole::X : ColourRole::Y; }

inline ColourRole colourRoleOf(Op op) {
  if (const auto side = sideOf(op)) return colourRoleOf(*side);
  if (op == Op::Produce) return ColourRole::Output;
  return op == Op::Narrow ? ColourRole::Bound : ColourRole::Muted;
}

/// One 0xRRGGBB value for each ColourRole, in the enum's order. Every text colour has a contrast of at least 4.5:1
/// against the page, a panel and a pale background of the same colour (see kWash). The colours of X, Y, Output and
/// Bound stay distinct for colour-blind viewers.
using Palette = std::array<uint32_t, 10>;
constexpr Palette kLightPalette{0xf5f4f0, 0xffffff, 0xd9dbe0, 0x1c222e, 0x596273,
                                0x0b4c9c, 0x7d4310, 0x02754b, 0x7a24c7, 0xb3192b};
constexpr Palette kDarkPalette{0x11141a, 0x1c2029, 0x3b4252, 0xeef0f4, 0xa6aebd,
                               0x8cc4f5, 0xe09a4a, 0x62f0b4, 0xbf80fc, 0xff8f94};
/// The opacity of a pale background tint, drawn behind text of the same colour.
constexpr float kWash = 0.12F;

struct TextSpan {
  std::string text;
  ColourRole colour = ColourRole::Text;
  bool bold = false;
  /// True if a line must not break at the spaces in this span, as in an equation.
  bool unbroken = false;
};

/// Text made of spans, each with its own colour and boldness. A span whose colour is ColourRole::Text takes the colour
/// of the style that the whole is drawn in.
struct RichText {
  std::vector<TextSpan> spans;

  RichText() = default;
  RichText(std::string text) : spans{{std::move(text)}} {}  // NOLINT(google-explicit-constructor)
  RichText(const char* text) : spans{{text}} {}             // NOLINT(google-explicit-constructor)
  RichText(std::string text, ColourRole colour, bool bold = true) : spans{{std::move(text), colour, bold}} {}

  std::string unstyled() const {
    std::string text;
    for (const TextSpan& span : spans) text += span.text;
    return text;
  }
  RichText& operator+=(const RichText& more) {
    spans.insert(spans.end(), more.spans.begin(), more.spans.end());
    return *this;
  }
};

inline RichText operator+(RichText a, const RichText& b) { return a += b; }

inline RichText unbroken(RichText rich) {
  for (TextSpan& span : rich.spans) span.unbroken = true;
  return rich;
}

inline RichText colouredLetter(Side side) { return {letterOf(side), colourRoleOf(side)}; }

/// Returns the formula with every letter x and y in bold and in the colour of that input.
inline RichText withInputColours(const std::string& formula) {
  RichText rich;
  for (size_t start = 0; start < formula.size();) {
    const size_t letter = std::min(formula.find_first_of("xy", start), formula.size());
    rich += formula.substr(start, letter - start);
    if (letter < formula.size()) {
      rich += RichText(formula.substr(letter, 1), formula[letter] == 'x' ? ColourRole::X : ColourRole::Y);
    }
    start = letter + 1;
  }
  return rich;
}

}  // namespace cfscope
