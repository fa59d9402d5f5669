// The timeline, which has a mark for each step of the selected machine. Dragging along it moves through the steps.
#include <cmath>

#include "ui/panels/panels.h"

namespace cfscope {
/// Draws the mark of one step. The kinds differ in shape as well as colour: a read of x sits above the line, a read of
/// y below it, a produced term spans it, and a bound is hollow.
void drawTimelineMark(Canvas& canvas, Point at, float width, float height, Op op) {
  constexpr float kTall = 0.9F;
  constexpr float kRounding = 2.5F;
  Box box = Box::around(at, width, height * kTall / 2);
  if (const auto side = sideOf(op)) box.y += (*side == kX ? -box.h : box.h) / 2;
  if (op == Op::Produce) box = Box::around(at, width, height * kTall);
  const bool hollow = (isBound(op) || op == Op::Narrow) && width > 5;
  canvas.fill(box, {hollow ? ColourRole::Page : colourRoleOf(op)}, width > 5 ? kRounding : 0);
  if (hollow) canvas.outline(box.inset(0.5F, 0.5F), {colourRoleOf(op)}, kRounding, 2);
}

void drawTimeline(Frame& frame, const Box& box) {
  constexpr float kMarkShare = 0.62F;
  constexpr float kPointedAt = 0.45F;
  if (box.w < 20) return;
  const RunLog& run = frame.run();
  const size_t first = frame.rules.firstStep;
  // Show no step past the furthest one that the user has visited, even if it is already computed. While answers are
  // hidden, show none past the current step.
  const size_t known = std::min(frame.rules.hidesAnswers ? run.step() : run.furthestStep(), frame.rules.lastStep);
  size_t& length = frame.measured.timelineLength;
  const bool held = frame.widgets.held(box.inset(-kGap, 0));
  if (!held || length == 0) {
    length = std::clamp<size_t>(static_cast<size_t>(box.w / 26), 8, 32);
    while (first + length < known + 2) length += length / 2;
    if (const size_t last = frame.rules.lastStep; last < kMaxStep) length = last - first + 1;
  }

  const float pitch = box.w / static_cast<float>(length);
  const float height = std::min(box.h - 6, 26.F);
  const auto xOf = [&](size_t step) {
    return box.x + (static_cast<float>(step) - static_cast<float>(first) + 0.5F) * pitch;
  };
  const float y = box.centre().y;
  frame.canvas.line({box.x, y}, {box.right(), y}, {ColourRole::Line}, 2);
  const auto stride = static_cast<size_t>(std::ceil(3 / pitch));
  const float width = std::clamp(pitch * kMarkShare, 2.F, 16.F);
  for (size_t step = first; step <= known && step < run.stepCount(run.node()) && step < first + length;
       step += stride) {
    drawTimelineMark(frame.canvas, {xOf(step), y}, width, height, run.event(run.node(), step).op);
  }
  const auto ring = [&](size_t step, float opacity) {
    if (step >= first) {
      frame.canvas.outline(Box::around({xOf(step), y}, width + 7, height + 5), {ColourRole::Text, opacity}, 4, 2);
    }
  };
  if (frame.pointing.lit) ring(*frame.pointing.lit, kPointedAt);
  ring(run.step(), 1);

  const auto pointer = frame.widgets.pointer();
  if (!pointer) return;
  const size_t under =
      first + static_cast<size_t>(std::clamp((pointer->x - box.x) / pitch, 0.F, static_cast<float>(length - 1)));
  if (under <= known) frame.pointing.at(box, under);
  if (held && under != run.step() && !(under > run.step() && run.atLastStep())) {
    frame.widgets.later([under](Viewer& viewer) {
      viewer.setPlaying(false);
      viewer.seek(under);
    });
  }
}

}  // namespace cfscope
