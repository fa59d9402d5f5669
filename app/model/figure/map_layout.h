// Decides which machines fit on the Map panel, and where each box goes. The main column stands on the right. It has a
// row for each machine on a path down from the top machine, and for each level of the open tower (the one whose levels
// are shown). The other inputs of those rows fill a grid of cells to its left.
#pragma once

#include "model/view/map_view.h"

namespace cfscope {

/// A row of the main column. It is either one machine or a fold, which stands for several rows that do not fit.
struct MapRow {
  /// The row's machine. It is nullopt for a fold, and for a level that the engine has not created yet.
  std::optional<NodeId> node;
  /// The row's level in the open tower, counting from 1, or 0 for a row above the tower.
  size_t level = 0;
  /// The number of rows that this fold stands for, or 0 if the row is not a fold.
  size_t folded = 0;
  /// The distance from the top of the column to the middle of this row, in row heights.
  float at = 0;
};

/// The height of a fold, as a fraction of an ordinary row's.
constexpr float kFoldHeight = 0.6F;
/// Returns the rows to show in a column `room` rows high, folding those that do not fit. The machine at work, the top
/// machine and the two ends of the tower are the last to be folded.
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
  /// The height of a row of the main column, in cell heights.
  float rowHeight = 1;
};
/// Places the machines that feed the rows, directly or through others. Each goes next to a machine that reads it, so
/// that wires stay short. A machine with no free cell there is left out, unless it is on the path to the machine at
/// work.
std::vector<MapCell> mapCells(const MapView& view, const std::vector<MapRow>& rows, MapGrid grid);
/// Returns the inputs of a node, other than the next level of its tower. A level below the first has none until it
/// starts.
std::vector<NodeId> sideInputs(const MapView& view, NodeId node);

}  // namespace cfscope
