// Lays out formulas and words from left to right, and starts a new row when one is full.
#pragma once

#include "model/draw/typeset.h"

namespace cfscope {

/// Nothing is drawn until draw() is called, so a caller can measure several layouts and choose one.
class Flow {
 public:
  /// The space between two rows, in ems.
  static constexpr float kRowGap = 0.3F;

  Flow(Canvas& canvas, float width, float em) : canvas_(canvas), width_(width), em_(em), rows_(1) {}

  float room() const { return width_ - x_; }
  float x() const { return x_; }
  float widest() const { return widest_; }
  float height() const;
  /// Returns true if some formula was too wide for a row, and had to be broken up as running text.
  bool broke() const { return broke_; }

  void moveTo(float x) { x_ = std::max(x_, x); }
  void newRow(float indent = 0);
  void add(const Math& math, Type type, float indent);
  /// Adds wrapped text. The text starts in the current row only if all of it fits there, and otherwise on a new row.
  void addWords(const RichText& words, Type type, float indent = 0);
  void draw(Point at) const;

 private:
  struct Row {
    std::vector<std::pair<float, Typeset>> items;
    float above = 0;
    float below = 0;
  };

  void place(const Typeset& set);

  Canvas& canvas_;
  float width_;
  float em_;
  float x_ = 0;
  float widest_ = 0;
  bool broke_ = false;
  std::vector<Row> rows_;
};

}  // namespace cfscope
