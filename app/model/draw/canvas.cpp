#include "model/draw/canvas.h"

#include <cmath>

#include "cfscope/format.h"
#include "cfscope/utf8.h"

namespace cfscope {
namespace {

Point anchorIn(const Box& box, Align align) { return {box.x + shareBefore(align) * box.w, box.centre().y}; }

/// Splits the text into words, each with its trailing space. A word is a RichText because its colour may change
/// part-way.
std::vector<RichText> wordsOf(const RichText& rich) {
  std::vector<RichText> words(1);
  for (const TextSpan& span : rich.spans) {
    for (size_t start = 0; start < span.text.size();) {
      const size_t space = span.unbroken ? std::string::npos : span.text.find(' ', start);
      const size_t end = std::min(space, span.text.size() - 1) + 1;
      words.back() += RichText(span.text.substr(start, end - start), span.colour, span.bold);
      if (space != std::string::npos) words.emplace_back();
      start = end;
    }
  }
  return words;
}

void appendMerging(RichText& line, const RichText& more) {
  for (const TextSpan& span : more.spans) {
    if (!line.spans.empty() && line.spans.back().colour == span.colour && line.spans.back().bold == span.bold) {
      line.spans.back().text += span.text;
    } else {
      line.spans.push_back(span);
    }
  }
}

}  // namespace

void Canvas::line(Point from, Point to, Paint paint, float thickness) {
  polyline(std::array{from, to}, paint, thickness);
}

void Canvas::dashed(Point from, Point to, Paint paint, float thickness, float dash, float gap) {
  const float length = std::hypot(to.x - from.x, to.y - from.y);
  const auto along = [&](float far) { return Point{mix(from.x, to.x, far / length), mix(from.y, to.y, far / length)}; };
  for (int i = 0; i < static_cast<int>((length + gap) / (dash + gap)); ++i) {
    const float start = static_cast<float>(i) * (dash + gap);
    line(along(start), along(start + dash), paint, thickness);
  }
}

void Canvas::dashedOutline(const Box& box, Paint paint) {
  const std::array<Point, 4> corners{
      {{box.x, box.y}, {box.right(), box.y}, {box.right(), box.bottom()}, {box.x, box.bottom()}}};
  for (size_t i = 0; i < 4; ++i) dashed(corners.at(i), corners.at((i + 1) % 4), paint, kUsualLine, 5, 3);
}

void Canvas::arrow(std::vector<Point> points, Paint paint, float thickness, float head) {
  constexpr float kHalfBreadth = 0.55F;
  constexpr float kSmoothing = 0.6F;
  constexpr float kShortest = 0.01F;
  const Point tip = points.back();
  const Point from = points.at(points.size() - 2);
  const float length = std::max(std::hypot(tip.x - from.x, tip.y - from.y), kShortest);
  const Point back{(from.x - tip.x) * head / length, (from.y - tip.y) * head / length};
  const Point base = points.back() = {tip.x + back.x, tip.y + back.y};
  polyline(points, paint, thickness);
  const std::array<Point, 4> corners{{tip,
                                      {base.x - back.y * kHalfBreadth, base.y + back.x * kHalfBreadth},
                                      {base.x + back.y * kHalfBreadth, base.y - back.x * kHalfBreadth},
                                      tip}};
  polygon(std::span(corners).first(3), paint);
  // Filled polygons have jagged edges, so a thin line is drawn round the arrowhead to smooth them.
  polyline(corners, paint, kSmoothing);
}

void Canvas::chip(const Box& box, std::string_view label, float size, ColourRole colour, bool solid, bool lit) {
  fill(box, {colour, solid ? 1 : kWash}, size * kCorner);
  if (lit) outline(box.inset(-2, -2), {ColourRole::Text}, size * kCorner + 2, 2);
  text(box.centre(), label, {size, solid ? ColourRole::Panel : colour, true}, Align::Centre);
}

float Canvas::richWidth(const RichText& rich, Type type) {
  float total = 0;
  for (const TextSpan& span : rich.spans) total += width(span.text, typeOf(span, type));
  return total;
}

void Canvas::rich(Point at, const RichText& rich, Type type, Align align) {
  if (rich.spans.size() == 1) return text(at, rich.spans[0].text, typeOf(rich.spans[0], type), align);
  if (align != Align::Left) at.x -= shareBefore(align) * richWidth(rich, type);
  for (const TextSpan& span : rich.spans) {
    text(at, span.text, typeOf(span, type), Align::Left);
    at.x += width(span.text, typeOf(span, type));
  }
}

void Canvas::fitted(const Box& box, const RichText& whole, Type type, Align align, float least) {
  const float wanted = richWidth(whole, type);
  if (wanted > box.w) type.size = std::min(type.size, std::max(std::floor(type.size * box.w / wanted), least));
  if (richWidth(whole, type) <= box.w) return rich(anchorIn(box, align), whole, type, align);
  if (whole.spans.size() == 1) type = typeOf(whole.spans[0], type);
  text(anchorIn(box, align), shortened(whole.unstyled(), type, box.w), type, align);
}

std::string Canvas::shortened(const std::string& text, Type type, float room) {
  for (auto length = std::min(text.size(), static_cast<size_t>(std::max(4 * room / type.size, 0.F))); length > 0;
       --length) {
    std::string shorter = elide(text, length);
    if (width(shorter, type) <= room) return shorter;
  }
  return "";
}

void Canvas::firstThatFits(const Box& box, const std::vector<RichText>& wordings, Type type, Align align) {
  for (const RichText& wording : wordings) {
    if (richWidth(wording, type) <= box.w) return rich(anchorIn(box, align), wording, type, align);
  }
}

std::vector<RichText> Canvas::wrap(const RichText& rich, Type type, float room) {
  std::vector<RichText> lines;
  float used = room;
  const auto add = [&](const RichText& part) {
    const float size = richWidth(part, type);
    if (lines.empty() || used + size > room) {
      lines.emplace_back();
      used = 0;
    }
    appendMerging(lines.back(), part);
    used += size;
  };
  for (const RichText& word : wordsOf(rich)) {
    if (word.spans.empty()) continue;
    if (richWidth(word, type) <= room) {
      add(word);
      continue;
    }
    for (const TextSpan& span : word.spans) {
      for (const char32_t code : decodeUtf8(span.text)) add(RichText(encodeUtf8({&code, 1}), span.colour, span.bold));
    }
  }
  return lines;
}

float Canvas::paragraph(const Box& box, const RichText& whole, Type type, Align align) {
  type.size = std::max(type.size, smallestType);
  Box rest = box;
  for (const RichText& line : wrap(whole, type, box.w)) {
    rich(anchorIn(rest.cutTop(type.size * kLineSpacing), align), line, type, align);
  }
  return rest.y - box.y;
}

float Canvas::paragraphHeight(const RichText& rich, Type type, float room) {
  return static_cast<float>(wrap(rich, type, room).size()) * std::max(type.size, smallestType) * kLineSpacing;
}

}  // namespace cfscope
