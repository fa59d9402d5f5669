// Decides which machines fit on the Map panel, and where each box goes. The main column, on the right, starts with the
// machine that gives the result, and each row below is an input of the row above. It may end with the levels of one
// tower, called the open tower. The rows' other inputs fill a grid of slots (MapCell) to its left.
#pragma once

#include "model/view/map_view.h"

namespace cfscope {

/// A row of the Map's main column. It is either one machine or a fold: a line such as "5 more" that stands for rows
/// that do not fit.
struct MapRow {
  /// The row's machine. It is nullopt for a row that only says "5 more", and for a tower's level that does not exist
  /// yet.
  std::optional<NodeId> node;
  /// Which level of a tower this row shows, counting from 1, or 0 for a row above the tower.
  size_t level = 0;
  /// If this row only stands for rows that do not fit, as in "5 more", the number of those rows. Otherwise 0.
  size_t folded = 0;
  /// The distance from the top of the column to the middle of this row, in row heights.
  float at = 0;
};

/// The height of a row such as "5 more", which stands for hidden rows, as a fraction of an ordinary row's height.
constexpr float kFoldHeight = 0.6F;
/// Returns the rows of the Map's main column, which is `room` rows high. Rows that do not fit are replaced by a line
/// such as "5 more". The last to go are the machine now working, the top row and the two ends of the tower.
std::vector<MapRow> mapRows(const MapView& view, float room);

/// The position of a machine in the grid to the left of the main column.
struct MapCell {
  NodeId node = 0;
  /// Column 1 is next to the main column, and higher numbers lie further left.
  int column = 1;
  int row = 0;
};

struct MapGrid {
  int columns = 1;
  int rows = 1;
  /// The height of a row of the Map's main column, divided by the height of a row of this grid.
  float rowHeight = 1;
};
/// Places the machines that feed the main column's `rows`, directly or through others. Each goes next to a machine that
/// reads it, so that wires stay short. A machine with no free slot there is left out, unless it is on the path from the
/// top machine to the one now working.
std::vector<MapCell> mapCells(const MapView& view, const std::vector<MapRow>& rows, MapGrid grid);
/// Returns the inputs of a node, leaving out the next level if the node is a level of a tower. For level 2 or deeper,
/// the list is empty until that level has started.
std::vector<NodeId> sideInputs(const MapView& view, NodeId node);

}  // namespace cfscope
