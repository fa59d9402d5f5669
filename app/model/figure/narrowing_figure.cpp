#include "model/figure/narrowing_figure.h"

namespace cfscope {
namespace {

constexpr float kLeastPitch = 1.7F;
constexpr float kMostPitch = 2.8F;

}  // namespace

void drawNarrowing(Canvas& canvas, const NarrowingView& view, Box box, float typeSize, float progress,
                   Pointing& pointing) {
  const float em = typeSize;
  const Type label{em, Ink::Muted};
  if (view.rows.empty()) {
    canvas.paragraph({box.x, box.centre().y - em, box.w, 0}, "Nothing encloses the value yet.", label, Align::Centre);
    return;
  }
  if (!view.caption.empty()) {
    canvas.fitted(box.cutBottom(1.5F * em), view.caption, {1.1F * em, view.rows.back().ink, true}, Align::Centre);
  }
  const Box heading = box.cutTop(1.1F * em);
  const size_t count =
      std::clamp<size_t>(static_cast<size_t>(std::max(box.h / (kLeastPitch * em), 0.F)), 1, view.rows.size());
  const std::span rows = std::span(view.rows).last(count);
  const float pitch = std::min(box.h / static_cast<float>(count), kMostPitch * em);
  float labelWidth = canvas.width("width", label);
  for (const auto& row : rows) labelWidth = std::max(labelWidth, canvas.width(row.width, label));
  canvas.text({box.x + labelWidth, heading.centre().y}, "width", {0.9F * em, Ink::Muted}, Align::Right);

  const float left = box.x + labelWidth + 0.7F * em;
  const float right = box.right() - 0.2F * em;
  const float thickness = 0.7F * em;
  for (const auto& row : rows) {
    const Box strip = box.cutTop(pitch);
    const float y = strip.y + 0.8F * em;
    const bool last = &row == &rows.back();
    const float shrunk = last && view.fresh ? progress : 1;
    const float from = mix(left, right, row.from * shrunk);
    const float to = mix(left, right, mix(1, row.to, shrunk));
    const Box bar = Box::around({(from + to) / 2, y}, std::max(to - from, 3.F), thickness);
    const bool lit = pointing.lit && *pointing.lit >= row.firstStep && *pointing.lit <= row.lastStep;
    if (!last) {
      const std::array<Point, 4> beam{
          {{bar.x, bar.bottom()}, {bar.right(), bar.bottom()}, {right, y + pitch}, {left, y + pitch}}};
      canvas.polygon(beam, {row.ink, kWash});
    }
    canvas.text({box.x + labelWidth, y}, row.width, {em, lit ? Ink::Text : Ink::Muted}, Align::Right);
    canvas.line({left, y}, {right, y}, {Ink::Line}, 2);
    for (const float share : row.gap ? std::vector{row.gap->first, row.gap->second} : std::vector<float>()) {
      const float x = mix(left, right, share);
      if (share > 0 && share < 1) {
        canvas.dashed({x, y - 1.2F * thickness}, {x, y + 1.2F * thickness}, {Ink::Output}, 2.5F, 4, 2);
      }
    }
    if (row.gap) {
      const float x = mix(left, right, row.gap->first);
      canvas.fill({x, y - thickness, mix(left, right, row.gap->second) - x, 2 * thickness}, {Ink::Output, 1.5F * kWash},
                  0);
    }
    // A row that proves a term is solid; one that is only a bound is hollow.
    canvas.fill(bar, {row.ink, row.ink == Ink::Output ? 1 : 0.45F}, 2);
    canvas.outline(bar, {row.ink}, 2, 1.5F);
    if (lit) canvas.outline(bar.inset(-3, -3), {Ink::Text}, 4, 2);
    if (row.mark) {
      canvas.line({mix(left, right, *row.mark), y - thickness}, {mix(left, right, *row.mark), y + thickness},
                  {Ink::Text}, 2);
    }
    if (pointing.at(strip, row.firstStep)) pointing.tip = row.ends;
  }
}

Point wholeNarrowingSize(const NarrowingView& view, float typeSize) {
  return {40 * typeSize, (static_cast<float>(view.rows.size()) * kMostPitch + 2.7F) * typeSize};
}

}  // namespace cfscope
