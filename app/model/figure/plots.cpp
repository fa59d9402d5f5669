#include "model/figure/plots.h"

#include <cmath>

namespace cfscope {
namespace {

// Sizes on a number line, in ems: how far a tick reaches to each side of the line, and how far below its label is; the
// margin at each end, and how far the line lies below the middle of its box; the font size of tick labels; and the
// length of the arrow at an infinite end, the size of the dot at a finite end, and the height of an end's label.
constexpr float kTickReach = 0.7F;
constexpr float kTickLabelDrop = 1.5F;
constexpr float kLineMargin = 1.2F;
constexpr float kLineDrop = 0.2F;
constexpr float kTickType = 1.1F;
constexpr float kEndArrow = 1.1F;
constexpr float kEndDot = 0.95F;
constexpr float kEndLabelRise = 1.9F;
/// Limits the labels of the plot for two inputs, a square with x across and y up. The value of z at a corner may take
/// this fraction of the plot's width, and a label such as "floor 2" this fraction of the square's width.
constexpr float kLabelShare = 0.35F;

/// A visitor that draws each kind of Plot in `box`. `progress` says how far the step's animation has got, from 0 to 1.
struct RangeDrawing {
  Canvas& canvas;
  float progress;
  ColourRole colour;
  Box box;
  float em;

  void operator()(std::monostate) const {}

  /// Draws the ticks of a horizontal axis at height `y`. If the labels would overlap, only every n-th tick is labelled.
  void drawTicks(const std::vector<Axis::Tick>& ticks, float left, float right, float y, float size) const {
    float widest = 0;
    for (const auto& tick : ticks) widest = std::max(widest, canvas.width(tick.label, {size}));
    const auto every = static_cast<size_t>((widest + 8) * static_cast<float>(ticks.size() - 1) / (right - left)) + 1;
    for (size_t i = 0; i < ticks.size(); ++i) {
      const float x = mix(left, right, ticks[i].at);
      canvas.line({x, y - kTickReach * size}, {x, y + kTickReach * size}, {ColourRole::Muted}, kUsualLine);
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
    canvas.line({box.x, y}, {box.right(), y}, {ColourRole::Muted}, kUsualLine);
    drawTicks(line.ticks, left, right, y, kTickType * em);
    const auto xOf = [&](const NumberLine::End& end) { return mix(left, right, mix(end.before, end.at, progress)); };
    const float lo = xOf(line.lo);
    const float hi = xOf(line.hi);
    canvas.fill({lo, y - em / 2, hi - lo, em}, {colour, kBarOpacity}, 2);
    for (const NumberLine::End* end : {&line.lo, &line.hi}) {
      const float x = xOf(*end);
      if (end->infinite) {
        canvas.polygon(std::array<Point, 3>{{{x - 1, y - em}, {x + kEndArrow * em, y}, {x - 1, y + em}}}, {colour});
      } else {
        const Box dot = Box::around({x, y}, kEndDot * em, kEndDot * em);
        canvas.fill(dot, {end->open ? ColourRole::Panel : colour}, em);
        canvas.outline(dot, {colour}, em, kBoldLine);
      }
    }

    labelEnds(line, left, right, y);
  }

  /// Draws a label above each end of the range, and shifts the two so that they stay apart and inside the box. If the
  /// full labels do not fit, it shows only the values, and if those do not fit, nothing.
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

  /// In the square of all pairs of tails (x, y), draws a curve at which the floor of z changes. The curve is where a
  /// bilinear function with the corner values `border` is zero; `shade` tints where it is positive. The square is
  /// scanned in thin vertical strips, in each of which the function is linear in y and so has at most one zero.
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
      if (shade) canvas.fill({x, top, square.w / kColumns, bottom - top}, {colour, kWash}, 0);
      if (crosses) {
        curve.push_back({square.x + square.w * u, cut});
      } else if (!curve.empty()) {
        canvas.polyline(std::exchange(curve, {}), {colour}, 2);
      }
    }
    canvas.polyline(curve, {colour}, 2);
    // The scan in vertical strips above misses a curve that is nearly vertical. Draw such a curve as a straight line
    // between the points where it meets the square's bottom and top edges.
    const auto edge = [&](float v) {
      return static_cast<float>(borderAt(border, {0, v}) / (borderAt(border, {0, v}) - borderAt(border, {1, v})));
    };
    if (edge(0) > 0 && edge(0) < 1 && std::abs(edge(0) - edge(1)) < 3.F / kColumns) {
      canvas.line({square.x + square.w * edge(0), square.bottom()}, {square.x + square.w * edge(1), square.y}, {colour},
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
    canvas.fill(square, {colour, kWash / 3}, 0);
    for (const auto& border : tails.borders) drawBorder(square, border, !tails.pole);
    canvas.outline(square, {ColourRole::Muted}, 0, 1);
    canvas.marks.insert("square");
    if (!tails.borders.empty()) canvas.marks.insert("curve");
    for (const TailSquare::Region& region : tails.regions) {
      const bool wordy = canvas.width("floor " + region.label, {em, colour, true}) < square.w * kLabelShare;
      canvas.text({square.x + square.w * region.at.x, square.bottom() - square.h * region.at.y},
                  (wordy ? "floor " : "") + region.label, {em, colour, true}, Align::Centre);
    }
    if (roomForCorners) canvas.marks.insert("corners");
    for (size_t i = 0; i < tails.corners.size() && roomForCorners; ++i) {
      const Box slot{i < 2 ? square.x - margin : square.right() + 6, i % 2 == 0 ? square.bottom() - em : square.y,
                     margin - 6, em};
      canvas.fitted(slot, tails.corners.at(i), label, i < 2 ? Align::Right : Align::Left, 10);
    }
    canvas.firstThatFits(
        axes,
        {RichText("→ ", ColourRole::X) + tails.axes[0] + "   " + RichText("↑ ", ColourRole::Y) + tails.axes[1],
         RichText("→ x   ", ColourRole::X) + RichText("↑ y", ColourRole::Y)},
        label, Align::Centre);
  }

  /// Draws the part of the curve that lies within the plot. The curve's coordinates run from 0 to 1, with y upward.
  void drawCurve(const std::vector<Point>& curve, const Box& plot, Paint paint) const {
    std::vector<Point> points;
    for (size_t i = 0; i < curve.size(); ++i) {
      const auto inside = [&](size_t j) { return j < curve.size() && curve[j].y >= 0 && curve[j].y <= 1; };
      if (!inside(i) && !inside(i - 1) && !inside(i + 1)) continue;
      points.push_back({plot.x + plot.w * curve[i].x, plot.bottom() - plot.h * std::clamp(curve[i].y, 0.F, 1.F)});
    }
    canvas.polyline(points, paint, kBoldLine);
    canvas.marks.insert("curve");
  }

  void operator()(const TailGraph& graph) const {
    constexpr float kDot = 0.6F;
    float labels = 0;
    for (const Axis::Tick& tick : graph.ticks) labels = std::max(labels, canvas.width(tick.label, {em}));
    Box plot = box.inset(0, em / 2);
    const Box under = plot.cutBottom(em, kDot * em);
    plot.cutLeft(labels + em, kDot * em);
    plot.cutRight(kDot * em);
    const auto yOf = [&](float share) { return plot.bottom() - plot.h * share; };
    if (graph.range) {
      const auto [lo, hi] = *graph.range;
      canvas.fill({plot.x, yOf(hi), plot.w, std::max(yOf(lo) - yOf(hi), 1.F)}, {colour, kWash}, 0);
    }
    const auto every = static_cast<size_t>(kLineSpacing * em * static_cast<float>(graph.ticks.size() - 1) / plot.h) + 1;
    for (size_t i = 0; i < graph.ticks.size(); ++i) {
      const float y = yOf(graph.ticks[i].at);
      canvas.line({plot.x, y}, {plot.right(), y}, {ColourRole::Muted, kFaint});
      if (i % every == 0) canvas.text({plot.x - kDot * em, y}, graph.ticks[i].label, {em}, Align::Right);
    }
    // These lines mark the whole numbers that decide the next term. They are the same walls that the Narrowing panel
    // shows, so they are drawn in the same style.
    for (const float wall : graph.walls) {
      canvas.line({plot.x, yOf(wall)}, {plot.right(), yOf(wall)}, {ColourRole::Text}, kBoldLine);
    }
    canvas.text({box.x, plot.centre().y}, "z", {em, ColourRole::Output, true}, Align::Left);
    if (graph.pole) {
      const float x = mix(plot.x, plot.right(), *graph.pole);
      canvas.dashed({x, plot.y}, {x, plot.bottom()}, {ColourRole::Error});
    }
    for (const std::vector<Point>& span : graph.curve) {
      drawCurve(span, plot, {colour});
      for (const Point& end : span) {
        if ((end.x != 0 && end.x != 1) || end.y < 0 || end.y > 1) continue;
        const Box dot = Box::around({mix(plot.x, plot.right(), end.x), yOf(end.y)}, kDot * em, kDot * em);
        canvas.fill(dot, {graph.open ? ColourRole::Panel : colour}, em);
        canvas.outline(dot, {colour}, em, 2);
      }
    }
    Box line{plot.x - kDot * em / 2, under.y, plot.w + kDot * em, under.h};
    canvas.rich(line.centre(), graph.letter, {em}, Align::Centre);
    const float half = line.w / 2 - em;
    canvas.firstThatFits(line.cutLeft(half), {graph.ends[0], "least"}, {em});
    canvas.firstThatFits(line.cutRight(half), {graph.ends[1], "most"}, {em}, Align::Right);
  }

  void operator()(const FixedPointPlot& plot) const {
    Box room = box;
    room.cutBottom(2 * em);
    const Box square = Box::around(room.centre(), std::min(2 * room.h, room.w - 3 * em), room.h - 4);
    const auto at = [&](Point p) { return Point{square.x + square.w * p.x, square.bottom() - square.h * p.y}; };
    canvas.outline(square, {ColourRole::Line}, 0, 1);
    drawTicks(plot.ticks, square.x, square.right(), square.bottom(), kNoteScale * em);
    canvas.dashed(at({0, 0}), at({1, 1}), {ColourRole::Muted}, kUsualLine, 6, 4);
    for (const std::vector<Point>& curve : plot.curves) drawCurve(curve, square, {ColourRole::X});
    canvas.marks.insert("diagonal");
    for (const float end : {plot.from, plot.to}) {
      canvas.dashed(at({end, end}), at({end, 0}), {colour});
      canvas.fill(Box::around(at({end, end}), 9, 9), {colour}, 5);
    }
    canvas.fill({at({plot.from, 0}).x - 2, square.bottom() - 3, square.w * (plot.to - plot.from) + 4, 6}, {colour}, 2);
  }
};

}  // namespace

void drawPlot(Drawing& drawing, const Plot& plot, ColourRole colour, const Box& box, float em) {
  std::visit(RangeDrawing{drawing.canvas, drawing.progress, colour, box, em}, plot);
}

}  // namespace cfscope
