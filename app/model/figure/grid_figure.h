// The base class of the grid's two layouts: the sliding grid for one input and the column grid for two. It draws what
// they share: the cells that hold the numbers, the window round the current matrix, and the rule of the step.
#pragma once

#include "model/figure/picture.h"
#include "model/text/numbers.h"
#include "model/view/grid_view.h"

namespace cfscope {

class GridFigure {
 public:
  virtual ~GridFigure() = default;
  virtual void draw() = 0;
  /// Returns the size of a box that would show the whole grid.
  virtual Point wholeSize() const = 0;

 protected:
  /// The largest font size for the numbers. Present mode, the layout for a projector, magnifies this to 32 px.
  static constexpr float kLargestType = 23;
  static constexpr float kSmallestType = 10;
  /// The smallest font size that is comfortable to read. Smaller ones are used only when the numbers would not fit.
  static constexpr float kLeastTypeSize = 13;
  /// The most digits that a cell shows before its number is abbreviated: normally, and when room is shortest.
  static constexpr size_t kLongestCell = 11;
  static constexpr size_t kShortestCell = 5;
  // The remaining constants are in ems of the numbers' font.
  static constexpr float kCellPadding = 0.7F;
  /// The font size and the height of a chip, the small rounded box that holds a term. A chip is at least as wide as it
  /// is high.
  static constexpr float kChipType = 0.92F;
  static constexpr float kChipHeight = 1.35F;
  /// Terms stand in small rounded boxes (chips), in a column beside the grid. That column is wider than the boxes by
  /// kChipMargins. The boxes are moved off its centre, away from the grid, by kChipShift.
  static constexpr float kChipMargins = 0.4F;
  static constexpr float kChipShift = 0.1F;
  static constexpr float kSmallPrint = 0.7F;
  static constexpr float kSmallLine = 1.15F;

  GridFigure(Drawing& drawing, const GridView& view, const Box& box)
      : drawing_(drawing), canvas_(drawing.canvas), view_(view), box_(box), area_(box) {}

  /// Returns the rectangle of a cell. As in GridView, columns count leftward and rows downward.
  virtual Box boxOf(int column, int row) const = 0;
  Box boxOf(const GridView::Cell& cell) const { return boxOf(cell.column, cell.row); }
  Box boxOf(GridView::Window window) const;
  bool shows(const Box& box) const;
  /// Returns a term as text, abbreviated to fit a cell. A missing value marks the end of a continued fraction, and is
  /// shown as ∞.
  std::string cut(const std::optional<Integer>& value) const { return value ? sized(*value, cellLength_) : "∞"; }
  const std::string& textOf(const GridView::Cell& cell) const {
    return view_.spelt(cellLength_).cells[&cell - view_.cells.data()];
  }
  float cellWidth(const GridView::Cell& cell) const;
  float chipWidth(const std::string& label) const;
  Type recipeType() const;

  void drawWindow();
  void drawChip(const GridView::Term& term, const std::string& label, Point centre);
  void drawCells();
  void drawTails(const Box& line);
  /// Draws the sentence that says how the newest numbers were computed, in the longest wording that fits.
  void drawRecipe(const Box& strip);

  Drawing& drawing_;
  Canvas& canvas_;
  const GridView& view_;
  /// The font size of the numbers, which is also the unit of the layout.
  float em_ = kLargestType;
  size_t cellLength_ = kLongestCell;
  Box box_;
  /// The part of `box_` in which cells may be drawn.
  Box area_;

 private:
  void drawSources(size_t step);
  /// If the value is abbreviated in its cell, sets the tooltip to a much longer form of it.
  void setFullValueTip(const Integer& value);
};

/// These make the grid for one input and for two inputs. `whole` is true for an export: the box is then sized to fit
/// the grid, rather than the grid to fit the box.
std::unique_ptr<GridFigure> slidingGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole);
std::unique_ptr<GridFigure> columnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole);

}  // namespace cfscope
