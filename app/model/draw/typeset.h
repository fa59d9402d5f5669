// Lays out a Math tree as positioned text and lines, which can then be measured and drawn on a canvas.
#pragma once

#include "model/draw/canvas.h"
#include "model/draw/math.h"

namespace cfscope {

class Typeset {
 public:
  Typeset(Canvas& canvas, const Math& math, Type type);
  /// Lays the mathematics out to fit `room`, shrinking the font as far as size `least`. If that is not enough,
  /// fractions are written with slashes. As a last resort it becomes one line of text with its middle left out.
  static Typeset fitted(Canvas& canvas, const Math& math, Type type, Point room, float least);

  /// The size of a laid-out formula. `above` and `below` are measured from its axis, the horizontal line on which the
  /// main fraction bar lies.
  struct Extent {
    float width = 0;
    float above = 0;
    float below = 0;
    /// The extra height, beyond `below`, of any labelled horizontal braces under the formula (LaTeX's \underbrace).
    float hang = 0;
    float height() const { return above + below + hang; }
  };
  const Extent& extent() const { return extent_; }

  /// Draws the formula starting at `at.x`, with its main fraction bar (or the middle of plain text) at height `at.y`.
  /// If `pointing` is given, pointing at a term in the formula highlights that term's step.
  void draw(Point at, Pointing* pointing = nullptr) const;
  /// Draws the formula in the box, centred vertically.
  void draw(const Box& box, Align align = Align::Left) const;
  /// Returns where the formula's last piece of text ends, relative to the point `at` that is given to draw().
  Point end() const;

 private:
  /// One thing to draw: text that starts at a single point, or a line through several points.
  struct Mark {
    std::vector<Point> points;
    Type type;
    std::string text;
    float width = 0;
    bool chip = false;
    std::optional<size_t> step;
  };
  // Each lay function appends to `marks_` the text and lines for one node of the Math tree, as if it were drawn at
  // (0, 0), and returns its size. The caller then moves them into place with shift().
  Extent lay(const Math& math, Type type);
  Extent layFraction(const Math& math, Type type);
  Extent layScript(const Math& math, Type type, float rise);
  Extent layRoot(const Math& math, Type type);
  Extent layLimits(const Math& math, Type type);
  Extent layFence(const Math& math, Type type);
  Extent layBlock(const Math& math, Type type);
  Extent layText(const Math& math, Type type);
  void stroke(std::vector<Point> points, Type type) { marks_.push_back({std::move(points), type, "", 0, false, {}}); }
  /// Moves the text and lines from `marks_[first]` onwards by the offset `by`.
  void shift(size_t first, Point by);

  Canvas* canvas_;
  std::vector<Mark> marks_;
  Extent extent_;
};

}  // namespace cfscope
