// Draws the parts of the Map that describe a tower: the formula of its series above the boxes, and the table of bounds
// beside them.
#pragma once

#include "model/figure/map_layout.h"
#include "model/figure/picture.h"

namespace cfscope {

/// Draws the identity that reduces the function to a series, and that series in nested form. The heading's height, at
/// most `most`, is cut from the top of `box`.
void drawTowerHeading(Drawing& drawing, const MapView& view, Box& box, float em, float most);
/// Returns the identity and the series as text for screen readers.
std::string spokenHeading(const MapView& view);

/// A row of the Map's main column, with the y coordinate of its middle.
struct BoundRow {
  NodeId node = 0;
  float y = 0;
  bool isLevel = false;
};
/// Draws a table of the rows' values, with the bounds of the tower's levels as bars on a common axis. The column
/// headings are drawn just above the box.
void drawBounds(Drawing& drawing, const MapView& view, const std::vector<BoundRow>& rows, Box box, float em);

}  // namespace cfscope
