// The Narrowing panel. Each row is a number line on which a bar shows the value's range, after the machine has read
// more from its inputs. Each row magnifies a part of the one above.
#include "model/figure/picture.h"
#include "model/view/narrowing_view.h"

namespace cfscope {
namespace {

// The lengths below are in ems. From top to bottom, a row has the labels of the walls, the number line with a bar for
// the value's range, and the labels of the bar's ends.
constexpr float kLabelLine = 1.25F;
constexpr float kCellsHeight = 2.3F;
constexpr float kRoundHeight = kCellsHeight + 2 * kLabelLine;
constexpr float kLeastRowGap = 0.4F;
constexpr float kWidestRowGap = 1.2F;
constexpr float kBarThickness = 0.7F;
constexpr float kLabelGap = 0.7F;
/// The end of a bar is drawn at least this far from a wall, so that one can see whether the bar crosses the wall.
constexpr float kClearance = 0.2F;
/// In a box narrower than kWidthForList, a row has only its own term beside it, rather than the list of terms so far.
/// Below kWidthForSides it has nothing beside it.
constexpr float kWidthForList = 28;
constexpr float kWidthForSides = 18;
constexpr float kListWidth = 4.5F;

// Three opacities. kLitCell is for a cell whose term is proven. kBand is for the interval round a rational within which
// algebra proves that the value can only be that rational. kHollowBar fills a range that decides no term.
constexpr float kLitCell = 1.5F * kWash;
constexpr float kBand = 2.5F * kWash;
constexpr float kHollowBar = 0.35F;

/// Draws labels along one line so that they do not overlap.
class LabelLine {
 public:
  LabelLine(Canvas& canvas, const Box& line, Type type) : canvas_(canvas), line_(line), type_(type) {}

  /// Draws the label centred on x, unless it would touch a label that is already there.
  void drawIfClear(const RichText& label, float x) {
    const Box slot = slotFor(label, x, line_);
    const auto touches = [&](const Box& other) { return other.inset(-kLabelGap * type_.size, 0).overlap(slot).w > 0; };
    if (std::none_of(taken_.begin(), taken_.end(), touches)) write(label, slot);
  }

  /// Draws both labels, as near to their x positions as they can be without overlapping.
  void drawPair(const RichText& left, float leftX, const RichText& right, float rightX) {
    const float gap = kLabelGap * type_.size;
    const float half = (line_.w - gap) / 2;
    Box rest = line_;
    const float middle = std::clamp((leftX + rightX - gap) / 2 - line_.x, std::min(widthOf(left), half),
                                    line_.w - gap - std::min(widthOf(right), half));
    write(left, slotFor(left, leftX, rest.cutLeft(middle, gap)));
    write(right, slotFor(right, rightX, rest));
  }

 private:
  float widthOf(const RichText& label) const { return canvas_.richWidth(label, type_) + 1; }
  Box slotFor(const RichText& label, float x, const Box& room) const {
    const float width = std::min(widthOf(label), room.w);
    return {std::max(std::min(x - width / 2, room.right() - width), room.x), room.y, width, room.h};
  }
  void write(const RichText& label, const Box& slot) {
    canvas_.fitted(slot, label, type_, Align::Centre, 10);
    taken_.push_back(slot);
  }

  Canvas& canvas_;
  Box line_;
  Type type_;
  std::vector<Box> taken_;
};

/// A row part-way through a step's animation. `view` is the visible part of the number line, and `bar` is the value's
/// range. `light` and `labels` are the opacities of a proven term's highlight and of the text, which fade in last.
struct RowPose {
  Stretch view;
  Stretch bar;
  float light = 1;
  float labels = 1;
};

RowPose poseOf(const NarrowingRow& row, const NarrowingView::Motion& motion, float progress) {
  const auto between = [](Stretch from, Stretch to, float share) {
    return Stretch{mix(from.from, to.from, share), mix(from.to, to.to, share)};
  };
  const float late = std::max(3 * progress - 2, 0.F);
  const bool moves = motion.view != Stretch() || motion.bar != row.bar;
  return {between(motion.view, {}, progress), between(motion.bar, row.bar, progress * progress),
          motion.wasLit ? 1 : late, moves ? late : 1};
}

class RowFigure {
 public:
  /// `box` is the whole row with its labels, and `cells` is the part of it that holds the number line.
  RowFigure(Canvas& canvas, const NarrowingRow& row, const RowPose& pose, const Box& box, const Box& cells, float em)
      : canvas_(canvas), row_(row), pose_(pose), box_(box), cells_(cells), em_(em) {}

  void draw() const {
    canvas_.fill(cells_, {ColourRole::Panel}, 0);
    canvas_.fill(cells_, {ColourRole::Muted, kWash / 2}, 0);
    for (const NarrowingRow::Cell& cell : row_.cells) drawCell(cell);
    if (row_.crowd) drawCrowd(*row_.crowd);
    if (row_.band) drawBand(boxOf(*row_.band));
    drawBar();
    drawWalls();
    canvas_.marks.insert({"bar", "dot", "wall", "cell"});
    if (row_.band) canvas_.marks.insert("band");
    LabelLine ends(canvas_, {box_.x, cells_.bottom(), box_.w, kLabelLine * em_},
                   {em_, ColourRole::Text, false, pose_.labels});
    const Box bar = boxOf(row_.bar);
    if (row_.ends.size() == 1) return ends.drawIfClear(row_.ends[0], bar.centre().x);
    ends.drawPair(row_.ends[0], bar.x, row_.ends[1], bar.right());
  }

 private:
  float xOf(float share) const {
    return cells_.x + cells_.w * std::clamp((share - pose_.view.from) / (pose_.view.to - pose_.view.from), 0.F, 1.F);
  }
  Box boxOf(Stretch stretch) const {
    return {xOf(stretch.from), cells_.y, xOf(stretch.to) - xOf(stretch.from), cells_.h};
  }
  Box termLine(Box cell) const { return cell.cutTop(cells_.h - (kBarThickness + kClearance) * em_).inset(1, 0); }

  void drawCell(const NarrowingRow::Cell& cell) const {
    const Box box = boxOf(cell.at);
    const bool lit = row_.lit && cell.underBar;
    if (lit) canvas_.fill(box, {ColourRole::Output, kLitCell * pose_.light}, 0);
    const ColourRole colour = lit ? ColourRole::Output : ColourRole::Bound;
    canvas_.firstThatFits(termLine(box), cell.term,
                          {em_, cell.underBar ? colour : ColourRole::Muted, cell.underBar, pose_.labels},
                          Align::Centre);
  }

  /// Draws a run of cells that are too thin to tell apart, as one hatched area.
  void drawCrowd(const NarrowingRow::Cell& crowd) const {
    constexpr float kHatch = 3;
    const Box box = boxOf(crowd.at);
    const Type type{em_, crowd.underBar ? ColourRole::Bound : ColourRole::Muted, crowd.underBar, pose_.labels};
    const bool named = !crowd.term.empty() && canvas_.richWidth(crowd.term[0], type) <= termLine(box).w;
    const float top = named ? termLine(box).bottom() : box.y;
    for (int i = 1; i < static_cast<int>(box.w / kHatch); ++i) {
      const float x = box.x + kHatch * static_cast<float>(i);
      canvas_.line({x, top}, {x, box.bottom()}, {ColourRole::Muted, kFainter});
    }
    if (named) canvas_.rich(termLine(box).centre(), crowd.term[0], type, Align::Centre);
  }

  void drawBand(Box band) const {
    band = band.cutBottom((kBarThickness + 2 * kClearance) * em_);
    canvas_.fill(band, {ColourRole::Output, kBand}, 0);
    for (const float x : {band.x, band.right()}) {
      if (x > cells_.x && x < cells_.right()) canvas_.line({x, band.y}, {x, band.bottom()}, {ColourRole::Output}, 2);
    }
  }

  void drawBar() const {
    const float clearance = kClearance * em_;
    const float height = kBarThickness * em_;
    const Box exact = boxOf(pose_.bar);
    float left = std::min(exact.x, exact.centre().x - height / 2);
    float right = std::max(exact.right(), exact.centre().x + height / 2);
    for (const NarrowingRow::Wall& wall : row_.walls) {
      if (!wall.decides || row_.onWall || pose_.bar != row_.bar) continue;
      const float x = xOf(wall.at);
      if (!row_.inOneCell) {
        left = std::min(left, x - clearance);
        right = std::max(right, x + clearance);
      } else if (x < exact.centre().x) {
        left = std::max(left, x + clearance);
        right = std::max(right, left + height);
      } else {
        right = std::min(right, x - clearance);
        left = std::min(left, right - height);
      }
    }
    const Box bar{left, cells_.bottom() - clearance - height, right - left, height};
    const float radius = row_.bar.from == row_.bar.to ? height / 2 : 2;
    // The bar that shows the range is solid if it proves the next term, and hollow otherwise.
    canvas_.fill(bar, {ColourRole::Bound, kHollowBar}, radius);
    canvas_.outline(bar, {ColourRole::Bound, row_.lit ? 1 - pose_.light : 1}, radius, kUsualLine);
    if (row_.lit) canvas_.fill(bar, {ColourRole::Output, pose_.light}, radius);
  }

  void drawWalls() const {
    std::vector<const NarrowingRow::Wall*> deciding;
    for (const NarrowingRow::Wall& wall : row_.walls) {
      canvas_.line({xOf(wall.at), cells_.y}, {xOf(wall.at), cells_.bottom()},
                   wall.decides ? Paint{ColourRole::Text} : Paint{ColourRole::Muted, kFaint},
                   wall.decides ? kBoldLine : 1);
      if (wall.decides) deciding.push_back(&wall);
    }
    LabelLine labels(canvas_, {box_.x, box_.y, box_.w, kLabelLine * em_}, {em_, ColourRole::Text, false, pose_.labels});
    if (deciding.size() == 1) labels.drawIfClear(deciding[0]->label, xOf(deciding[0]->at));
    if (deciding.size() == 2) {
      labels.drawPair(deciding[0]->label, xOf(deciding[0]->at), deciding[1]->label, xOf(deciding[1]->at));
    }
    for (const NarrowingRow::Wall& wall : row_.walls) {
      if (!wall.decides && !wall.label.empty()) {
        labels.drawIfClear(RichText(wall.label, ColourRole::Muted, false), xOf(wall.at));
      }
    }
  }

  Canvas& canvas_;
  const NarrowingRow& row_;
  RowPose pose_;
  Box box_;
  Box cells_;
  float em_;
};

/// The columns on either side of the rows. The left one lists what the machine read, and the right one lists its terms.
class Sides {
 public:
  Sides(Canvas& canvas, std::span<const NarrowingRow> rows, float width, float em)
      : canvas_(canvas), em_(em), wording_(width >= kWidthForList * em ? 0 : 1) {
    if (width < kWidthForSides * em) return;
    const bool reads =
        std::any_of(rows.begin(), rows.end(), [](const NarrowingRow& row) { return !row.reads.empty(); });
    left_ = reads ? canvas.width("read", small()) : 0;
    right_ = wording_ == 0 ? kListWidth * em : canvas.width("term", small());
    for (const NarrowingRow& row : rows) {
      for (const RichText& read : row.reads) left_ = std::max(left_, canvas.richWidth(read, small()));
      right_ = std::max(right_, canvas.richWidth(row.outcome[wording_], {em}));
    }
  }

  /// Returns the part of the box that lies between the two side columns.
  Box between(Box box) const {
    if (!shown()) return box;
    box.cutLeft(left_, kLabelGap * em_);
    box.cutRight(right_, kLabelGap * em_);
    return box;
  }

  void drawHeadings(Box line) const {
    if (left_ > 0) canvas_.text(line.leftMiddle(), "read", small(), Align::Left);
    canvas_.text(line.cutRight(right_).leftMiddle(), wording_ == 0 ? "terms" : "term", small(), Align::Left);
  }

  void draw(const NarrowingRow& row, Box box, float opacity) const {
    if (!shown()) return;
    canvas_.rich(box.cutRight(right_).leftMiddle(), row.outcome[wording_], {em_, ColourRole::Text, false, opacity});
    const float pitch = box.h / static_cast<float>(std::max<size_t>(row.reads.size(), 1));
    for (const RichText& read : row.reads) {
      canvas_.rich(box.cutTop(pitch).leftMiddle(), read, {small().size, ColourRole::Text, false, opacity});
    }
  }

  bool shown() const { return right_ > 0; }

 private:
  Type small() const { return {kNoteScale * em_, ColourRole::Muted}; }

  Canvas& canvas_;
  float em_;
  size_t wording_;
  float left_ = 0;
  float right_ = 0;
};

/// Gives each wall of the row a tooltip. Pointing at a wall also highlights the same fraction in the Convergents panel,
/// and the other way round.
void offerWalls(Drawing& drawing, const NarrowingRow& row, const Box& cells) {
  constexpr float kReach = 12;
  Pointing& pointing = drawing.pointing;
  for (const NarrowingRow::Wall& wall : row.walls) {
    const Box close = Box::around({mix(cells.x, cells.right(), wall.at), cells.centre().y}, kReach, cells.h);
    if (!wall.name.empty() && wall.name == pointing.litWall) {
      drawing.canvas.fill(close.inset(3, -4), {ColourRole::X}, 3);
    }
    if (!pointing.at(close, std::nullopt)) continue;
    pointing.wall = wall.name;
    pointing.tip = "The wall " + wall.label + (wall.label.empty() ? "" : " ") + "is the value if " + wall.term +
                   " comes next and nothing after it.";
  }
}

void drawRows(Drawing& drawing, const NarrowingView& view, Box box, float em) {
  Canvas& canvas = drawing.canvas;
  const auto fitting =
      static_cast<size_t>(std::max((box.h + kLeastRowGap * em) / ((kRoundHeight + kLeastRowGap) * em), 1.F));
  const std::span rows = std::span(view.rows).last(std::min(fitting, view.rows.size()));
  const Sides sides(canvas, rows, box.w, em);
  const float needed = static_cast<float>(fitting) * (kRoundHeight + kLeastRowGap) * em;
  if (sides.shown() && box.h >= needed + em / 2) sides.drawHeadings(box.cutTop(em));
  const float pitch = std::min(box.h / static_cast<float>(fitting), (kRoundHeight + kWidestRowGap) * em);
  // A new row slides down out of the one above it. If the panel is already full, the older rows slide up instead.
  const float toGo = view.motion.isNewRow && rows.size() > 1 ? (1 - drawing.progress) * pitch : 0;
  const bool full = rows.size() < view.rows.size();
  std::optional<Box> above;
  for (const NarrowingRow& row : rows) {
    const bool newest = &row == &rows.back();
    Box strip = box.cutTop(pitch);
    strip.y += (full ? toGo : 0) - (newest ? toGo : 0);
    const Box beside{strip.x, strip.y + kLabelLine * em, strip.w, kCellsHeight * em};
    const Box cells = sides.between(beside);
    if (above && cells.y > above->bottom()) {
      const float from = mix(cells.x, cells.right(), std::max(row.source.from, 0.F));
      const float to = std::max(mix(cells.x, cells.right(), std::min(row.source.to, 1.F)), from + 1);
      canvas.polygon(
          std::array<Point, 4>{
              {{from, above->bottom()}, {to, above->bottom()}, {cells.right(), cells.y}, {cells.x, cells.y}}},
          {ColourRole::Muted, kWash});
    }
    above = cells;
    const RowPose pose = newest ? poseOf(row, view.motion, drawing.progress) : RowPose{{}, row.bar};
    RowFigure(canvas, row, pose, strip, cells, em).draw();
    sides.draw(row, beside, newest && view.motion.isNewRow ? pose.labels : 1);
    if (drawing.pointing.at(cells, row.lastStep)) drawing.pointing.tip = row.tip;
    offerWalls(drawing, row, cells);
    const std::optional<size_t> lit = drawing.pointing.lit;
    if (lit && *lit >= row.firstStep && *lit <= row.lastStep) {
      canvas.outline(cells.inset(-2, -2), {ColourRole::Text}, 3, 2);
    }
  }
}

/// Draws the rows, and below them the verdict, which says why the next term is known or not. When height is short, the
/// older rows are dropped first, and then the verdict.
void drawNarrowing(Drawing& drawing, const NarrowingView& view, Box box) {
  constexpr float kEmsAcross = 24;
  constexpr float kEmsDown = 14;
  Canvas& canvas = drawing.canvas;
  const float em =
      drawing.typeSize(std::min(box.w / kEmsAcross, box.h / kEmsDown), std::min(box.h / kRoundHeight, 14.F), 22);
  const Type type{em};
  const float height = canvas.paragraphHeight(view.verdict, type, box.w);
  if (view.rows.empty()) {
    canvas.paragraph(Box::around(box.centre(), box.w, height), view.verdict, {em, ColourRole::Muted}, Align::Centre);
    return;
  }
  // Reserve at least two lines for the sentence under the rows, so that the rows stay still from step to step.
  const float kept = std::max(height, 2 * kLineSpacing * em);
  if (height > 0 && box.h - kept >= kRoundHeight * em) canvas.paragraph(box.cutBottom(kept), view.verdict, type);
  drawRows(drawing, view, box, em);
}

}  // namespace

Picture narrowingPicture(const MachineRecord& machine, const Scene& scene) {
  constexpr size_t kRowsOnScreen = 8;
  constexpr size_t kRowsExported = 16;
  constexpr Point kExportedRow{800, 124};
  constexpr float kExportedVerdict = 120;
  const NarrowingView view = narrowingView(machine, scene.page != nullptr ? kRowsExported : kRowsOnScreen,
                                           {scene.findings, scene.predicting, scene.asking, scene.worked});
  return {.draw = [view](Drawing& drawing, Box box) { drawNarrowing(drawing, view, box); },
          .size = {kExportedRow.x, kExportedRow.y * static_cast<float>(view.rows.size()) + kExportedVerdict},
          .spoken = view.spoken(),
          .reversible = true};
}

}  // namespace cfscope
