// What the two layouts of the grid share: cells, the window, and the terms produced.
#pragma once

#include "model/figure/picture.h"
#include "model/text/numbers.h"
#include "model/view/grid_view.h"

namespace cfscope {

class GridFigure {
 public:
  virtual ~GridFigure() = default;
  virtual void draw() = 0;
  /// The size of a box in which all of it shows.
  virtual Point wholeSize() const = 0;

 protected:
  /// At the zoom of a hall this is 32 px.
  static constexpr float kLargestType = 23;
  static constexpr float kSmallestType = 10;
  static constexpr size_t kLongestCell = 11;
  static constexpr size_t kShortestCell = 5;
  // The rest are in ems of the numbers' type.
  static constexpr float kCellPadding = 0.8F;
  /// A term's chip is a little smaller than a cell's number, and at least square.
  static constexpr float kChipType = 0.92F;
  static constexpr float kChipHeight = 1.35F;
  /// A column of chips is this much wider than they are, and they stand this far off its middle, away from the cells.
  static constexpr float kChipMargins = 0.4F;
  static constexpr float kChipShift = 0.1F;
  static constexpr float kSmallPrint = 0.7F;
  static constexpr float kSmallLine = 1.15F;

  GridFigure(Drawing& drawing, const GridView& view, const Box& box)
      : drawing_(drawing), canvas_(drawing.canvas), view_(view), box_(box), area_(box) {}

  /// Its place, counted as the view counts.
  virtual Box boxOf(int column, int row) const = 0;
  Box boxOf(const GridView::Cell& cell) const { return boxOf(cell.column, cell.row); }
  Box boxOf(GridView::Window window) const;
  bool shows(const Box& box) const;
  /// No value is the end of a fraction.
  std::string cut(const std::optional<Integer>& value) const { return value ? sized(*value, cellLength_) : "∞"; }
  const std::string& textOf(const GridView::Cell& cell) const {
    return view_.spelt(cellLength_).cells[&cell - view_.cells.data()];
  }
  float cellWidth(const GridView::Cell& cell) const;
  float chipWidth(const std::string& label) const;
  /// The width to the right of the cells, for the terms produced.
  float gutterWidth() const;

  void drawWindow();
  void drawChip(const GridView::Term& term, const std::string& label, Point centre);
  /// Down the gutter, which has its middle at `x`.
  void drawProduced(float x);
  void drawCells();
  void drawTails(const Box& line);

  Drawing& drawing_;
  Canvas& canvas_;
  const GridView& view_;
  /// The size of the numbers, and the unit of the layout.
  float em_ = kLargestType;
  size_t cellLength_ = kLongestCell;
  Box box_;
  /// The part of it where cells may be drawn.
  Box area_;

 private:
  void drawSources(size_t step);
  void offerWhole(const Integer& value);
};

/// `whole` is for an export, whose box is made to fit the grid.
std::unique_ptr<GridFigure> slidingGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole);
std::unique_ptr<GridFigure> columnGrid(Drawing& drawing, const GridView& view, const Box& box, bool whole);

}  // namespace cfscope
