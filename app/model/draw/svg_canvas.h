// A canvas that writes SVG.
#pragma once

#include "model/draw/canvas.h"

namespace cfscope {

class SvgCanvas final : public Canvas {
 public:
  /// The whole file, with what has been drawn.
  std::string document(Point size, std::string_view title) const;

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  /// One text with a span for each piece, so that the viewer places them by its own font.
  void rich(Point at, const RichText& rich, Type type, Align align) override;
  /// An estimate, since the viewer chooses the font.
  float width(std::string_view text, Type type) override;

 private:
  std::string body_;
};

/// Safe as text or in a quoted attribute of XML or HTML.
std::string escapeMarkup(std::string_view text);

}  // namespace cfscope
