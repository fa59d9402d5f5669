// Why this step: the range on a number line, over the square of tails, or as a fixed point.
#include <cmath>

#include "model/figure/picture.h"
#include "model/view/range_view.h"

namespace cfscope {
namespace {

// In ems.
constexpr float kTickReach = 0.7F;
constexpr float kTickLabelDrop = 1.5F;
constexpr float kLineMargin = 1.2F;
constexpr float kLineDrop = 0.2F;
constexpr float kTickType = 1.1F;
constexpr float kEndArrow = 1.1F;
constexpr float kEndDot = 0.95F;
constexpr float kEndLabelRise = 1.9F;
/// Of the square's width: the most that a corner's value or a region's label may take.
constexpr float kLabelShare = 0.35F;

struct RangeDrawing {
  Canvas& canvas;
  float progress;
  Ink ink;
  Box box;
  float em;

  void operator()(std::monostate) const {}

  /// Leaves out labels until they have room.
  void drawTicks(const std::vector<Axis::Tick>& ticks, float left, float right, float y, float size) const {
    float widest = 0;
    for (const auto& tick : ticks) widest = std::max(widest, canvas.width(tick.label, {size}));
    const auto every = static_cast<size_t>((widest + 8) * static_cast<float>(ticks.size() - 1) / (right - left)) + 1;
    for (size_t i = 0; i < ticks.size(); ++i) {
      const float x = mix(left, right, ticks[i].at);
      canvas.line({x, y - kTickReach * size}, {x, y + kTickReach * size}, {Ink::Muted}, kUsualLine);
      const bool inside = x - widest / 2 >= box.x - 8 && x + widest / 2 <= box.right() + 8;
      if (i % every == 1 % every && inside) {
        canvas.text({x, y + kTickLabelDrop * size}, ticks[i].label, {size}, Align::Centre);
      }
    }
  }

  void operator()(const NumberLine& line) const {
    constexpr float kBarOpacity = 0.85F;
    const float left = box.x + kLineMargin * em;
    const float right = box.right() - kLineMargin * em;
    const float y = box.centre().y + kLineDrop * em;
    canvas.line({box.x, y}, {box.right(), y}, {Ink::Muted}, kUsualLine);
    drawTicks(line.ticks, left, right, y, kTickType * em);
    const auto xOf = [&](const NumberLine::End& end) { return mix(left, right, mix(end.before, end.at, progress)); };
    const float lo = xOf(line.lo);
    const float hi = xOf(line.hi);
    canvas.fill({lo, y - em / 2, hi - lo, em}, {ink, kBarOpacity}, 2);
    for (const NumberLine::End* end : {&line.lo, &line.hi}) {
      const float x = xOf(*end);
      if (end->infinite) {
        canvas.polygon(std::array<Point, 3>{{{x - 1, y - em}, {x + kEndArrow * em, y}, {x - 1, y + em}}}, {ink});
      } else {
        const Box dot = Box::around({x, y}, kEndDot * em, kEndDot * em);
        canvas.fill(dot, {end->open ? Ink::Panel : ink}, em);
        canvas.outline(dot, {ink}, em, kBoldLine);
      }
    }

    labelEnds(line, left, right, y);
  }

  /// The two labels stand over their ends, pushed apart and into the box as need be.
  void labelEnds(const NumberLine& line, float left, float right, float y) const {
    const Type type{em};
    const auto widthOf = [&](const RichText& a, const RichText& b) { return canvas.richWidth(a + b, type) + em; };
    const bool wordy = widthOf(line.lo.label, line.hi.label) <= box.w;
    const RichText& loLabel = wordy ? line.lo.label : line.lo.value;
    const RichText& hiLabel = wordy ? line.hi.label : line.hi.value;
    const bool one = loLabel.unstyled() == hiLabel.unstyled();
    if (widthOf(loLabel, one ? "" : hiLabel) > box.w) return;
    const float loWidth = canvas.richWidth(loLabel, type);
    const float hiWidth = one ? 0 : canvas.richWidth(hiLabel, type) + type.size;
    const float loEnd = mix(left, right, line.lo.at);
    const float hiEnd = mix(left, right, line.hi.at);
    const float middle =
        std::max(std::min((loEnd + hiEnd) / 2 + (one ? loWidth / 2 : 0), box.right() - hiWidth), box.x + loWidth);
    canvas.rich(
        {one ? middle : std::min(std::max(loEnd + loWidth / 2, box.x + loWidth), middle), y - kEndLabelRise * em},
        loLabel, type, Align::Right);
    if (!one) {
      canvas.rich({std::max(std::min(hiEnd + hiWidth / 2, box.right()), middle + hiWidth), y - kEndLabelRise * em},
                  hiLabel, type, Align::Right);
    }
  }

  /// Shades where the border's function is positive, a thin column at a time, and draws its zero curve.
  void drawBorder(const Box& square, const std::array<double, 4>& border, bool shade) const {
    constexpr int kColumns = 96;
    std::vector<Point> curve;
    for (int i = 0; i < kColumns; ++i) {
      const float u = (static_cast<float>(i) + 0.5F) / kColumns;
      const double low = borderAt(border, {u, 0});
      const double high = borderAt(border, {u, 1});
      const bool crosses = (low >= 0) != (high >= 0);
      const float cut = square.bottom() - square.h * (crosses ? static_cast<float>(low / (low - high)) : 1);
      const float top = crosses && low < 0 ? square.y : cut;
      const float bottom = low >= 0 ? square.bottom() : cut;
      const float x = square.x + square.w * static_cast<float>(i) / kColumns;
      if (shade) canvas.fill({x, top, square.w / kColumns, bottom - top}, {ink, kWash}, 0);
      if (crosses) {
        curve.push_back({square.x + square.w * u, cut});
      } else if (!curve.empty()) {
        canvas.polyline(std::exchange(curve, {}), {ink}, 2);
      }
    }
    canvas.polyline(curve, {ink}, 2);
    // A border that stands upright crosses no column, but shows at the top and bottom edges.
    const auto edge = [&](float v) {
      return static_cast<float>(borderAt(border, {0, v}) / (borderAt(border, {0, v}) - borderAt(border, {1, v})));
    };
    if (edge(0) > 0 && edge(0) < 1 && std::abs(edge(0) - edge(1)) < 3.F / kColumns) {
      canvas.line({square.x + square.w * edge(0), square.bottom()}, {square.x + square.w * edge(1), square.y}, {ink},
                  2);
    }
  }

  void operator()(const TailSquare& tails) const {
    constexpr float kCornerType = 0.92F;
    constexpr float kAxesHeight = 1.4F;
    constexpr float kWidestSquare = 1.5F;
    const Type label{kCornerType * em};
    Box room = box;
    const Box axes = room.cutBottom(kAxesHeight * em);
    float margin = 0;
    for (const std::string& corner : tails.corners) margin = std::max(margin, canvas.width(corner, label) + 8);
    const bool roomForCorners = margin <= box.w * kLabelShare;
    if (!roomForCorners) margin = 0;
    const float height = std::min(room.h - 4, room.w - 2 * margin);
    const Box square = Box::around(room.centre(), std::min(kWidestSquare * height, room.w - 2 * margin), height);
    canvas.fill(square, {ink, kWash / 3}, 0);
    for (const auto& border : tails.borders) drawBorder(square, border, !tails.pole);
    canvas.outline(square, {Ink::Muted}, 0, 1);
    for (const TailSquare::Region& region : tails.regions) {
      const bool wordy = canvas.width("floor " + region.label, {em, ink, true}) < square.w * kLabelShare;
      canvas.text({square.x + square.w * region.at.x, square.bottom() - square.h * region.at.y},
                  (wordy ? "floor " : "") + region.label, {em, ink, true}, Align::Centre);
    }
    for (size_t i = 0; i < tails.corners.size() && roomForCorners; ++i) {
      const Box slot{i < 2 ? square.x - margin : square.right() + 6, i % 2 == 0 ? square.bottom() - em : square.y,
                     margin - 6, em};
      canvas.fitted(slot, tails.corners.at(i), label, i < 2 ? Align::Right : Align::Left, 10);
    }
    canvas.firstThatFits(axes,
                         {RichText("→ ", Ink::X) + tails.axes[0] + "   " + RichText("↑ ", Ink::Y) + tails.axes[1],
                          RichText("→ x   ", Ink::X) + RichText("↑ y", Ink::Y)},
                         label, Align::Centre);
  }

  void operator()(const FixedPointPlot& plot) const {
    Box room = box;
    room.cutBottom(2 * em);
    const Box square = Box::around(room.centre(), std::min(2 * room.h, room.w - 3 * em), room.h - 4);
    const auto at = [&](Point p) { return Point{square.x + square.w * p.x, square.bottom() - square.h * p.y}; };
    canvas.outline(square, {Ink::Line}, 0, 1);
    drawTicks(plot.ticks, square.x, square.right(), square.bottom(), kNoteScale * em);
    canvas.dashed(at({0, 0}), at({1, 1}), {Ink::Muted}, kUsualLine, 6, 4);
    for (const std::vector<Point>& curve : plot.curves) {
      std::vector<Point> points;
      for (const Point& point : curve) {
        if (point.y >= 0 && point.y <= 1) points.push_back(at(point));
      }
      canvas.polyline(points, {Ink::X}, 2);
    }
    for (const float end : {plot.from, plot.to}) {
      canvas.dashed(at({end, end}), at({end, 0}), {ink});
      canvas.fill(Box::around(at({end, end}), 9, 9), {ink}, 5);
    }
    canvas.fill({at({plot.from, 0}).x - 2, square.bottom() - 3, square.w * (plot.to - plot.from) + 4, 6}, {ink}, 2);
  }
};

void drawRange(Drawing& drawing, const RangeView& view, Box box, size_t step) {
  constexpr float kPlotEms = 5.2F;
  constexpr float kVerdictEms = 1.6F;
  Canvas& canvas = drawing.canvas;
  const float em = box.h > 236 && box.w > 400 ? 18 : 15;
  const Type verdict{em + 1, view.ink, true};
  // In a low panel the plot shrinks, and at last only the verdict is left.
  const float plotEm = std::min(em, std::floor((box.h - kVerdictEms * em) / kPlotEms));
  if (plotEm < std::max(10.F, canvas.smallestType) || std::holds_alternative<std::monostate>(view.plot)) {
    const float height = canvas.paragraphHeight(view.verdict, verdict, box.w);
    canvas.paragraph(Box::around(box.centre(), box.w, height), view.verdict, verdict, Align::Centre);
    return;
  }
  canvas.fitted(box.cutBottom(kVerdictEms * em), canvas.leadIfLong(view.verdict, {13, view.ink, true}, box.w), verdict,
                Align::Centre);
  if (drawing.pointing.at(box, step) || drawing.pointing.lit == step) {
    canvas.fill(box.inset(-6, 0), {Ink::Text, kWash / 3}, em / 2);
  }
  std::visit(RangeDrawing{canvas, drawing.progress, view.ink, box, plotEm}, view.plot);
}

}  // namespace

Picture rangePicture(const MachineRecord& machine, const Scene& scene) {
  RangeView view = rangeView(machine, scene.asking);
  // Produce and narrow steps have already said what the range decides; any other would give the next away.
  const Op op = machine.lastEvent().op;
  if (scene.predicting && (scene.asking || (op != Op::Produce && op != Op::Narrow))) {
    view.verdict.clear();
    view.ink = Ink::Muted;
    if (auto* square = std::get_if<TailSquare>(&view.plot)) square->regions.clear();
  }
  const bool before = view.step < machine.step;
  const std::string title = view.title + (before ? ", before this step" : "");
  return {[view, step = machine.step](Drawing& drawing, Box box) { drawRange(drawing, view, box, step); },
          {640, 320},
          title + ". " + view.spoken + ". " + view.verdict,
          {title, before ? "Before this step" : "Range"}};
}

}  // namespace cfscope
