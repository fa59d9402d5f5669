#include "model/draw/flow.h"

namespace cfscope {

float Flow::height() const {
  float total = 0;
  for (const Row& row : rows_) total += row.items.empty() ? 0 : row.above + row.below + kRowGap * em_;
  return total;
}

void Flow::newRow(float indent) {
  if (!rows_.back().items.empty()) rows_.emplace_back();
  x_ = indent;
}

void Flow::add(const Math& math, Type type, float indent) {
  const Typeset set(canvas_, math, type);
  if (set.extent().width > room() + kFitSlack && x_ > indent) newRow(indent);
  if (set.extent().width <= room() + kFitSlack) return place(set);
  broke_ = true;
  addWords(richOf(math), type, indent);
}

void Flow::addWords(const RichText& words, Type type, float indent) {
  if (canvas_.richWidth(words, type) > room() && x_ > indent) newRow(indent);
  const std::vector<RichText> lines = canvas_.wrap(words, type, width_ - indent);
  for (const RichText& line : lines) {
    if (&line != lines.data()) newRow(indent);
    Math math;
    for (const TextSpan& span : line.spans) math = std::move(math) + Math(span.text, span.colour, span.bold);
    place(Typeset(canvas_, math, type));
  }
}

void Flow::draw(Point at) const {
  for (const Row& row : rows_) {
    for (const auto& [x, set] : row.items) set.draw(Point{at.x + x, at.y + row.above});
    at.y += row.above + row.below + kRowGap * em_;
  }
}

void Flow::place(const Typeset& set) {
  Row& row = rows_.back();
  row.items.emplace_back(x_, set);
  row.above = std::max(row.above, set.extent().above);
  row.below = std::max(row.below, set.extent().below);
  x_ += set.extent().width;
  widest_ = std::max(widest_, x_);
}

}  // namespace cfscope
