// The surface that figures are drawn on, which may be the screen or an exported file, and the geometry and text styles
// used in drawing. Lengths are in layout units, and y grows downward. An em is the current font size.
#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <span>
#include <string_view>

#include "model/draw/colour_role.h"

namespace cfscope {

struct Point {
  float x = 0;
  float y = 0;
};

/// Something that sticks out of its box by no more than this many layout units still counts as fitting.
constexpr float kFitSlack = 0.5F;

struct Box {
  float x = 0;
  float y = 0;
  float w = 0;
  float h = 0;

  static Box around(Point centre, float w, float h) { return {centre.x - w / 2, centre.y - h / 2, w, h}; }
  float right() const { return x + w; }
  float bottom() const { return y + h; }
  Point centre() const { return {x + w / 2, y + h / 2}; }
  Point leftMiddle() const { return {x, y + h / 2}; }
  Point rightMiddle() const { return {x + w, y + h / 2}; }
  bool contains(Point p) const { return p.x >= x && p.x < right() && p.y >= y && p.y < bottom(); }
  bool contains(const Box& b) const {
    return b.x >= x - kFitSlack && b.y >= y - kFitSlack && b.right() <= right() + kFitSlack &&
           b.bottom() <= bottom() + kFitSlack;
  }
  Box inset(float dx, float dy) const { return {x + dx, y + dy, w - 2 * dx, h - 2 * dy}; }
  Box overlap(const Box& b) const {
    const Point corner{std::max(x, b.x), std::max(y, b.y)};
    return {corner.x, corner.y, std::max(std::min(right(), b.right()) - corner.x, 0.F),
            std::max(std::min(bottom(), b.bottom()) - corner.y, 0.F)};
  }

  // Each cut function takes a strip off one side of this box and returns the strip. The box shrinks by the strip's
  // `size` plus `gap`.
  Box cutTop(float size, float gap = 0) {
    const Box strip{x, y, w, size};
    y += size + gap;
    h -= size + gap;
    return strip;
  }
  Box cutLeft(float size, float gap = 0) {
    const Box strip{x, y, size, h};
    x += size + gap;
    w -= size + gap;
    return strip;
  }
  Box cutBottom(float size, float gap = 0) {
    h -= size + gap;
    return {x, bottom() + gap, w, size};
  }
  Box cutRight(float size, float gap = 0) {
    w -= size + gap;
    return {right() + gap, y, size, h};
  }
};

/// Interpolates linearly: returns `from` when `share` is 0, and `to` when it is 1.
inline float mix(float from, float to, float share) { return from + (to - from) * share; }

struct Paint {
  ColourRole colour = ColourRole::Text;
  float opacity = 1;
};

/// The style of some text. "Type" is meant in the printer's sense, and `size` is the font size.
struct Type {
  float size = 16;
  ColourRole colour = ColourRole::Text;
  bool bold = false;
  float opacity = 1;
  /// True for an exponent or a subscript, which may be smaller than Canvas::smallestType because it is read together
  /// with its base.
  bool script = false;
};
/// Returns the style of a span that stands in text of style `type`. The span may add its own colour and boldness.
inline Type typeOf(const TextSpan& span, Type type) {
  return {type.size, span.colour == ColourRole::Text ? type.colour : span.colour, type.bold || span.bold, type.opacity,
          type.script};
}

/// The font size of an exponent or a subscript, as a fraction of that of its base.
constexpr float kScriptScale = 0.72F;

// Sizes that all figures share, in ems: the corner radius of a box, and the font sizes of a note and of a label.
constexpr float kCorner = 0.3F;
constexpr float kNoteScale = 0.9F;
constexpr float kLabelScale = 0.85F;
// Three line thicknesses, in layout units, and two opacities for things that should draw less attention.
constexpr float kThinLine = 1.2F;
constexpr float kUsualLine = 1.5F;
constexpr float kBoldLine = 2.5F;
constexpr float kFaint = 0.6F;
constexpr float kFainter = 0.4F;

enum class Align { Left, Centre, Right };
/// Returns the fraction of the spare width that lies left of aligned content: 0 for Left, 0.5 for Centre, 1 for Right.
inline float shareBefore(Align align) { return static_cast<float>(align) / 2; }

/// Tracks what the mouse pointer is over. When it is over something that belongs to a step, every panel highlights its
/// own parts of that step.
struct Pointing {
  std::optional<Point> pointer;
  /// The step to highlight in this frame, which is the one that the pointer was over in the previous frame.
  std::optional<size_t> lit;
  /// The step that the pointer is over, as found while this frame is drawn.
  std::optional<size_t> step;
  /// The tooltip to show at the pointer.
  std::string tip;
  /// `wall` names the wall that the pointer is over in this frame. `litWall` is the previous frame's `wall`, which is
  /// highlighted now. The same fraction has the same name in the Narrowing and Convergents panels, so both light up.
  std::string litWall;
  std::string wall;

  /// If the pointer is in the box, records `itsStep` as the step under the pointer and returns true.
  bool at(const Box& box, std::optional<size_t> itsStep) {
    if (!pointer || !box.contains(*pointer)) return false;
    step = itsStep;
    return true;
  }
};

/// A subclass supplies the basic shapes and text. Arrows, wrapping and the like are built from those here.
class Canvas {
 public:
  virtual ~Canvas() = default;

  /// The smallest font size that is drawn; smaller text is enlarged to it. Present mode sets it to a size that the back
  /// row of a lecture room can read.
  float smallestType = 0;
  /// The names of the features that have been drawn, such as "bar" or "window". A test uses them to check that a lesson
  /// speaks only of things that are on the screen.
  std::set<std::string_view> marks;
  /// Returns the font size at which text of this style is really drawn, once `smallestType` is applied.
  float sizeOf(Type type) const { return std::max(type.size, smallestType * (type.script ? kScriptScale : 1)); }

  virtual void fill(const Box& box, Paint paint, float radius) = 0;
  virtual void outline(const Box& box, Paint paint, float radius, float thickness) = 0;
  virtual void polyline(std::span<const Point> points, Paint paint, float thickness) = 0;
  /// Fills a polygon, which must be convex.
  virtual void polygon(std::span<const Point> points, Paint paint) = 0;
  /// Draws one line of text. `at.y` is its vertical middle, and `at.x` is its left end, centre or right end, as `align`
  /// says.
  virtual void text(Point at, std::string_view text, Type type, Align align) = 0;
  virtual float width(std::string_view text, Type type) = 0;

  void line(Point from, Point to, Paint paint, float thickness = 1);
  /// Draws a line through the points, with an arrowhead of length `head` at the last point.
  void arrow(std::vector<Point> points, Paint paint, float thickness, float head);
  void dashedOutline(const Box& box, Paint paint);
  void dashed(Point from, Point to, Paint paint, float thickness = kUsualLine, float dash = 2, float gap = 4);
  /// Draws a chip, which is a label in a small rounded box. The box is a pale tint of `colour`, or the full colour if
  /// `solid`, which marks the current term. `lit` adds a highlighting outline.
  void chip(const Box& box, std::string_view label, float size, ColourRole colour, bool solid, bool lit);

  float richWidth(const RichText& rich, Type type);
  virtual void rich(Point at, const RichText& rich, Type type, Align align = Align::Left);
  /// Draws the text on one line across the box. If it is too wide, the font shrinks as far as size `least`. If it is
  /// still too wide, its middle is replaced by an ellipsis.
  void fitted(const Box& box, const RichText& whole, Type type, Align align = Align::Left, float least = 12);
  /// Returns the text with enough of its middle left out to fit the width `room`, or an empty string if nothing fits.
  std::string shortened(const std::string& text, Type type, float room);
  /// Draws the first of several wordings that fits across the box, or nothing.
  void firstThatFits(const Box& box, const std::vector<RichText>& wordings, Type type, Align align = Align::Left);
  /// Returns the text if it fits the width `room`, and otherwise only the part before its first colon.
  std::string leadIfLong(const std::string& text, Type type, float room) {
    return width(text, type) > room ? text.substr(0, text.find(':')) : text;
  }
  /// Breaks the text into lines no wider than `room`. It breaks at spaces, and inside a word only if that word alone is
  /// too wide.
  std::vector<RichText> wrap(const RichText& rich, Type type, float room);
  /// Draws the text wrapped to the box's width, starting at its top. Returns the height used, which may exceed the
  /// box's.
  float paragraph(const Box& box, const RichText& whole, Type type, Align align = Align::Left);
  float paragraphHeight(const RichText& rich, Type type, float room);
};

/// The distance from one line of a paragraph to the next, in ems.
constexpr float kLineSpacing = 1.32F;

}  // namespace cfscope
