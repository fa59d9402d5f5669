#include "model/figure/folded_grid.h"

#include "model/text/numbers.h"

namespace cfscope {
namespace {

constexpr float kWidestPart = 2000;
constexpr float kPartHeading = 44;
constexpr GridPose kWholeGrid{1, {}, 1, true};

}  // namespace

FoldedGrid::FoldedGrid(const Playback& run, size_t history, Canvas& measure) {
  const auto partOf = [&](size_t first, size_t last) {
    Part part{first, gridView(run, first, last), {}};
    part.size = wholeGridSize(measure, part.view, kWholeGrid);
    return part;
  };
  const size_t start = run.step() - std::min(run.step(), history);
  parts_.push_back(partOf(start, start));
  for (size_t step = start + 1; step <= run.step(); ++step) {
    Part longer = partOf(parts_.back().firstStep, step);
    if (longer.size.x <= kWidestPart || step == start + 1) {
      parts_.back() = std::move(longer);
    } else {
      parts_.push_back(partOf(step - 1, step));
    }
  }
  for (const Part& part : parts_) {
    size_ = {std::max(size_.x, part.size.x), size_.y + part.size.y + (parts_.size() > 1 ? kPartHeading : 0)};
  }
}

void FoldedGrid::draw(Canvas& canvas, Box box, Pointing& pointing) const {
  for (const Part& part : parts_) {
    if (parts_.size() > 1) {
      const Box heading = box.cutTop(kPartHeading).inset(0, 4);
      if (&part != &parts_.front()) canvas.line({heading.x, heading.y}, {heading.right(), heading.y}, {Ink::Line}, 2);
      canvas.text(heading.rightMiddle(), "Steps " + withCommas(part.firstStep) + " to " + withCommas(part.view.step),
                  {20, Ink::Muted, true}, Align::Right);
    }
    Box strip = box.cutTop(parts_.size() > 1 ? part.size.y : box.h);
    drawGrid(canvas, part.view, parts_.size() > 1 ? strip.cutRight(part.size.x) : strip, kWholeGrid, pointing);
  }
}

}  // namespace cfscope
