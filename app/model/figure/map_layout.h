// Which boxes of the Map there is room for, and where each goes. The main column stands on the right, with a row for
// each machine on the way down and each level. What feeds them fills a grid of cells to its left.
#pragma once

#include "model/view/map_view.h"

namespace cfscope {

struct MapRow {
  /// Nothing for a fold, or for a level that the engine has not heard of.
  std::optional<NodeId> node;
  /// In the open tower, from 1; 0 above it.
  size_t level = 0;
  /// How many rows this one stands for, if it is a fold.
  size_t folded = 0;
  /// Of its middle, in rows from the top.
  float at = 0;
};

/// A fold takes this much of a row.
constexpr float kFoldHeight = 0.6F;
/// The rows that fit in this many. The top, the machine at work and the ends of the tower are the last to fold.
std::vector<MapRow> mapRows(const MapView& view, float room);

struct MapCell {
  NodeId node = 0;
  /// Columns count leftward from 1.
  int column = 1;
  int row = 0;
};

struct MapGrid {
  int columns = 1;
  int rows = 1;
  /// How many cells high a row of the main column is.
  float rowHeight = 1;
};
/// What feeds the rows, each next to its first reader so that wires stay short. A node with no such cell is left out,
/// unless it leads to the machine at work.
std::vector<MapCell> mapCells(const MapView& view, const std::vector<MapRow>& rows, MapGrid grid);
/// What a node reads, other than the next level of its tower.
std::vector<NodeId> sideInputs(const MapView& view, NodeId node);

}  // namespace cfscope
