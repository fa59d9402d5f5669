#include "ui/painter.h"

#include <cfloat>
#include <cmath>
#include <utility>

namespace cfscope {

ImU32 Painter::colourOf(Paint paint) const {
  const uint32_t rgb = palette_.at(static_cast<size_t>(paint.colour));
  return IM_COL32(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, std::lround(255 * std::clamp(paint.opacity, 0.F, 1.F)));
}

std::vector<ImVec2> Painter::toImGui(std::span<const Point> points) const {
  std::vector<ImVec2> scaled;
  for (const Point& point : points) scaled.push_back(toImGui(point));
  return scaled;
}

void Painter::fill(const Box& box, Paint paint, float radius) {
  if (box.w > 0 && box.h > 0) {
    list_.AddRectFilled(toImGui(Point{box.x, box.y}), toImGui(Point{box.right(), box.bottom()}), colourOf(paint),
                        radius * zoom_);
  }
}

void Painter::darken(const Box& box, float opacity) {
  list_.AddRectFilled(toImGui(Point{box.x, box.y}), toImGui(Point{box.right(), box.bottom()}),
                      IM_COL32(0, 0, 0, std::lround(255 * opacity)));
}

void Painter::outline(const Box& box, Paint paint, float radius, float thickness) {
  list_.AddRect(toImGui(Point{box.x, box.y}), toImGui(Point{box.right(), box.bottom()}), colourOf(paint),
                radius * zoom_, 0, thickness * zoom_);
}

void Painter::polyline(std::span<const Point> points, Paint paint, float thickness) {
  list_.AddPolyline(toImGui(points).data(), static_cast<int>(points.size()), colourOf(paint), 0, thickness * zoom_);
}

void Painter::polygon(std::span<const Point> points, Paint paint) {
  // Turn anti-aliasing off, because a polygon may share an edge with the next shape, and a soft edge would show a seam.
  const ImDrawListFlags flags = std::exchange(list_.Flags, list_.Flags & ~ImDrawListFlags_AntiAliasedFill);
  list_.AddConvexPolyFilled(toImGui(points).data(), static_cast<int>(points.size()), colourOf(paint));
  list_.Flags = flags;
}

int Painter::pixelsOf(Type type) const {
  return std::max(static_cast<int>(std::lround(sizeOf(type) * kHeightPerEm * zoom_ * density_)), 4);
}

float Painter::width(std::string_view text, Type type) {
  return fonts_.width(text, type.bold) * static_cast<float>(pixelsOf(type)) / (kHeightPerEm * zoom_ * density_);
}

void Painter::pushFont(Type type) const {
  ImGui::PushFont(&fonts_.font(type.bold), static_cast<float>(pixelsOf(type)) / density_);
}

void Painter::text(Point at, std::string_view text, Type type, Align align) {
  // In ems: the height of the box round the letters, and how far the baseline lies below that box's middle, `at.y`.
  constexpr float kLetterHeight = 0.8F;
  constexpr float kBaseline = 0.364F;
  if (text.empty()) return;
  type.size = sizeOf(type);
  const float size = width(text, type);
  at.x -= shareBefore(align) * size;
  const Box letters{at.x, at.y - kLetterHeight * type.size / 2, size, kLetterHeight * type.size};
  const Box seen = visiblePart(letters);
  const bool scrolls = !clips_.empty() && clips_.back().scrolls;
  if (scrolls && seen.h <= 0) return;
  written.push_back({std::string(text), scrolls ? seen : letters, type.size * zoom_ / (type.script ? kScriptScale : 1),
                     seen.w < letters.w - 1 || (!scrolls && seen.h < letters.h - 1), layer_});

  // Text is sharp only if it starts on a whole device pixel, but ImGui rounds to its own units. So the text is drawn
  // in device pixels, and its vertices are then scaled back.
  const float scale = zoom_ * density_;
  const float baseline = at.y * scale + kBaseline * type.size * scale;
  if (const Lettering* line = fonts_.lettering(text, type.bold, pixelsOf(type))) {
    const ImVec2 from{std::round(at.x * scale) + line->offset.x, std::round(baseline) + line->offset.y};
    const ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontAtlasRect picture;
    atlas.GetCustomRect(line->place, &picture);
    return list_.AddImage(atlas.TexRef, {from.x / density_, from.y / density_},
                          {(from.x + line->size.x) / density_, (from.y + line->size.y) / density_}, picture.uv0,
                          picture.uv1, colourOf({type.colour, type.opacity}));
  }
  ImFont& font = fonts_.font(type.bold);
  font.CurrentRasterizerDensity = 1;
  const auto pixels = static_cast<float>(pixelsOf(type));
  const ImVec2 corner{std::round(at.x * scale), std::round(baseline) - std::round(font.GetFontBaked(pixels)->Ascent)};
  const int first = list_.VtxBuffer.Size;
  font.RenderText(&list_, pixels, corner, colourOf({type.colour, type.opacity}), {-FLT_MAX, -FLT_MAX, FLT_MAX, FLT_MAX},
                  text.data(), text.data() + text.size());
  // Each glyph is a quad of four vertices, whose picture has two columns to a pixel. Move the quad by at most a quarter
  // of a pixel, so that the middle of every pixel falls on the middle of a column.
  for (int quad = first; quad < list_.VtxBuffer.Size; quad += 4) {
    const float left = list_.VtxBuffer[quad].pos.x;
    const float shift = std::floor(2 * left) / 2 + 0.25F - left;
    for (ImDrawVert& vertex : std::span(&list_.VtxBuffer[quad], 4)) {
      vertex.pos = {(vertex.pos.x + shift) / density_, vertex.pos.y / density_};
    }
  }
}

void Painter::clip(const Box& box, bool scrolls) {
  clips_.push_back({visiblePart(box), scrolls || (!clips_.empty() && clips_.back().scrolls)});
  ImGui::PushClipRect(toImGui(Point{box.x, box.y}), toImGui(Point{box.right(), box.bottom()}), true);
}

void Painter::unclip() {
  clips_.pop_back();
  ImGui::PopClipRect();
}

}  // namespace cfscope
