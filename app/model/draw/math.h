// Mathematics as a tree of boxes. The same tree is drawn, read aloud and written as LaTeX.
#pragma once

#include <optional>

#include "cfscope/formula.h"
#include "model/draw/colour_role.h"

namespace cfscope {

struct Math {
  enum class Kind {
    Text,
    Chip,      ///< Text on a tint of its ink.
    Row,       ///< Its parts side by side.
    Fraction,  ///< The first part over the second.
    Root,      ///< A second part is its degree.
    Raised,    ///< An exponent, on whatever comes before it.
    Lowered,   ///< A subscript.
    Limits,    ///< The text as a large sign, with its lower and its upper limit.
    Group,     ///< A part that needs brackets once it stands on one line.
    Fence,     ///< Brackets as tall as their part. The text is the opening one.
    Block,     ///< Four parts in two rows, as in a matrix.
    Brace,     ///< A line under its part, which the text names.
  };
  Kind kind = Kind::Row;
  TextSpan span;
  std::vector<Math> parts;
  /// Of the type of its parts.
  float scale = 1;
  /// For a term: the step that read or wrote it, so that it lights up with that step.
  std::optional<size_t> step;

  Math() = default;
  Math(std::string text, ColourRole colour = ColourRole::Text,
       bool bold = false)  // NOLINT(google-explicit-constructor)
      : kind(Kind::Text), span{std::move(text), colour, bold} {}
  Math(const char* text) : Math(std::string(text)) {}  // NOLINT(google-explicit-constructor)
  Math(Kind shape, std::vector<Math> inside, TextSpan text = {}, float size = 1)
      : kind(shape), span(std::move(text)), parts(std::move(inside)), scale(size) {}

  bool empty() const { return kind == Kind::Row && parts.empty(); }
  /// On one line, for a screen reader.
  std::string unstyled() const;
  /// The same with a slash for each fraction that lies inside this many others.
  Math withSlashes(int depth) const;
  /// The same with all of its text in one ink.
  Math coloured(ColourRole colour, bool bold = true) const;
};

/// As running text, which can be broken between lines.
RichText richOf(const Math& math);

Math operator+(Math a, Math b);
Math fractionOf(Math top, Math bottom, float scale = 1);
Math bracketed(Math inner);
Math grouped(Math inner);

enum class Fractions { Stacked, Inline };
/// Requires a formula whose only letters are those of tinted().
Math mathOf(const Formula& formula, Fractions fractions = Fractions::Stacked);
/// A formula that mathOf() sets bold and in this ink.
Formula tinted(const Formula& formula, ColourRole colour);

}  // namespace cfscope
