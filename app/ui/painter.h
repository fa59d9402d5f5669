// The canvas of the screen: an ImGui draw list, in the layout's own units.
#pragma once

#include "model/draw/canvas.h"
#include "ui/fonts.h"

namespace cfscope {

class Painter final : public Canvas {
 public:
  /// A unit of layout is `zoom` of ImGui's, and one of those is `density` device pixels.
  Painter(ImDrawList& list, Fonts& fonts, const Palette& palette, float zoom, float density)
      : list_(list), fonts_(fonts), palette_(palette), zoom_(zoom), density_(density) {}

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  float width(std::string_view text, Type type) override;
  /// Black in either theme.
  void darken(const Box& box, float opacity);

  /// Nothing is drawn outside the box until unclip(). Text is meant to fit in it, unless it scrolls.
  void clip(const Box& box, bool scrolls = false);
  void unclip();
  Box visiblePart(const Box& box) const { return clips_.empty() ? box : box.overlap(clips_.back().box); }

  ImVec2 toImGui(Point point) const { return {point.x * zoom_, point.y * zoom_}; }
  Point fromImGui(ImVec2 point) const { return {point.x / zoom_, point.y / zoom_}; }
  ImU32 colourOf(Paint paint) const;
  /// Sets the font of ImGui's own widgets, until ImGui::PopFont().
  void pushFont(Type type) const;

  /// Every piece of text drawn, so that tests can look for any that is cut off or overlaps another.
  struct Written {
    std::string text;
    Box box;
    float size = 0;
    bool cut = false;
    int layer = 0;
  };
  std::vector<Written> written;
  /// What is drawn from now on covers what was drawn before on purpose.
  void newLayer() { ++layer_; }

 private:
  struct Clip {
    Box box;
    bool scrolls = false;
  };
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
