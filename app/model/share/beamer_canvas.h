// A canvas that writes the frames of a Beamer file. It uses only PGF drawing commands, which Beamer loads itself.
#pragma once

#include "model/draw/canvas.h"

namespace cfscope {

class BeamerCanvas final : public Canvas {
 public:
  /// `size` is the size of the drawing area, which is scaled to fill a frame.
  explicit BeamerCanvas(Point size) : size_(size) {}

  /// Turns everything drawn since the previous call into one frame.
  void endFrame();
  std::string document() const;

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  /// Returns only an estimate. If TeX finds a text to be wider, it squeezes the text to this width.
  float width(std::string_view text, Type type) override;

 private:
  void path(std::span<const Point> points, bool closed);
  void rectangle(const Box& box, float radius);

  Point size_;
  std::string frames_;
  std::string drawn_;
};

}  // namespace cfscope
