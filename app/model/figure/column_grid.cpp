// The grid for two inputs: four fixed columns, with a new pair of rows for each ingest and a new row for each produce.
#include "model/figure/grid_figure.h"

namespace cfscope {
namespace {

class ColumnGrid final : public GridFigure {
 public:
  ColumnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) : GridFigure(drawing, view, box) {
    if (!whole) chooseType();
    em_ = std::floor(em_ * drawing.zoom);
    const float needed = measure();
    if (!whole) {
      column_ = std::min(column_ + std::max(box.w - needed, 0.F) / kColumns, std::max(column_, kWidestColumn * em_));
    }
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
    // Centre the grid. If it is too wide for the box, keep the cells in view and let the terms at its sides fall
    // outside.
    const float left = std::min(box_.centre().x - width() / 2 + chips_, box_.right() - kColumns * column_);
    origin_ = {std::max(left, box_.x) + drawing_.pan.x, top + drawing_.pan.y};
    const float gutter = origin_.x + kColumns * column_ + gutterWidth() / 2 + kChipShift * em_;
    drawHeads(gutter);
    drawCopyArrows();
    drawWindow();
    for (const GridView::Term& term : view_.ingested) {
      const Box chip =
          Box::around({origin_.x - chips_ / 2 - kChipShift * em_, boxOf(0, term.row).bottom()}, 1, kChipHeight * em_);
      const Box rowAbove{area_.x, boxOf(0, term.row).y, 1, kRowPitch * em_};
      if (shows(chip) && shows(rowAbove)) drawChip(term, labelOf(term), chip.centre());
    }
    drawProduced(gutter);
    drawCells();
    drawFormula();
    drawTails(tails_);
    drawRecipe();
  }

 private:
  static constexpr float kLeastTypeSize = 13;
  static constexpr float kColumns = 4;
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
    return {origin_.x + (kColumns - 1 - static_cast<float>(column)) * column_, origin_.y + tops_[row], column_,
            kRowPitch * em_};
  }
  float width() const { return chips_ + kColumns * column_ + gutterWidth(); }
  std::string labelOf(const GridView::Term& term) const {
    return (term.colour == ColourRole::X ? "x: " : "y: ") + cut(term.value);
  }

  /// Sets the widths of the columns for the current font size, and returns the least width that the whole grid needs.
  float measure() {
    column_ = kNarrowestColumn * em_;
    for (const GridView::Cell& cell : view_.cells) column_ = std::max(column_, cellWidth(cell));
    chips_ = chipWidth("x: 0");
    for (const GridView::Term& term : view_.ingested) chips_ = std::max(chips_, chipWidth(labelOf(term)));
    chips_ += kChipMargins * em_;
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
    em_ = std::clamp(em_ * box_.w / needed, kSmallestType, tallest);
  }

  /// Returns the y coordinate of the first row when the grid is scrolled to keep this window in view.
  float topFor(GridView::Window window) const {
    return std::min(area_.y + kMargin * em_, area_.bottom() - tops_[window.row + 1] - (kRowPitch + kMargin) * em_);
  }

  void drawHeads(float gutter) {
    for (int column = 0; column < view_.windowColumns(); ++column) {
      const Point at{boxOf(column, 0).centre().x, heads_.centre().y};
      if (!heads_.inset(em_, 0).contains(at)) continue;
      canvas_.rich(at, withInputColours(kColumnNames.at(kColumnNames.size() - 1 - column)),
                   {kChipType * em_, ColourRole::Muted}, Align::Centre);
    }
    if (!view_.produced.empty() && gutter + em_ / 2 < box_.right()) {
      canvas_.text({gutter, heads_.centre().y}, "z", {kChipType * em_, ColourRole::Output, true}, Align::Centre);
    }
    canvas_.line({heads_.x, heads_.bottom()}, {heads_.right(), heads_.bottom()}, {ColourRole::Line});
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
      const bool current = cell.step == drawing_.pointing.lit.value_or(view_.lastChange);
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

  /// Draws the sentence that says how the newest numbers were computed, in the longest wording that fits.
  void drawRecipe() {
    const Type type = recipeType();
    for (const RichText& recipe : view_.recipes) {
      if (canvas_.paragraphHeight(recipe, type, recipe_.w) > recipe_.h + 1) continue;
      canvas_.paragraph(recipe_, recipe, type, Align::Centre);
      return;
    }
  }
  Type recipeType() const {
    return {std::max({kSmallPrint * em_, kLeastTypeSize, canvas_.smallestType}), ColourRole::Muted};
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

  float column_ = 0;
  /// The width of the strip to the left of the cells that holds the terms ingested.
  float chips_ = 0;
  /// The y offset of the top of each row, measured from the top of the first.
  std::vector<float> tops_;
  Box heads_;
  Box formula_;
  Box tails_;
  Box recipe_;
  /// The top left corner of the first cell.
  Point origin_;
};

}  // namespace

std::unique_ptr<GridFigure> columnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) {
  return std::make_unique<ColumnGrid>(drawing, view, box, whole);
}

}  // namespace cfscope
