#include "model/figure/tower_figure.h"

#include "model/text/numbers.h"
#include "model/view/axis.h"

namespace cfscope {
namespace {

constexpr size_t kMostLevelsNested = 5;
constexpr size_t kMostBraces = 3;

// The lengths below are in ems.
constexpr float kLine = 1.45F;
constexpr float kLeastSeries = 2.4F;
constexpr float kNarrowestAxis = 6;
constexpr float kValueWidth = 6.2F;
constexpr float kNumberWidth = 4.4F;
constexpr float kBarHeight = 0.85F;
constexpr float kBoundHeight = 1.3F * kBarHeight;
constexpr float kNarrowestBar = 0.24F;
constexpr float kBarEdge = 0.12F;
constexpr float kHalfRow = 0.8F;
constexpr float kTickGap = 0.4F;
constexpr float kTickRise = 0.6F;
constexpr float kTickOverhang = 0.9F;
constexpr float kAxisMargin = 0.6F;
constexpr float kHeadingRise = 0.45F;
constexpr float kKeyDrop = 1.5F;
/// The opacity of the bar that shows a level's a-priori bound.
constexpr float kPale = 0.17F;

std::optional<NodeId> towerOf(const MapView& view) {
  return view.towerAt ? std::optional(view.column[*view.towerAt]) : std::nullopt;
}

/// Returns up to two lines for the Map's heading: the identity used to compute the function, such as
/// exp t = e · exp(t − 1), and a line "with t = …" that defines the letters in the identity and in the series.
std::vector<Math> headingLines(const MapView& view, Letters letters) {
  const ReductionMath reduction = reductionOf(view.run, view.reduced, towerOf(view), letters);
  std::vector<Math> lines;
  if (!reduction.identity.empty()) lines.push_back(reduction.identity);
  Math with;
  for (const Math& letter : reduction.where) with = with + (with.empty() ? "with " : ",  ") + letter;
  if (!with.empty()) lines.push_back(with);
  return lines;
}

Math seriesOf(const MapView& view, NodeId tower, Letters letters, size_t levels, size_t braces) {
  const RunLog& run = view.run;
  const auto inTower = [&](NodeId node) {
    return run.names().isLevel(node) && run.names().towerOf(node).first == tower;
  };
  const auto above =
      std::count_if(view.column.begin(), std::find(view.column.begin(), view.column.end(), view.atWork), inTower);
  const SeriesMath series(run, tower, letters);
  return mathOf(series.name(1)) + " = " + series.nested(levels, braces, inTower(view.atWork) ? above + 1 : 0);
}

struct FittedSeries {
  Math math;
  Typeset set;
};

/// Typesets the series of the tower on show, with as many nested levels as fit in `room`, up to four. Returns nullopt
/// if there is no such series, or if not even `fewest` levels fit.
std::optional<FittedSeries> fitSeries(Canvas& canvas, const MapView& view, Letters letters, float em, Point room,
                                      size_t fewest) {
  const auto tower = towerOf(view);
  if (!tower || view.run.info(*tower).firstLevels.empty()) return std::nullopt;
  for (size_t levels = kMostLevelsNested - 1; levels >= fewest; --levels) {
    for (size_t braces = std::min(levels, kMostBraces) + 1; braces-- > 0;) {
      const Math math = seriesOf(view, *tower, letters, levels, braces);
      const Typeset set(canvas, math, {em});
      if (set.extent().width > room.x) break;
      if (set.extent().height() <= room.y) return FittedSeries{math, set};
    }
  }
  return std::nullopt;
}

/// Draws each level's current bound as a bar on a common axis, over a pale bar for its a-priori bound.
void drawBars(Drawing& drawing, const MapView& view, const std::vector<BoundRow>& rows, const Box& box, float em) {
  Canvas& canvas = drawing.canvas;
  std::optional<Interval> covered;
  float top = box.bottom();
  for (const BoundRow& row : rows) {
    const MapBox& level = view.box(row.node);
    const Interval& widest = level.prior.finite() ? level.prior : level.value;
    if (row.isLevel) top = std::min(top, row.y - kHalfRow * em);
    if (row.isLevel && widest.finite()) covered = hull(covered.value_or(widest), widest);
  }
  if (!covered) return;
  const Axis axis(*covered);
  const Type label{kLabelScale * em, ColourRole::Muted};
  float written = box.x - 2 * em;
  for (const Axis::Tick& tick : axis.ticks(std::max(static_cast<int>(box.w / (3 * em)), 3))) {
    const float x = mix(box.x, box.right(), tick.at);
    const float half = canvas.width(tick.label, label) / 2;
    canvas.line({x, top}, {x, rows.back().y + kHalfRow * em}, {ColourRole::Line}, 1);
    if (x - half < written + kTickGap * em || x + half > box.right() + kTickOverhang * em) continue;
    canvas.text({x, top - kTickRise * em}, tick.label, label, Align::Centre);
    written = x + half;
  }
  for (const BoundRow& row : rows) {
    const MapBox& level = view.box(row.node);
    const auto bar = [&](const Interval& from, const Interval& to, float height) {
      const float lo = mix(box.x, box.right(), mix(axis.at(from.lo), axis.at(to.lo), drawing.progress));
      const float hi = mix(box.x, box.right(), mix(axis.at(from.hi), axis.at(to.hi), drawing.progress));
      return Box::around({(lo + hi) / 2, row.y}, std::max(hi - lo, kNarrowestBar * em), height);
    };
    if (!row.isLevel || !level.value.finite()) continue;
    if (level.prior.finite()) {
      canvas.fill(bar(level.prior, level.prior, kBarHeight * em), {ColourRole::Bound, kPale}, kBarEdge * em);
    }
    const Box now = bar(level.before.finite() ? level.before : level.value, level.value, kBoundHeight * em);
    level.value.closed() == level.prior.closed()
        ? canvas.outline(now, {ColourRole::Bound}, kBarEdge * em, kBarEdge * em)
        : canvas.fill(now, {ColourRole::Bound}, kBarEdge * em);
  }
}

/// Draws the legend that tells the pale a-priori bar from the solid current one, if there is room for it.
void drawKey(Canvas& canvas, Box box, Type type) {
  constexpr Point kSwatch{0.9F, 0.63F};
  const float swatch = kSwatch.x * type.size;
  const auto fits = [&](const std::string& text) { return canvas.width(text + "now", type) + 4 * swatch <= box.w; };
  const char* pale = fits("at the start (a priori)") ? "at the start (a priori)" : "a priori";
  if (!fits(pale)) return;
  for (const auto& [text, opacity] : {std::pair{pale, kPale}, {"now", 1.F}}) {
    canvas.fill(Box::around(box.cutLeft(swatch, swatch / 3).centre(), swatch, kSwatch.y * type.size),
                {ColourRole::Bound, opacity}, 2);
    canvas.text(box.cutLeft(canvas.width(text, type), swatch).leftMiddle(), text, type, Align::Left);
  }
}

}  // namespace

void drawTowerHeading(Drawing& drawing, const MapView& view, Box& box, float em, float most) {
  Canvas& canvas = drawing.canvas;
  std::vector<Math> lines = headingLines(view, Letters::Named);
  const auto widthOf = [&](const Math& line) { return Typeset(canvas, line, {em}).extent().width; };
  const auto writeLines = [&](Box& where) {
    for (const Math& line : lines) {
      const Box strip = where.cutTop(kLine * em);
      drawing.note(line);
      Typeset::fitted(canvas, line, {em, &line == lines.data() ? ColourRole::Text : ColourRole::Muted},
                      {strip.w, 2 * strip.h}, 12)
          .draw(strip);
    }
  };
  float left = 0;
  for (const Math& line : lines) left = std::max(left, widthOf(line) + 2 * em);
  if (const auto series = fitSeries(canvas, view, Letters::Named, em, {box.w - left, most}, 3)) {
    const Typeset::Extent& size = series->set.extent();
    const float words = static_cast<float>(lines.size()) * kLine * em;
    Box strip = box.cutTop(std::max(size.height(), words + kTickGap * em));
    drawing.note(series->math);
    series->set.draw(Point{strip.x + left, strip.y + size.above});
    strip.cutTop(std::clamp(size.above - kLine * em / 2, 0.F, strip.h - words));
    return writeLines(strip);
  }
  // The function's identity and its series do not fit side by side, so stack them. If there is no room for the line
  // "with t = …", write the value of each such letter into the formulas instead.
  if (lines.size() == 2 && widthOf(lines[0] + ",  " + lines[1]) <= box.w) lines = {lines[0] + ",  " + lines[1]};
  const float seriesHeight = view.towerAt ? std::min(most, kLeastSeries * em) : 0;
  constexpr float kRoundingError = 0.01F;
  const auto room = static_cast<size_t>((most - seriesHeight) / (kLine * em) + kRoundingError);
  const Letters letters = lines.size() <= room ? Letters::Named : Letters::WrittenOut;
  if (letters == Letters::WrittenOut) lines = room > 0 ? headingLines(view, letters) : std::vector<Math>();
  writeLines(box);
  const float rest = most - static_cast<float>(lines.size()) * kLine * em;
  if (const auto series = fitSeries(canvas, view, letters, em, {box.w, rest}, 1)) {
    drawing.note(series->math);
    series->set.draw(box.cutTop(series->set.extent().height()));
  }
}

std::string spokenHeading(const MapView& view) {
  std::string text;
  for (const Math& line : headingLines(view, Letters::Named)) text += line.unstyled() + ". ";
  if (const auto tower = towerOf(view)) {
    text += seriesOf(view, *tower, Letters::Named, kMostLevelsNested, 0).unstyled() + ". ";
  }
  return text;
}

void drawBounds(Drawing& drawing, const MapView& view, const std::vector<BoundRow>& rows, Box box, float em) {
  Canvas& canvas = drawing.canvas;
  const Type small{kNoteScale * em, ColourRole::Muted};
  // In a narrow box, drop the least informative columns. The first to go is "asked", the width of bound that each
  // machine has been asked for.
  const float spare = box.w / em - (view.towerAt ? kNarrowestAxis : 0);
  const bool narrow = spare < kValueWidth + kNumberWidth;
  const Box asked = box.cutRight(spare >= kValueWidth + 2 * kNumberWidth + 2 ? kNumberWidth * em : 0);
  const Box width = box.cutRight(spare >= kNumberWidth && (view.towerAt || !narrow) ? kNumberWidth * em : 0);
  const float valueWidth = narrow ? 0 : std::clamp(spare - 18, kValueWidth, 9.F) * em;
  const Box value = view.towerAt ? box.cutRight(valueWidth) : box;
  const auto cell = [&](const Box& column, float y) { return Box{column.x, y - em / 2, column.w, em}; };
  const float heading = box.y - kHeadingRise * em;
  canvas.firstThatFits(cell(value, heading), {"value"}, small);
  canvas.firstThatFits(cell(width, heading), {"width"}, small, Align::Right);
  canvas.firstThatFits(cell(asked, heading), {"asked"}, small, Align::Right);
  for (const BoundRow& row : rows) {
    const MapBox& about = view.box(row.node);
    const bool lit = row.node == view.atWork;
    const ColourRole unlit = about.value.finite() ? ColourRole::Text : ColourRole::Muted;
    const Type type{em, lit ? ColourRole::Bound : unlit, lit};
    canvas.firstThatFits(cell(value, row.y), about.notes, type);
    canvas.firstThatFits(cell(width, row.y), {about.width}, {small.size, lit ? ColourRole::Bound : ColourRole::Muted},
                         Align::Right);
    if (const auto request = view.waiting.find(row.node); request != view.waiting.end()) {
      const Scale wanted = request->second.second;
      const std::string anyWidth = view.run.termsOnly() ? "term" : "any";
      canvas.firstThatFits(cell(asked, row.y), {wanted != kInfiniteScale ? widthText(wanted) : anyWidth},
                           {small.size, ColourRole::Text, lit}, Align::Right);
    }
  }
  if (!view.towerAt || box.w < 3 * em) return;
  box = box.inset(em / 2, 0);
  box.cutRight(kAxisMargin * em);
  drawBars(drawing, view, rows, box, em);
  const bool anyBar = std::any_of(rows.begin(), rows.end(),
                                  [&](const BoundRow& row) { return row.isLevel && view.box(row.node).started; });
  if (anyBar && rows.back().y + 2 * em < box.bottom()) drawKey(canvas, cell(box, rows.back().y + kKeyDrop * em), small);
}

}  // namespace cfscope
