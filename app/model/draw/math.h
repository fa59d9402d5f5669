// Mathematical notation as a tree of boxes. The same tree is drawn, given to screen readers and written as LaTeX.
#pragma once

#include <optional>

#include "cfscope/formula.h"
#include "model/draw/colour_role.h"

namespace cfscope {

struct Math {
  enum class Kind {
    Text,
    Chip,      ///< Text in a small box that is tinted with the text's colour.
    Row,       ///< Its parts side by side.
    Fraction,  ///< The first part over the second.
    Root,      ///< A root of the first part. A second part, if any, is the degree.
    Raised,    ///< An exponent, on whatever comes before it.
    Lowered,   ///< A subscript.
    Limits,    ///< The text as a large sign such as Σ. The parts are its lower and upper limits.
    Group,     ///< One part, which gets brackets only when written on one line, as in (a + b)/c.
    Fence,     ///< One part between brackets of its own height. The text is the opening bracket.
    Block,     ///< Four parts in two rows, as in a matrix.
    Brace,     ///< One part with a brace under it. The text is the brace's label.
  };
  Kind kind = Kind::Row;
  TextSpan span;
  std::vector<Math> parts;
  /// The factor by which the font size is multiplied inside this node.
  float scale = 1;
  /// If this node is a term, the step that ingested or produced it. The term is highlighted along with that step.
  std::optional<size_t> step;

  Math() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  Math(std::string text, ColourRole colour = ColourRole::Text, bool bold = false)
      : kind(Kind::Text), span{std::move(text), colour, bold} {}
  Math(const char* text) : Math(std::string(text)) {}  // NOLINT(google-explicit-constructor)
  Math(Kind shape, std::vector<Math> inside, TextSpan text = {}, float size = 1)
      : kind(shape), span(std::move(text)), parts(std::move(inside)), scale(size) {}

  bool empty() const { return kind == Kind::Row && parts.empty(); }
  /// Returns the mathematics as one line of text with no styling, as for a screen reader.
  std::string unstyled() const;
  /// Returns a copy in which every fraction nested inside at least `depth` others is written as a/b. A depth of 0
  /// changes all fractions.
  Math withSlashes(int depth) const;
  /// Returns a copy with all of its text in one colour.
  Math coloured(ColourRole colour, bool bold = true) const;
};

/// Returns the mathematics as running text, which can be broken between lines.
RichText richOf(const Math& math);

Math operator+(Math a, Math b);
Math fractionOf(Math top, Math bottom, float scale = 1);
Math bracketed(Math inner);
Math grouped(Math inner);

enum class Fractions { Stacked, Inline };
/// Converts a formula to the notation of a textbook. The caller must first replace the formula's named sub-formulas
/// (Formula::Kind::Letter), because tinted() uses that kind of node to carry a colour, and each is read as such here.
Math mathOf(const Formula& formula, Fractions fractions = Fractions::Stacked);
/// Returns the formula wrapped so that mathOf() sets it in bold and in this colour.
Formula tinted(const Formula& formula, ColourRole colour);

}  // namespace cfscope
