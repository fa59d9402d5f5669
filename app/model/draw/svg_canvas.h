// A canvas that writes SVG.
#pragma once

#include "model/draw/canvas.h"

namespace cfscope {

class SvgCanvas final : public Canvas {
 public:
  /// Returns a complete SVG file that holds everything drawn so far.
  std::string document(Point size, std::string_view title) const;

  void fill(const Box& box, Paint paint, float radius) override;
  void outline(const Box& box, Paint paint, float radius, float thickness) override;
  void polyline(std::span<const Point> points, Paint paint, float thickness) override;
  void polygon(std::span<const Point> points, Paint paint) override;
  void text(Point at, std::string_view text, Type type, Align align) override;
  /// Writes one <text> element with a <tspan> for each span, so that the program showing the SVG spaces them to suit
  /// its own font.
  void rich(Point at, const RichText& rich, Type type, Align align) override;
  /// Returns only an estimate, since the program showing the SVG chooses the font.
  float width(std::string_view text, Type type) override;

 private:
  std::string body_;
};

/// Escapes the text for use in XML or HTML, as content or in a quoted attribute. Control characters become spaces.
std::string escapeMarkup(std::string_view text);

}  // namespace cfscope
