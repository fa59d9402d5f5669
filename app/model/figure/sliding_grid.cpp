// The paper's grid for one input: its window slides left with each ingest, and down with each produce.
#include "model/figure/grid_figure.h"

namespace cfscope {
namespace {

class SlidingGrid final : public GridFigure {
 public:
  SlidingGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) : GridFigure(drawing, view, box) {
    const Point room = whole ? Point{kRoomy, 16 * em_} : Point{box.w, box.h};
    // The window must fit the width. Abbreviate its numbers first, and shrink the font only if that is not enough.
    const float forWidth = canvas_.smallestType > 0 ? em_ : std::max(room.x / kWidthWanted, kLeastForWidth);
    em_ = std::max(std::min({em_, room.y / kLeastHeight, forWidth}), kSmallestType);
    while (measure(room.x) > room.x && cellLength_ > kShortestCell) cellLength_ -= 2;
    em_ = std::floor(std::max(em_ * std::min(room.x / measure(room.x), 1.F), kSmallestType) * drawing.zoom);
    if (view.repeated && !whole) makeRoomForRepeat(room, *view.repeated);
    measure(view.repeated && !whole ? 0 : room.x * drawing.zoom, true);

    if (!whole && !view.repeated && box.h > kHeightForRecipe * em_) {
      recipe_ = area_.cutBottom(2 * kLineSpacing * recipeType().size);
    }
    area_.cutRight(gutterWidth());
    heads_ = area_.cutTop((view.hasInput ? kHeadHeight : kMargin) * em_);
    if (!view.tails.empty() && (whole || area_.h > kHeightForTails * em_)) tails_ = area_.cutBottom(kSmallLine * em_);
    planFormula(whole ? kRoomy
                      : area_.w - (edges_.back() - edges_[view.repeated.value_or(view.window).column]) - em_ / 2);
    pitch_ = std::clamp((room.y - recipe_.h) * drawing.zoom / kRowsWanted, kLeastRowPitch * em_, kMostRowPitch * em_);
    if (view.repeated && !whole) {
      pitch_ = std::clamp((area_.h - kMargin * em_ - 1) / static_cast<float>(view.rows() - view.repeated->row),
                          kTightestRowPitch * em_, pitch_);
    }
  }

  Point wholeSize() const override {
    return {edges_.back() + formulaWidth_ + gutterWidth() + em_,
            box_.h - area_.h + static_cast<float>(view_.rows()) * pitch_ + em_ / 2};
  }

  void draw() override {
    const Point from = originFor(view_.windowBefore);
    const Point to = originFor(view_.window);
    origin_ = {mix(from.x, to.x, drawing_.progress) + drawing_.pan.x,
               mix(from.y, to.y, drawing_.progress) + drawing_.pan.y};
    const float gutter = box_.right() - gutterWidth() / 2 + kChipShift * em_;
    drawWindow();
    drawIngested();
    drawProduced(gutter);
    if (view_.hasInput && !view_.produced.empty()) drawLetter(gutter, "z", ColourRole::Output);
    drawCells();
    drawFormula();
    drawTails({box_.x, tails_.y, box_.w, tails_.h});
    drawRecipe(recipe_);
  }

 private:
  static constexpr float kRoomy = 1e6F;
  /// Heights in ems. The window and the row of ingested terms above it must always show, and need kLeastHeight. A line
  /// at the bottom gives the range of the input's tail, but only if more than kHeightForTails is left below that row.
  static constexpr float kLeastHeight = 6.2F;
  static constexpr float kHeightForTails = 5.3F;
  /// The rule of the step is written under the grid only in a box of this height.
  static constexpr float kHeightForRecipe = 13;
  /// Unless presenting, the font shrinks until the box is kWidthWanted ems wide, which is enough for the whole grid of
  /// the paper's example, π/2. This rule never takes the font size below kLeastForWidth.
  static constexpr float kWidthWanted = 22;
  static constexpr float kLeastForWidth = 17;
  static constexpr float kHeadHeight = 1.7F;
  static constexpr float kChipMiddle = 0.75F;
  static constexpr float kChipGap = 0.3F;
  static constexpr float kLetterWidth = 1.5F;
  static constexpr float kMargin = 0.2F;
  static constexpr float kFormulaMargins = 0.5F;
  static constexpr float kFormulaGap = 0.15F;
  static constexpr float kLeastFormula = 0.6F;
  /// The row spacing is the panel's height divided by kRowsWanted, so that the paper's example, π/2, just fills the
  /// panel. Likewise a column of short numbers gets the panel's width divided by kColumnsWanted.
  static constexpr float kRowsWanted = 8.9F;
  static constexpr float kLeastRowPitch = 1.5F;
  static constexpr float kTightestRowPitch = 1.25F;
  static constexpr float kMostRowPitch = 2.4F;
  static constexpr float kColumnsWanted = 10;
  static constexpr float kNarrowestColumn = 2.2F;
  static constexpr float kWidestColumn = 3.6F;

  using GridFigure::boxOf;
  Box boxOf(int column, int row) const override {
    return {origin_.x - edges_[column + 1], origin_.y + static_cast<float>(row) * pitch_,
            edges_[column + 1] - edges_[column], pitch_};
  }

  /// Returns the width of the gutter, the strip to the right of the cells that holds the terms produced.
  float gutterWidth() const {
    float width = 2 * em_;
    for (const GridView::Term& term : view_.produced) {
      width = std::max(width, chipWidth(cut(term.value)) + kChipMargins * em_);
    }
    return width;
  }

  /// Sets the column widths, and returns the width that the window and the terms produced need. The older columns
  /// outside the window are sized to their contents only if `all` is true.
  float measure(float room, bool all = false) {
    std::vector<float> widths(view_.columns(),
                              std::clamp(room / kColumnsWanted, kNarrowestColumn * em_, kWidestColumn * em_));
    const int first = all ? 0 : view_.window.column;
    for (const GridView::Cell& cell : view_.cells) {
      if (cell.column >= first) widths[cell.column] = std::max(widths[cell.column], cellWidth(cell));
    }
    for (const GridView::Term& term : view_.ingested) {
      if (term.column + term.columns <= first) continue;
      const float share = (chipWidth(cut(term.value)) + kChipGap * em_) / static_cast<float>(term.columns);
      for (int i = term.column; i < term.column + term.columns; ++i) widths[i] = std::max(widths[i], share);
    }
    edges_ = {0};
    for (const float width : widths) edges_.push_back(edges_.back() + width);
    return edges_.back() - edges_[view_.window.column] + gutterWidth() + 2 * kMargin * em_;
  }

  /// When the matrix repeats an earlier one, the terms are periodic, and the grid marks the `earlier` matrix too. This
  /// shrinks the font if doing so brings both into view.
  void makeRoomForRepeat(Point room, GridView::Window earlier) {
    measure(0, true);
    const float across = (edges_.back() - edges_[earlier.column] + gutterWidth()) / em_ + 3 * kMargin;
    const float down = static_cast<float>(view_.rows() - earlier.row) * kTightestRowPitch + kHeadHeight + 2 * kMargin;
    const float fitting = std::floor(std::min(room.x / across, room.y / down));
    if (fitting >= std::max(kSmallestType, canvas_.smallestType)) em_ = std::min(em_, fitting * drawing_.zoom);
  }

  /// Sizes the machine's formula to fit the width `room` to the left of the window. The formula is left out if it would
  /// be too small to read, or if its denominator is zero.
  void planFormula(float room) {
    for (const size_t digits : {cellLength_, kShortestCell}) {
      formula_ = view_.spelt(digits).formula;
      const float ems = Typeset(canvas_, formula_, {kLargestType}).extent().width / kLargestType + kFormulaMargins;
      formulaSize_ = std::floor(std::min(kChipType * em_, room / ems));
      formulaWidth_ = ems * formulaSize_;
      if (formulaSize_ >= kSmallPrint * em_) break;
    }
    const bool infinite = view_.matrix.bottom(0) == 0 && view_.matrix.bottom(1) == 0;
    const float least = std::max(kLeastFormula * em_, canvas_.smallestType);
    if (infinite || formulaSize_ < least) formulaSize_ = formulaWidth_ = 0;
  }

  /// Returns the top right corner of the first cell when the grid is scrolled to keep this window in view.
  Point originFor(GridView::Window window) const {
    const float left = edges_[window.column + view_.windowColumns()] + formulaWidth_ + kMargin * em_;
    const auto rowsThatFit = std::max(static_cast<int>((area_.h - kMargin * em_) / pitch_), 2);
    return {std::max(area_.right(), area_.x + left),
            area_.y - static_cast<float>(std::max(window.row + 2 - rowsThatFit, 0)) * pitch_};
  }

  void drawLetter(float x, const char* letter, ColourRole colour) {
    canvas_.text({x, heads_.y + kChipMiddle * em_}, letter, {kChipType * em_, colour, true}, Align::Centre);
  }

  void drawIngested() {
    float leftmost = kRoomy;
    for (const GridView::Term& term : view_.ingested) {
      const Box first = boxOf(term.column + term.columns - 1, term.row);
      const Box columns{first.x, area_.y, boxOf(term.column, term.row).right() - first.x, 1};
      if (!shows(columns)) continue;
      const float x = columns.centre().x;
      const Point foot{x, std::min(first.y, area_.bottom())};
      if (first.y > area_.y + 1) canvas_.dashed({x, area_.y}, foot, {term.colour, kFaint});
      drawChip(term, cut(term.value), {x, heads_.y + kChipMiddle * em_});
      leftmost = std::min(leftmost, x - chipWidth(cut(term.value)) / 2);
    }
    if (leftmost < kRoomy && leftmost - kLetterWidth * em_ > box_.x) drawLetter(leftmost - em_, "x", ColourRole::X);
  }

  /// Draws the terms produced in a column centred on `x`, each with a dashed line from its row of cells.
  void drawProduced(float x) {
    constexpr float kLeaderGap = 4;
    for (const GridView::Term& term : view_.produced) {
      const Box row = boxOf(term.column, term.row);
      if (!shows({area_.x, row.y, 1, row.h})) continue;
      // Start the line after the row's rightmost number. The grid grows leftward, so nothing will be added in its way.
      float start = row.right();
      for (const GridView::Cell& cell : view_.cells) {
        if (cell.row == term.row) start = std::max(start, boxOf(cell).right());
      }
      const float end = x - chipWidth(cut(term.value)) / 2;
      if (start + 2 * kLeaderGap < end) {
        canvas_.dashed({std::max(start + kLeaderGap, area_.x), row.centre().y}, {end - kLeaderGap, row.centre().y},
                       {ColourRole::Output, kFaint});
      }
      drawChip(term, cut(term.value), {x, row.centre().y});
    }
  }

  void drawFormula() {
    if (formulaSize_ == 0) return;
    const Typeset formula(canvas_, formula_, {formulaSize_});
    const Box window = boxOf(view_.window);
    const Box place{window.x - formula.extent().width - kFormulaGap * em_, window.y, formula.extent().width, window.h};
    if (shows(place)) formula.draw(place.leftMiddle());
  }

  /// `edges_[i]` is the distance from the right edge of the grid to the right edge of column i. One extra entry gives
  /// the left edge of the last column.
  std::vector<float> edges_;
  float pitch_ = 0;
  Box heads_;
  Box tails_;
  Box recipe_;
  Math formula_;
  float formulaSize_ = 0;
  float formulaWidth_ = 0;
  Point origin_;
};

}  // namespace

std::unique_ptr<GridFigure> slidingGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole) {
  return std::make_unique<SlidingGrid>(drawing, view, box, whole);
}

}  // namespace cfscope
