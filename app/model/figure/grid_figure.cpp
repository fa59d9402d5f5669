#include "model/figure/grid_figure.h"

namespace cfscope {
namespace {

/// A cell may stick out of the drawing area by this many ems and still be drawn.
constexpr float kOverhang = 0.3F;
constexpr float kStroke = 0.1F;
constexpr float kSourceMargin = 0.12F;
constexpr float kLitMargin = 0.15F;
/// The opacity of the outlines and moving spots that show which cells a new number was computed from.
constexpr float kTrail = 0.5F;
/// A new number fades in from this opacity.
constexpr float kFirstOpacity = 0.25F;
/// The font size, in ems, of the older numbers outside the window.
constexpr float kPastType = 0.95F;

/// Returns the box for a cell's highlight or outline, inset so that it does not touch those of neighbouring cells.
Box markOf(const Box& cell, float margin) { return cell.inset(margin, cell.h / 10); }

}  // namespace

Box GridFigure::boxOf(GridView::Window window) const {
  const Box first = boxOf(window.column + view_.windowColumns() - 1, window.row);
  const Box last = boxOf(window.column, window.row + 1);
  return {first.x, first.y, last.right() - first.x, last.bottom() - first.y};
}

bool GridFigure::shows(const Box& box) const { return area_.inset(-kOverhang * em_, -kOverhang * em_).contains(box); }

float GridFigure::cellWidth(const GridView::Cell& cell) const {
  return canvas_.width(textOf(cell), {em_, ColourRole::Text, true}) + kCellPadding * em_;
}

float GridFigure::chipWidth(const std::string& label) const {
  constexpr float kChipPadding = 0.7F;
  return std::max(canvas_.width(label, {kChipType * em_, ColourRole::Text, true}) + kChipPadding * em_,
                  kChipHeight * em_);
}

void GridFigure::setFullValueTip(const Integer& value) {
  constexpr size_t kLongestTip = 600;
  if (fitsWhole(value, cellLength_)) return;
  drawing_.pointing.tip = abbreviate(value, kLongestTip);
  if (fitsWhole(value, kLongestTip)) return;
  drawing_.pointing.tip += " (about " + withCommas(mpz_sizeinbase(value.get_mpz_t(), 10)) + " digits)";
}

void GridFigure::drawWindow() {
  const float radius = kCorner * em_;
  if (view_.repeated && shows(boxOf(*view_.repeated))) {
    canvas_.fill(boxOf(*view_.repeated), {ColourRole::Output, kWash / 2}, 0);
    canvas_.dashedOutline(boxOf(*view_.repeated), {ColourRole::Text});
    canvas_.marks.insert("dashed");
  }
  const Box from = boxOf(view_.windowBefore);
  const Box to = boxOf(view_.window);
  const float t = drawing_.progress;
  const Box window = Box{mix(from.x, to.x, t), mix(from.y, to.y, t), mix(from.w, to.w, t), to.h}.overlap(
      area_.inset(-kOverhang * em_, -kOverhang * em_));
  if (window.w <= 0 || window.h <= 0) return;
  canvas_.fill(window, {colourRoleOf(view_.op), kWash / 2}, radius);
  canvas_.outline(window, {ColourRole::Text}, radius, kStroke * em_);
  canvas_.marks.insert("window");
}

void GridFigure::drawChip(const GridView::Term& term, const std::string& label, Point centre) {
  const Box chip = Box::around(centre, chipWidth(label), kChipHeight * em_);
  if (!box_.inset(-kOverhang * em_, -kOverhang * em_).contains(chip)) return;
  canvas_.chip(chip, label, kChipType * em_, term.colour, term.step == view_.step, term.step == drawing_.pointing.lit);
  if (drawing_.pointing.at(chip, term.step) && term.value) setFullValueTip(*term.value);
}

/// Outlines the cells from which a step computed its new numbers. While the step is animated, a spot moves from each of
/// them to the new cell.
void GridFigure::drawSources(size_t step) {
  const float t = drawing_.progress;
  for (const GridView::Cell& cell : view_.cells) {
    if (cell.step != step || cell.from.size() < 2 || !shows(boxOf(cell))) continue;
    for (const size_t source : cell.from) {
      const Box from = boxOf(view_.cells[source]);
      if (!shows(from)) continue;
      canvas_.outline(markOf(from, kSourceMargin * em_), {cell.colour, kTrail}, kCorner * em_, kUsualLine);
      if (t == 1 || step != view_.step) continue;
      const Point at{mix(from.centre().x, boxOf(cell).centre().x, t), mix(from.centre().y, boxOf(cell).centre().y, t)};
      canvas_.line(from.centre(), at, {cell.colour, kTrail * (1 - t)}, kStroke * em_);
      canvas_.fill(Box::around(at, em_, em_), {cell.colour, kTrail * (1 - t)}, em_ / 2);
    }
  }
}

void GridFigure::drawCells() {
  Pointing& pointing = drawing_.pointing;
  drawSources(pointing.lit.value_or(view_.step));
  for (const GridView::Cell& cell : view_.cells) {
    const Box box = boxOf(cell);
    if (!shows(box)) continue;
    const bool inWindow = cell.column >= view_.window.column && cell.row >= view_.window.row;
    const bool fresh = cell.step == view_.step && view_.op != Op::Start;
    if (cell.step == pointing.lit) canvas_.fill(markOf(box, kLitMargin * em_), {cell.colour, kWash}, kCorner * em_);
    Type type = inWindow ? Type{em_, ColourRole::Text, true} : Type{kPastType * em_, ColourRole::Muted};
    // A number is coloured at the step that computes it. With two inputs an ingest also copies some numbers unchanged,
    // so computed numbers stay coloured afterwards, as nothing else tells them from the copies.
    if (!cell.kept && cell.colour != ColourRole::Text && (fresh || view_.matrix.inputs() == 2)) {
      type.colour = cell.colour;
    }
    if (fresh) type.opacity = mix(kFirstOpacity, 1, drawing_.progress);
    canvas_.text(box.centre(), textOf(cell), type, Align::Centre);
    if (pointing.at(box, cell.step)) setFullValueTip(cell.value);
  }
}

void GridFigure::drawTails(const Box& line) {
  if (line.h == 0) return;
  const RichText& first = view_.tails.front();
  canvas_.firstThatFits(line, {view_.tails.size() == 1 ? first : first + "    " + view_.tails.back()},
                        {kSmallPrint * em_, ColourRole::Muted}, Align::Centre);
}

Type GridFigure::recipeType() const {
  return {std::max({kSmallPrint * em_, kLeastTypeSize, canvas_.smallestType}), ColourRole::Muted};
}

void GridFigure::drawRecipe(const Box& strip) {
  const Type type = recipeType();
  for (const RichText& recipe : view_.recipes) {
    if (canvas_.paragraphHeight(recipe, type, strip.w) > strip.h + 1) continue;
    canvas_.paragraph(strip, recipe, type, Align::Centre);
    return;
  }
}

}  // namespace cfscope
