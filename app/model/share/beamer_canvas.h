// A canvas that writes the frames of a Beamer file, with the drawing commands that Beamer itself loads.
#pragma once

#include "model/draw/canvas.h"

namespace cfscope {

class BeamerCanvas final : public Canvas {
 public:
  /// A picture of this size fills a frame.
  explicit BeamerCanvas(Point size) : size_(size) {}

  /// Makes a frame of what has been drawn since the last.
  void endFrame();
  std::string document() const;

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  /// An estimate. TeX squeezes a text that turns out wider.
  float width(std::string_view text, Type type) override;

 private:
  void path(std::span<const Point> points, bool closed);
  void rectangle(const Box& box, float radius);

  Point size_;
  std::string frames_;
  std::string drawn_;
};

}  // namespace cfscope
