// Draws the parts of the Map that describe a tower: the formula of its series above the boxes, and the table of bounds
// beside them.
#pragma once

#include "model/figure/map_layout.h"
#include "model/figure/picture.h"

namespace cfscope {

/// Draws the Map's heading: the identity used to compute the function, such as exp t = e · exp(t − 1), and the tower's
/// series in nested form, such as 1 + t(1 + (t/2)(…)). It cuts a height of at most `most` from the top of `box`.
void drawTowerHeading(Drawing& drawing, const MapView& view, Box& box, float em, float most);
/// Returns the formulas that drawTowerHeading() draws, as text for screen readers.
std::string spokenHeading(const MapView& view);

/// A row of the Map's main column, with the y coordinate of its middle.
struct BoundRow {
  NodeId node = 0;
  float y = 0;
  bool isLevel = false;
};
/// Draws the table beside the Map's main column, which gives each machine's value. For the levels of a tower it also
/// draws their bounds as bars on a common axis. The column headings are drawn just above the box.
void drawBounds(Drawing& drawing, const MapView& view, const std::vector<BoundRow>& rows, Box box, float em);

}  // namespace cfscope
