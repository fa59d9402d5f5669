// The Canvas that draws on the screen, by adding shapes to an ImGui draw list. Its callers work in layout units, which
// it scales to suit the window: see zoomFor().
#pragma once

#include "model/draw/canvas.h"
#include "ui/fonts.h"

namespace cfscope {

class Painter final : public Canvas {
 public:
  /// `zoom` is the number of ImGui's units in one layout unit. `density` is the number of device pixels in one of
  /// ImGui's units.
  Painter(ImDrawList& list, Fonts& fonts, const Palette& palette, float zoom, float density)
      : list_(list), fonts_(fonts), palette_(palette), zoom_(zoom), density_(density) {}

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  float width(std::string_view text, Type type) override;
  /// Covers the box with black of this opacity, in both the light and the dark theme.
  void darken(const Box& box, float opacity);

  /// Limits drawing to the box until unclip(). Text that sticks out of the box is recorded in `written` as cut off, for
  /// the tests to find. If `scrolls` is true, crossing the top or the bottom edge does not count as being cut off.
  void clip(const Box& box, bool scrolls = false);
  void unclip();
  Box visiblePart(const Box& box) const { return clips_.empty() ? box : box.overlap(clips_.back().box); }

  ImVec2 toImGui(Point point) const { return {point.x * zoom_, point.y * zoom_}; }
  Point fromImGui(ImVec2 point) const { return {point.x / zoom_, point.y / zoom_}; }
  ImU32 colourOf(Paint paint) const;
  /// Sets the font that ImGui's own widgets use, until ImGui::PopFont() is called.
  void pushFont(Type type) const;

  /// A record of one span of text that was drawn. Tests use these to look for text that is cut off or overlaps.
  struct Written {
    std::string text;
    Box box;
    float size = 0;
    bool cut = false;
    int layer = 0;
  };
  std::vector<Written> written;
  /// Starts a new layer, such as a dialog. Text in a later layer is allowed to overlap text in an earlier one.
  void newLayer() { ++layer_; }

 private:
  struct Clip {
    Box box;
    bool scrolls = false;
  };
  /// Returns the font's height from descender to ascender, in whole device pixels.
  int pixelsOf(Type type) const;
  std::vector<ImVec2> toImGui(std::span<const Point> points) const;

  ImDrawList& list_;
  Fonts& fonts_;
  const Palette& palette_;
  float zoom_;
  float density_;
  std::vector<Clip> clips_;
  int layer_ = 0;
};

}  // namespace cfscope
