// Lays a tree of mathematics out on a canvas.
#pragma once

#include "model/draw/canvas.h"
#include "model/draw/math.h"

namespace cfscope {

class Typeset {
 public:
  Typeset(Canvas& canvas, const Math& math, Type type);
  /// As large as fits, down to `least`. Failing that its fractions get slashes, and at last its middle is cut.
  static Typeset fitted(Canvas& canvas, const Math& math, Type type, Point room, float least);

  /// Heights count from the axis, where fraction bars lie.
  struct Extent {
    float width = 0;
    float above = 0;
    float below = 0;
    /// What braces add underneath.
    float hang = 0;
    float height() const { return above + below + hang; }
  };
  const Extent& extent() const { return extent_; }

  /// `at` is the left end of the axis. Terms answer to the pointer, if there is one.
  void draw(Point at, Pointing* pointing = nullptr) const;
  /// Centred from top to bottom.
  void draw(const Box& box, Align align = Align::Left) const;
  /// The right end of the last text, from the left end of the axis.
  Point end() const;

 private:
  /// Text, or a line through the points. The first point places the text.
  struct Mark {
    std::vector<Point> points;
    Type type;
    std::string text;
    float width = 0;
    bool chip = false;
    std::optional<size_t> step;
  };
  Extent lay(const Math& math, Type type);
  Extent layFraction(const Math& math, Type type);
  Extent layScript(const Math& math, Type type, float rise);
  Extent layRoot(const Math& math, Type type);
  Extent layLimits(const Math& math, Type type);
  Extent layFence(const Math& math, Type type);
  Extent layBlock(const Math& math, Type type);
  Extent layText(const Math& math, Type type);
  void stroke(std::vector<Point> points, Type type) { marks_.push_back({std::move(points), type, "", 0, false, {}}); }
  /// Moves the marks from `first` on.
  void shift(size_t first, Point by);

  Canvas* canvas_;
  std::vector<Mark> marks_;
  Extent extent_;
};

}  // namespace cfscope
