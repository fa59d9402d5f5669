// Mathematics as a tree of boxes. The same tree is drawn, read aloud and written as LaTeX.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "model/draw/ink.h"

namespace cfscope {

struct Math {
  enum class Kind {
    Text,      ///< Subscripts and short whole powers are characters of the text.
    Chip,      ///< Text on a tint of its ink.
    Row,       ///< Its parts side by side.
    Fraction,  ///< The first part over the second.
    Root,
    Raised,  ///< An exponent, on whatever comes before it.
    Fence,   ///< Brackets as tall as their part. The text is the opening one.
    Brace,   ///< A line under its part, which the text names.
  };
  Kind kind = Kind::Row;
  Piece piece;
  std::vector<Math> parts;
  /// Of the type of its parts.
  float scale = 1;
  /// For a term: the step that read or wrote it, so that it lights up with that step.
  std::optional<size_t> step;

  Math() = default;
  Math(std::string text, Ink ink = Ink::Text, bool bold = false)  // NOLINT(google-explicit-constructor)
      : kind(Kind::Text), piece{std::move(text), ink, bold} {}
  Math(const char* text) : Math(std::string(text)) {}  // NOLINT(google-explicit-constructor)
  Math(Kind shape, std::vector<Math> inside, Piece text = {}, float size = 1)
      : kind(shape), piece(std::move(text)), parts(std::move(inside)), scale(size) {}

  bool empty() const { return kind == Kind::Row && parts.empty(); }
  /// On one line, for a screen reader.
  std::string plain() const;
  /// The same with a slash for each fraction that lies inside this many others.
  Math withSlashes(int depth) const;
  /// The same with all of its text in one ink.
  Math inked(Ink ink, bool bold = true) const;
};

Math operator+(Math a, Math b);
inline Math fractionOf(Math top, Math bottom, float scale = 1) {
  return {Math::Kind::Fraction, {std::move(top), std::move(bottom)}, {}, scale};
}
inline Math bracketed(Math inner) { return {Math::Kind::Fence, {std::move(inner)}, {"("}}; }
std::string closerOf(const std::string& opener);

enum class Fractions { Stacked, Inline };
/// In a text for mathOf(), these stand for its slots.
constexpr std::array<char, 2> kSlots{'\x01', '\x02'};
/// Sets the notation of the engine's labels, such as "√(3/π² + e)". What it cannot follow stays as it is written.
Math mathOf(std::string_view text, Fractions fractions = Fractions::Stacked, std::span<const Math> slots = {});

}  // namespace cfscope
