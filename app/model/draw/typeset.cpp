#include "model/draw/typeset.h"

#include <cmath>
#include <utility>

namespace cfscope {
namespace {

using Kind = Math::Kind;

// The lengths below are in ems.
constexpr float kHalfLine = 0.56F;
constexpr float kBarGap = 0.07F;
constexpr float kBarOverhang = 0.14F;
constexpr float kRadicalWidth = 0.62F;
constexpr float kBracketWidth = 0.4F;
constexpr float kBracePitch = 0.66F;
constexpr float kChipPadding = 0.36F;
constexpr float kRise = 0.3F;
constexpr float kDrop = 0.24F;
constexpr float kSignScale = 1.35F;
constexpr float kLimitRise = 0.36F;
constexpr float kThinSpace = 0.05F;
constexpr float kRule = 0.06F;
constexpr float kBoldRule = 1.6F;
constexpr float kChipRise = 0.16F;
constexpr float kBraceTip = 0.25F;
constexpr float kBraceLabelGap = 0.2F;
/// Content less than this many ems tall gets the font's own bracket characters. Taller content gets brackets drawn as
/// lines.
constexpr float kTallestTyped = 1.6F;
constexpr float kBracketInset = 0.1F;
constexpr float kBracketReach = 0.22F;

/// Returns the points of a line in the shape of the bracket `opener`, from `top` to `bottom`. Its back is at x = 0 and
/// its tips are at x = `reach`, so a negative reach gives the closing bracket.
std::vector<Point> bracket(const std::string& opener, float top, float bottom, float reach) {
  constexpr int kSegments = 12;
  constexpr float kCurvePower = 2.4F;
  std::vector<Point> points;
  for (int i = 0; opener == "(" && i <= kSegments; ++i) {
    const float along = static_cast<float>(i) / kSegments;
    points.push_back({reach * std::pow(std::abs(2 * along - 1), kCurvePower), mix(top, bottom, along)});
  }
  if (opener == "[" || opener == "⌈") points.push_back({reach, top});
  if (opener != "(") points.insert(points.end(), {{0, top}, {0, bottom}});
  if (opener == "[" || opener == "⌊") points.push_back({reach, bottom});
  return points;
}

}  // namespace

Typeset::Typeset(Canvas& canvas, const Math& math, Type type) : canvas_(&canvas) { extent_ = lay(math, type); }

Typeset Typeset::fitted(Canvas& canvas, const Math& math, Type type, Point room, float least) {
  least = std::min(std::max(least, canvas.smallestType), type.size);
  for (const int depth : {100, 1, 0}) {
    const Math shape = math.withSlashes(depth);
    for (Type tried = type;;) {
      Typeset set(canvas, shape, tried);
      const float share = std::min(room.x / set.extent_.width, room.y / set.extent_.height());
      if (!(share < 1)) return set;
      if (tried.size <= least) break;
      tried.size = std::max(std::floor(tried.size * share), least);
    }
  }
  type.size = least;
  return {canvas, canvas.shortened(math.unstyled(), type, room.x), type};
}

void Typeset::shift(size_t first, Point by) {
  for (Mark& mark : std::span(marks_).subspan(first)) {
    for (Point& point : mark.points) point = {point.x + by.x, point.y + by.y};
  }
}

Typeset::Extent Typeset::lay(const Math& math, Type type) {
  if (math.scale != 1) type.size = std::round(type.size * math.scale);
  type.size = canvas_->sizeOf(type);
  const float em = type.size;
  switch (math.kind) {
    case Kind::Text:
    case Kind::Chip: return layText(math, type);
    case Kind::Fraction: return layFraction(math, type);
    case Kind::Fence: return layFence(math, type);
    case Kind::Raised: return layScript(math.parts[0], type, kRise);
    case Kind::Lowered: return layScript(math.parts[0], type, -kDrop);
    case Kind::Limits: return layLimits(math, type);
    case Kind::Root: return layRoot(math, type);
    case Kind::Block: return layBlock(math, type);
    case Kind::Brace: {
      Extent inner = lay(math.parts[0], type);
      inner.hang += kBracePitch * em;
      const float y = inner.below + inner.hang - kBracePitch * em / 2;
      Type own = typeOf(math.span, type);
      stroke({{0, y - kBraceTip * em}, {0, y}, {inner.width, y}, {inner.width, y - kBraceTip * em}}, own);
      const size_t label = marks_.size();
      own.size = std::round(kLabelScale * em);
      shift(label,
            {-lay(Math(math.span.text, own.colour, true), own).width - kBraceLabelGap * em, y - kBraceLabelGap * em});
      return inner;
    }
    case Kind::Group:
    case Kind::Row: break;
  }
  Extent row;
  for (const Math& part : math.parts) {
    const size_t start = marks_.size();
    const Extent added = lay(part, type);
    shift(start, {row.width, 0});
    row = {row.width + added.width, std::max(row.above, added.above), std::max(row.below, added.below),
           std::max(row.hang, added.hang)};
  }
  return row;
}

Typeset::Extent Typeset::layBlock(const Math& math, Type type) {
  constexpr float kColumnGap = 0.7F;
  const float half = kHalfLine * type.size;
  float x = 0;
  for (size_t column = 0; column < 2; ++column) {
    const float width = std::max(canvas_->width(math.parts[column].span.text, type),
                                 canvas_->width(math.parts[column + 2].span.text, type));
    for (size_t row = 0; row < 2; ++row) {
      const size_t first = marks_.size();
      const float own = layText(math.parts[2 * row + column], type).width;
      shift(first, {x + (width - own) / 2, row == 0 ? -half : half});
    }
    x += width + (column == 0 ? kColumnGap * type.size : 0);
  }
  return {x, 2 * half, 2 * half, 0};
}

Typeset::Extent Typeset::layText(const Math& math, Type type) {
  const bool chip = math.kind == Kind::Chip;
  type = typeOf(math.span, type);
  const float width = canvas_->width(math.span.text, type) + (chip ? 2 * kChipPadding * type.size : 0);
  marks_.push_back({{{0, 0}}, type, math.span.text, width, chip, math.step});
  const float half = (kHalfLine + (chip ? kChipRise : 0)) * type.size;
  return {width, half, half, 0};
}

/// Lays out an exponent or a subscript. It is raised by `rise` ems of its base's font; a negative value lowers it.
Typeset::Extent Typeset::layScript(const Math& math, Type type, float rise) {
  const float em = type.size;
  const size_t first = marks_.size();
  if (!std::exchange(type.script, true)) type.size = std::ceil(em * kScriptScale);
  const Extent inner = lay(math, type);
  shift(first, {kThinSpace * em / 2, -rise * em});
  return {inner.width + kThinSpace * em, inner.above + rise * em, inner.below - rise * em, 0};
}

Typeset::Extent Typeset::layRoot(const Math& math, Type type) {
  const float em = type.size;
  const Extent degree = math.parts.size() == 2 ? layScript(math.parts[1], type, kRise) : Extent();
  const size_t first = marks_.size();
  const Extent inner = lay(math.parts[0], type);
  const float sign = kRadicalWidth * em;
  // The points of the hook at the left of the root sign, in ems, with y measured from the sign's lowest point.
  constexpr std::array<Point, 3> kTick{{{0.04F, -0.34F}, {0.16F, -0.42F}, {0.32F, 0}}};
  constexpr float kFootRise = 0.18F;
  constexpr float kHeadroom = 0.14F;
  const float foot = inner.below - kFootRise * em;
  const float right = sign + inner.width + kRule * em;
  shift(first, {sign, 0});
  std::vector<Point> points{{sign - kRule * em, -inner.above}, {right, -inner.above}};
  for (const Point& point : kTick) points.insert(points.end() - 2, {point.x * em, foot + point.y * em});
  stroke(std::move(points), typeOf(math.span, type));
  // The degree, such as the 3 of a cube root, sits above the hook. A wide degree pushes the sign to the right.
  const float lead = std::max(degree.width - sign / 2, 0.F);
  shift(first, {lead, 0});
  return {lead + right + kTick[0].x * em, std::max(inner.above + kHeadroom * em, degree.above), inner.below, 0};
}

/// Lays out a sign such as Σ with its limits to its right, rather than above and below it.
Typeset::Extent Typeset::layLimits(const Math& math, Type type) {
  Type large = type;
  large.size = std::round(type.size * kSignScale);
  const Extent sign = layText({math.span.text, math.span.colour, math.span.bold}, large);
  const size_t first = marks_.size();
  const Extent lower = layScript(math.parts[0], type, -kLimitRise);
  const Extent upper = layScript(math.parts[1], type, kLimitRise);
  shift(first, {sign.width, 0});
  return {sign.width + std::max(lower.width, upper.width) + 3 * kThinSpace * type.size,
          std::max(sign.above, upper.above), std::max(sign.below, lower.below), 0};
}

Typeset::Extent Typeset::layFraction(const Math& math, Type type) {
  const float gap = kBarGap * type.size;
  const size_t first = marks_.size();
  const Extent top = lay(math.parts[0], type);
  const size_t second = marks_.size();
  const Extent bottom = lay(math.parts[1], type);
  // A fraction bar normally sticks out a little at each side. In a continued fraction such as 1/(2 + 1/3) the outer
  // bars do not, so that all the bars end at the same right edge.
  const Math& below = math.parts[1].kind == Kind::Group ? math.parts[1].parts[0] : math.parts[1];
  const bool staircase = below.kind == Kind::Row && !below.parts.empty() && below.parts.back().kind == Kind::Fraction &&
                         bottom.width > top.width;
  const float width = std::max(top.width, bottom.width) + (staircase ? 0 : 2 * kBarOverhang * type.size);
  const Point topAt{(width - top.width) / 2, -gap - top.below};
  shift(first, topAt);
  shift(second, {(width - bottom.width) / 2 - topAt.x, gap + bottom.above - topAt.y});
  stroke({{0, 0}, {width, 0}}, typeOf(math.span, type));
  return {width, gap + top.height(), gap + bottom.height(), 0};
}

Typeset::Extent Typeset::layFence(const Math& math, Type type) {
  const float em = type.size;
  const size_t first = marks_.size();
  Extent inner = lay(math.parts[0], type);
  type = typeOf(math.span, type);
  if (inner.above + inner.below < kTallestTyped * em) {
    const float side = canvas_->width(math.span.text, type);
    shift(first, {side, 0});
    layText(math.span.text, type);
    const size_t closer = marks_.size();
    layText(closerOf(math.span.text), type);
    shift(closer, {side + inner.width, 0});
    return {inner.width + 2 * side, std::max(inner.above, kHalfLine * em), std::max(inner.below, kHalfLine * em),
            inner.hang};
  }
  shift(first, {kBracketWidth * em, 0});
  inner.width += 2 * kBracketWidth * em;
  for (const float way : {1.F, -1.F}) {
    const size_t mark = marks_.size();
    stroke(bracket(math.span.text, kBracketInset * em - inner.above, inner.below - kBracketInset * em,
                   way * kBracketReach * em),
           type);
    shift(mark, {way > 0 ? kBracketInset * em : inner.width - kBracketInset * em, 0});
  }
  return inner;
}

void Typeset::draw(Point at, Pointing* pointing) const {
  // Adjacent texts on the same line are collected and drawn in one call, so that a program showing an SVG export can
  // space them to suit its own font.
  RichText line;
  Type lineType;
  Point lineStart;
  float lineEnd = 0;
  for (Mark mark : marks_) {
    for (Point& point : mark.points) point = {point.x + at.x, point.y + at.y};
    const float em = mark.type.size;
    const Point start = mark.points[0];
    if (mark.points.size() > 1) {
      canvas_->polyline(mark.points, {mark.type.colour, mark.type.opacity},
                        std::max(kRule * em, 1.F) * (mark.type.bold ? kBoldRule : 1));
      continue;
    }
    const Box box = Box::around({start.x + mark.width / 2, start.y}, mark.width, 2 * kHalfLine * em);
    if (mark.chip) {
      canvas_->fill(box.inset(0, -kRule * em), {mark.type.colour, kWash}, kCorner * em);
      canvas_->outline(box.inset(0, -kRule * em), {mark.type.colour}, kCorner * em, kThinLine);
    }
    if (pointing != nullptr && mark.step) {
      pointing->at(box.inset(-4, 0), mark.step);
      if (pointing->lit == mark.step) canvas_->outline(box.inset(-4, 0), {ColourRole::Text}, kCorner * em, 2);
    }
    const float padding = mark.chip ? kChipPadding * em : 0;
    if (start.y != lineStart.y || std::abs(start.x + padding - lineEnd) > kThinSpace || em != lineType.size) {
      canvas_->rich(lineStart, std::exchange(line, {}), lineType);
    }
    if (line.spans.empty()) {
      lineStart = {start.x + padding, start.y};
      lineType = {em, ColourRole::Text, false, mark.type.opacity, mark.type.script};
    }
    line += RichText(mark.text, mark.type.colour, mark.type.bold);
    lineEnd = start.x + mark.width - padding;
  }
  canvas_->rich(lineStart, line, lineType);
}

void Typeset::draw(const Box& box, Align align) const {
  const float spare = shareBefore(align) * (box.w - extent_.width);
  draw(Point{box.x + spare, box.centre().y - extent_.height() / 2 + extent_.above});
}

Point Typeset::end() const {
  const auto last = std::find_if(marks_.rbegin(), marks_.rend(), [](const Mark& mark) { return !mark.text.empty(); });
  return last == marks_.rend() ? Point() : Point{last->points[0].x + last->width, last->points[0].y};
}

}  // namespace cfscope
