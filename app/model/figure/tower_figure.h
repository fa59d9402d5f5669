// The parts of the Map that belong to a tower: its series above, and its bounds beside it.
#pragma once

#include "model/figure/map_layout.h"
#include "model/figure/picture.h"

namespace cfscope {

/// The reduction and the nested series. Takes no more than `most` from the top of the box.
void drawTowerHeading(Drawing& drawing, const MapView& view, Box& box, float em, float most);
std::string spokenHeading(const MapView& view);

/// A row of the main column, and the height of its middle.
struct BoundRow {
  NodeId node = 0;
  float y = 0;
  bool isLevel = false;
};
/// A table of the rows' values, with the levels' bounds on one axis. Its headings lie just above the box.
void drawBounds(Drawing& drawing, const MapView& view, const std::vector<BoundRow>& rows, Box box, float em);

}  // namespace cfscope
