// A whole grid for an export. A wide one is folded: each part starts from the window where the one above ends.
#pragma once

#include "model/figure/grid_figure.h"

namespace cfscope {

class FoldedGrid {
 public:
  /// From at most `history` steps before the cursor. `measure` is only used for the widths of text.
  FoldedGrid(const Playback& run, size_t history, Canvas& measure);

  Point size() const { return size_; }
  void draw(Canvas& canvas, Box box, Pointing& pointing) const;

 private:
  struct Part {
    size_t firstStep = 0;
    GridView view;
    Point size;
  };
  std::vector<Part> parts_;
  Point size_;
};

}  // namespace cfscope
