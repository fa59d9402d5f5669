#include "model/draw/svg_canvas.h"

#include <cmath>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

/// Formats a number to at most two decimal places, with a full stop whatever the locale.
std::string number(float value) {
  const auto hundredths = std::lround(std::abs(value) * 100);
  return (value < 0 ? "-" : "") + std::to_string(hundredths / 100) +
         (hundredths % 100 == 0 ? "" : "." + std::to_string(hundredths % 100 + 100).substr(1));
}

std::string attribute(const std::string& name, const std::string& value) { return " " + name + "=\"" + value + "\""; }

std::string paintAttributes(const std::string& name, Paint paint) {
  const std::string hex =
      Integer(kLightPalette.at(static_cast<size_t>(paint.colour)) + 0x1000000).get_str(16).substr(1);
  return attribute(name, "#" + hex) + (paint.opacity < 1 ? attribute(name + "-opacity", number(paint.opacity)) : "");
}

std::string stroke(Paint paint, float thickness) {
  return attribute("fill", "none") + paintAttributes("stroke", paint) + attribute("stroke-width", number(thickness));
}

std::string rectangle(const Box& box, float radius) {
  return "<rect" + attribute("x", number(box.x)) + attribute("y", number(box.y)) + attribute("width", number(box.w)) +
         attribute("height", number(box.h)) + attribute("rx", number(radius));
}

/// Returns the approximate width of a character, in ems.
float emsOf(char32_t code) {
  constexpr float kUsual = 0.62F;
  constexpr std::array<std::pair<std::u32string_view, float>, 3> kUnusual{
      {{U" .,:;·|ijl", 0.29F}, {U"()[]/frt²³₀₁₂₃₄₅₆₇₈₉", 0.39F}, {U"…⋯mwMW", 0.9F}}};
  for (const auto& [characters, ems] : kUnusual) {
    if (characters.find(code) != std::u32string_view::npos) return ems;
  }
  return kUsual;
}

std::string pointList(std::span<const Point> points) {
  std::string list;
  for (const Point& point : points) addItem(list, " ", number(point.x) + "," + number(point.y));
  return attribute("points", list);
}

}  // namespace

std::string escapeMarkup(std::string_view text) {
  std::string safe;
  for (const char byte : oneLine(text)) {
    const bool special = std::string_view("&<>\"'").find(byte) != std::string_view::npos;
    safe += special ? "&#" + std::to_string(byte) + ";" : std::string(1, byte);
  }
  return safe;
}

std::string SvgCanvas::document(Point size, std::string_view title) const {
  // Browsers ignore xml:space on the outer element, and would drop the space before an = sign.
  constexpr const char* kKeepSpaces = "<style>text{white-space:pre}</style>\n";
  return "<svg" + attribute("xmlns", "http://www.w3.org/2000/svg") + attribute("width", number(size.x)) +
         attribute("height", number(size.y)) + attribute("viewBox", "0 0 " + number(size.x) + " " + number(size.y)) +
         attribute("font-family", "Inter, Helvetica, Arial, sans-serif") + attribute("xml:space", "preserve") +
         ">\n<title>" + escapeMarkup(title) + "</title>\n" + kKeepSpaces + body_ + "</svg>\n";
}

void SvgCanvas::fill(const Box& box, Paint paint, float radius) {
  body_ += rectangle(box, radius) + paintAttributes("fill", paint) + "/>\n";
}

void SvgCanvas::outline(const Box& box, Paint paint, float radius, float thickness) {
  body_ += rectangle(box, radius) + stroke(paint, thickness) + "/>\n";
}

void SvgCanvas::polyline(std::span<const Point> points, Paint paint, float thickness) {
  body_ += "<polyline" + pointList(points) + stroke(paint, thickness) + "/>\n";
}

void SvgCanvas::polygon(std::span<const Point> points, Paint paint) {
  body_ += "<polygon" + pointList(points) + paintAttributes("fill", paint) + "/>\n";
}

void SvgCanvas::text(Point at, std::string_view text, Type type, Align align) {
  if (!text.empty()) rich(at, std::string(text), type, align);
}

void SvgCanvas::rich(Point at, const RichText& rich, Type type, Align align) {
  constexpr float kBaselineDrop = 0.36F;
  if (rich.spans.empty()) return;
  type.size = sizeOf(type);
  const auto look = [&](const TextSpan& span) {
    const Type own = typeOf(span, type);
    return paintAttributes("fill", {own.colour, own.opacity}) + (own.bold ? attribute("font-weight", "600") : "");
  };
  const bool singleSpan = rich.spans.size() == 1;
  body_ += "<text" + attribute("x", number(at.x)) + attribute("y", number(at.y + kBaselineDrop * type.size)) +
           attribute("font-size", number(type.size)) + (singleSpan ? look(rich.spans[0]) : "") +
           (align == Align::Left ? "" : attribute("text-anchor", align == Align::Centre ? "middle" : "end")) + ">";
  for (const TextSpan& span : rich.spans) {
    body_ += singleSpan ? escapeMarkup(span.text) : "<tspan" + look(span) + ">" + escapeMarkup(span.text) + "</tspan>";
  }
  body_ += "</text>\n";
}

float SvgCanvas::width(std::string_view text, Type type) {
  float ems = 0;
  for (const char32_t code : decodeUtf8(text)) ems += emsOf(code);
  return ems * sizeOf(type);
}

}  // namespace cfscope
