// What figures are drawn on: the screen, or an SVG file.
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

/// What overhangs by no more than this still fits.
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

  // Each removes a strip and a gap from this box, and returns the strip.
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

inline float mix(float from, float to, float share) { return from + (to - from) * share; }

struct Paint {
  ColourRole colour = ColourRole::Text;
  float opacity = 1;
};

struct Type {
  float size = 16;
  ColourRole colour = ColourRole::Text;
  bool bold = false;
  float opacity = 1;
  /// An exponent or a subscript, which is read with what it stands on and so may be smaller than other text.
  bool script = false;
};
/// A piece's type, amid text of this one.
inline Type typeOf(const TextSpan& span, Type type) {
  return {type.size, span.colour == ColourRole::Text ? type.colour : span.colour, type.bold || span.bold, type.opacity,
          type.script};
}

constexpr float kScriptScale = 0.72F;

// What the drawings share. In ems: the corner of a box, and the sizes of a note and of a label.
constexpr float kCorner = 0.3F;
constexpr float kNoteScale = 0.9F;
constexpr float kLabelScale = 0.85F;
// The thickness of lines, and the opacity of what steps back.
constexpr float kThinLine = 1.2F;
constexpr float kUsualLine = 1.5F;
constexpr float kBoldLine = 2.5F;
constexpr float kFaint = 0.6F;
constexpr float kFainter = 0.4F;

enum class Align { Left, Centre, Right };
/// How much of the spare room lies to the left.
inline float shareBefore(Align align) { return static_cast<float>(align) / 2; }

/// What the pointer is on. Everything that belongs to the same step lights up, in every panel.
struct Pointing {
  std::optional<Point> pointer;
  /// Found in the last frame, and shown in this one.
  std::optional<size_t> lit;
  /// Found in this frame.
  std::optional<size_t> step;
  std::string tip;
  /// The same for a wall of the Narrowing, which is a row of the Convergents.
  std::string litWall;
  std::string wall;

  /// Notes the step and returns true if the pointer is in the box.
  bool at(const Box& box, std::optional<size_t> itsStep) {
    if (!pointer || !box.contains(*pointer)) return false;
    step = itsStep;
    return true;
  }
};

class Canvas {
 public:
  virtual ~Canvas() = default;

  /// No text is set smaller. In a hall this is what the back row can read.
  float smallestType = 0;
  /// The names of the things drawn that a lesson may point to, such as "bar" or "dashed window".
  std::set<std::string_view> marks;
  float sizeOf(Type type) const { return std::max(type.size, smallestType * (type.script ? kScriptScale : 1)); }

  virtual void fill(const Box& box, Paint paint, float radius) = 0;
  virtual void outline(const Box& box, Paint paint, float radius, float thickness) = 0;
  virtual void polyline(std::span<const Point> points, Paint paint, float thickness) = 0;
  /// Must be convex.
  virtual void polygon(std::span<const Point> points, Paint paint) = 0;
  /// `at` is halfway up the line of text.
  virtual void text(Point at, std::string_view text, Type type, Align align) = 0;
  virtual float width(std::string_view text, Type type) = 0;

  void line(Point from, Point to, Paint paint, float thickness = 1);
  /// A line along the points, with a head of this length at the last.
  void arrow(std::vector<Point> points, Paint paint, float thickness, float head);
  void dashedOutline(const Box& box, Paint paint);
  void dashed(Point from, Point to, Paint paint, float thickness = kUsualLine, float dash = 2, float gap = 4);
  /// A term on a tint of its ink, or on the full ink if it is the current one.
  void chip(const Box& box, std::string_view label, float size, ColourRole colour, bool solid, bool lit);

  float richWidth(const RichText& rich, Type type);
  virtual void rich(Point at, const RichText& rich, Type type, Align align = Align::Left);
  /// One line across the box: smaller if need be, down to `least`, and then cut in the middle.
  void fitted(const Box& box, const RichText& whole, Type type, Align align = Align::Left, float least = 12);
  /// Cut in the middle until it fits; empty if nothing does.
  std::string shortened(const std::string& text, Type type, float room);
  /// Draws the first of several wordings that fits across the box, or nothing.
  void firstThatFits(const Box& box, const std::vector<RichText>& wordings, Type type, Align align = Align::Left);
  /// The text, or only what comes before its colon if it is wider than this.
  std::string leadIfLong(const std::string& text, Type type, float room) {
    return width(text, type) > room ? text.substr(0, text.find(':')) : text;
  }
  /// Breaks at spaces, and inside a word only if that alone is too wide.
  std::vector<RichText> wrap(const RichText& rich, Type type, float room);
  /// Returns the height that it takes.
  float paragraph(const Box& box, const RichText& whole, Type type, Align align = Align::Left);
  float paragraphHeight(const RichText& rich, Type type, float room);
};

constexpr float kLineSpacing = 1.32F;

}  // namespace cfscope
