// Lays out and draws the grid, on the screen and in exports alike.
#pragma once

#include "model/draw/canvas.h"
#include "model/view/grid_view.h"

namespace cfscope {

struct GridPose {
  float zoom = 1;
  /// How far the viewer has dragged the grid from where it follows the window.
  Point pan;
  /// Of the last step's motion, from 0 to 1.
  float progress = 1;
  /// For an export, whose box is made to fit the grid.
  bool whole = false;
};

void drawGrid(Canvas& canvas, const GridView& view, const Box& box, const GridPose& pose, Pointing& pointing);
/// The size of a box in which all of it shows.
Point wholeGridSize(Canvas& canvas, const GridView& view, const GridPose& pose);

}  // namespace cfscope
