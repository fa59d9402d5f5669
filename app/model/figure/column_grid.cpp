// The grid for two inputs: four fixed columns, with a new pair of rows for each ingest and a new row for each produce.
#include <numeric>

#include "model/figure/grid_figure.h"

namespace cfscope {
namespace {

class ColumnGrid final : public GridFigure {
 public:
  ColumnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) : GridFigure(drawing, view, box) {
    if (!whole) chooseType();
    em_ = std::floor(em_ * drawing.zoom);
    const float needed = measure();
    const float spare = whole ? 0 : std::max(box.w - needed, 0.F) / kColumns;
    for (float& column : columns_) column = std::min(column + spare, std::max(column, kWidestColumn * em_));
    size_t ingests = 0;
    for (int row = 0; row <= view.rows(); ++row) {
      if (ingests < view.ingested.size() && view.ingested[ingests].row == row) ++ingests;
      tops_.push_back((static_cast<float>(row) * kRowPitch + static_cast<float>(ingests) * kPairGap) * em_);
    }

    heads_ = area_.cutTop(kHeadHeight * em_);
    // The current matrix and the one before it, two rows each, have first claim on the height. Each line of text below
    // the grid gets a strip only if there is height to spare, or if this is an export.
    const auto take = [&](float ems) {
      return whole || area_.h >= (kTwoPairs + ems) * em_ ? area_.cutBottom(ems * em_) : Box();
    };
    const float line = recipeType().size * kLineSpacing / em_;
    if (!whole) recipe_ = take(area_.h >= 2 * kTwoPairs * em_ ? 2 * line : line);
    if (!view.tails.empty()) tails_ = take(kSmallLine);
    if (whole || area_.h >= (kTwoPairs + kFormulaHeight + 2 * kRowPitch) * em_) formula_ = take(kFormulaHeight);
  }

  Point wholeSize() const override {
    const float formula = Typeset(canvas_, view_.spelt(cellLength_).formula, {kSmallPrint * em_}).extent().width;
    return {std::max(width(), formula) + em_, box_.h - area_.h + tops_.back() + kMargin * em_};
  }

  void draw() override {
    const float top = mix(topFor(view_.windowBefore), topFor(view_.window), drawing_.progress);
    // Centre the grid. If it is too wide for the box, keep the cells in view and let the terms beside them fall
    // outside.
    const float right = std::min(box_.centre().x + width() / 2, box_.right());
    origin_ = {std::max(right, box_.x + width() - moves_) + drawing_.pan.x, top + drawing_.pan.y};
    drawHeads();
    drawCopyArrows();
    drawWindow();
    drawMoves();
    drawCells();
    drawFormula();
    drawTails(tails_);
    drawRecipe(recipe_);
  }

 private:
  static constexpr size_t kColumns = 4;
  static constexpr float kHeadHeight = 1.25F;
  static constexpr float kRowPitch = 1.4F;
  static constexpr float kPairGap = 0.95F;
  static constexpr float kMargin = 0.15F;
  static constexpr float kTwoPairs = 4 * kRowPitch + kPairGap + 2 * kMargin;
  static constexpr float kFormulaHeight = 2.9F;
  static constexpr float kFormulaDrop = 0.6F * kFormulaHeight;
  static constexpr float kNarrowestColumn = 2.2F;
  static constexpr float kWidestColumn = 5.5F;

  using GridFigure::boxOf;
  Box boxOf(int column, int row) const override {
    const float left = origin_.x - std::accumulate(columns_.begin(), columns_.begin() + column + 1, 0.F);
    return {left, origin_.y + tops_[row], columns_.at(column), kRowPitch * em_};
  }
  float width() const { return std::accumulate(columns_.begin(), columns_.end(), moves_); }
  std::string outLabel(const GridView::Term& term) const { return cut(term.value) + " out"; }

  /// Sets the widths of the columns for the current font size, and returns the least width that the whole grid needs.
  float measure() {
    columns_.fill(kNarrowestColumn * em_);
    for (const GridView::Cell& cell : view_.cells) {
      columns_.at(cell.column) = std::max(columns_.at(cell.column), cellWidth(cell));
    }
    moves_ = chipWidth("0 out");
    for (const GridView::Term& term : view_.ingested) moves_ = std::max(moves_, chipWidth(cut(term.value)));
    for (const GridView::Term& term : view_.produced) moves_ = std::max(moves_, chipWidth(outLabel(term)));
    moves_ += 2 * kChipShift * em_;
    return width();
  }

  /// Chooses the font size and the number of digits in a cell. The user can check the arithmetic only if the numbers
  /// are written in full, so a smaller font is preferred when that avoids abbreviating them.
  void chooseType() {
    constexpr float kUsualTypeSize = 16;
    constexpr float kEmsDownNormally = 19;
    const bool presenting = canvas_.smallestType > 0;
    const float wanted = presenting ? kLargestType : std::max(box_.h / kEmsDownNormally, kUsualTypeSize);
    const float tallest = std::clamp(std::min(box_.h / (kTwoPairs + kHeadHeight), wanted), kSmallestType, kLargestType);
    em_ = std::min(tallest, std::max(kLeastTypeSize, canvas_.smallestType));
    float needed = measure();
    if (needed > box_.w || !view_.spelt(cellLength_).whole) {
      em_ = std::min(tallest, std::max(kUsualTypeSize, canvas_.smallestType));
      while ((needed = measure()) > box_.w && cellLength_ > kShortestCell) cellLength_ -= 2;
    }
    // The canvas draws nothing smaller than its smallestType, so a smaller em would only push the rows together.
    em_ = std::min(std::max({em_ * box_.w / needed, kSmallestType, canvas_.smallestType}), tallest);
  }

  /// Returns the y coordinate of the first row when the grid is scrolled to keep this window in view.
  float topFor(GridView::Window window) const {
    return std::min(area_.y + kMargin * em_, area_.bottom() - tops_[window.row + 1] - (kRowPitch + kMargin) * em_);
  }

  void drawHeads() {
    for (int column = 0; column < view_.windowColumns(); ++column) {
      const Point at{boxOf(column, 0).centre().x, heads_.centre().y};
      if (!heads_.inset(em_, 0).contains(at)) continue;
      canvas_.rich(at, withInputColours(kColumnNames.at(kColumnNames.size() - 1 - column)),
                   {kChipType * em_, ColourRole::Muted}, Align::Centre);
    }
    canvas_.line({heads_.x, heads_.bottom()}, {heads_.right(), heads_.bottom()}, {ColourRole::Line});
  }

  /// Names the move that made each row, on its left: "2 from y" beside a pair of rows, and "3 out" beside a single one.
  void drawMoves() {
    const Box strip = Box{origin_.x - width(), box_.y, moves_, box_.h}.overlap(box_);
    if (strip.w < kChipHeight * em_) return;
    const float x = strip.centre().x - kChipShift * em_;
    const auto placeOf = [&](int row) { return Box::around({x, boxOf(0, row).centre().y}, em_, kRowPitch * em_); };
    for (const GridView::Term& term : view_.ingested) {
      if (!shows(placeOf(term.row)) || !shows(placeOf(term.row + 1))) continue;
      drawChip(term, cut(term.value), placeOf(term.row).centre());
      const Box under = Box::around(placeOf(term.row + 1).centre(), strip.w, em_);
      canvas_.firstThatFits(under, {"from " + colouredLetter(term.colour == ColourRole::X ? kX : kY)},
                            {kChipType * em_, ColourRole::Muted}, Align::Centre);
    }
    for (const GridView::Term& term : view_.produced) {
      if (shows(placeOf(term.row))) drawChip(term, outLabel(term), placeOf(term.row).centre());
    }
  }

  /// An ingest copies some columns of the matrix unchanged. This draws an arrow from each such column to its new place.
  void drawCopyArrows() {
    constexpr int kPoints = 12;
    constexpr float kStraightEnd = 0.3F;
    constexpr float kHead = 0.28F;
    constexpr float kCurrentLine = 1.8F;
    for (const GridView::Cell& cell : view_.cells) {
      if (!cell.kept || view_.cells[cell.from[0]].row != cell.row - 2) continue;
      const Box source = boxOf(view_.cells[cell.from[0]].column, cell.row - 1);
      const Box target = boxOf(cell);
      if (source.bottom() > target.y - em_ / 2 || !shows(source) || !shows(target)) continue;
      const bool current = cell.step == drawing_.pointing.lit.value_or(view_.step);
      std::vector<Point> curve;
      for (int i = 0; i <= kPoints; ++i) {
        const float t = static_cast<float>(i) / kPoints;
        const float eased = t * t * (3 - 2 * t);
        curve.push_back(
            {mix(source.centre().x, target.centre().x, eased), mix(source.bottom(), target.y - kStraightEnd * em_, t)});
      }
      curve.push_back({target.centre().x, target.y});
      canvas_.arrow(curve, {ColourRole::Muted, current ? 1 : kFainter}, current ? kCurrentLine : kThinLine,
                    kHead * em_);
    }
  }

  /// Draws the machine's formula just under the window. As the grid grows, the formula moves down with the window until
  /// it reaches `formula_`, the strip kept for it near the bottom of the panel.
  void drawFormula() {
    const float under = boxOf(view_.window).bottom() + kFormulaDrop * em_;
    if (formula_.h == 0 || under < area_.y + kFormulaHeight * em_) return;
    for (const float size : {kChipType * em_, kSmallPrint * em_}) {
      const Typeset formula(canvas_, view_.spelt(cellLength_).formula, {size});
      if (formula.extent().width > box_.w) continue;
      return formula.draw(Point{box_.centre().x - formula.extent().width / 2, std::min(under, formula_.centre().y)});
    }
  }

  /// The widths of the columns, from right to left, and of the strip to their left that names the moves.
  std::array<float, kColumns> columns_{};
  float moves_ = 0;
  /// The y offset of the top of each row, measured from the top of the first.
  std::vector<float> tops_;
  Box heads_;
  Box formula_;
  Box tails_;
  Box recipe_;
  /// The top right corner of the first row.
  Point origin_;
};

}  // namespace

std::unique_ptr<GridFigure> columnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) {
  return std::make_unique<ColumnGrid>(drawing, view, box, whole);
}

}  // namespace cfscope
