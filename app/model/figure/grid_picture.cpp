// The Grid panel. In an export, a wide grid is split into parts that are stacked one above another. Each part starts by
// repeating the last matrix of the part above it.
#include "model/figure/grid_figure.h"

namespace cfscope {

Picture lagrangePicture(const MachineRecord& machine, const Scene& scene);

namespace {

constexpr float kPartHeading = 44;

std::unique_ptr<GridFigure> figureFor(Drawing& drawing, const GridView& view, const Box& box, bool whole) {
  return (view.matrix.inputs() == 1 ? slidingGrid : columnGrid)(drawing, view, box, whole);
}

struct GridPart {
  size_t firstStep = 0;
  GridView view;
  Point size;
};

/// Splits the exported steps into parts that are each about kWidestPart wide at most. A grid for two inputs grows only
/// downward, so it is never split.
std::vector<GridPart> partsOf(const MachineRecord& machine, Canvas& measure) {
  constexpr float kWidestPart = 2000;
  Pointing nothing;
  Drawing drawing{measure, nothing};
  const auto partOf = [&](size_t first, size_t last) {
    GridPart part{first, gridView(machine, first, last), {}};
    part.size = figureFor(drawing, part.view, {}, true)->wholeSize();
    return part;
  };
  const size_t start = machine.step - std::min(machine.step, kMaxExportedSteps);
  std::vector parts{partOf(start, machine.step)};
  if (parts[0].size.x <= kWidestPart || parts[0].view.matrix.inputs() == 2) return parts;
  parts = {partOf(start, start)};
  for (size_t step = start + 1; step <= machine.step; ++step) {
    GridPart longer = partOf(parts.back().firstStep, step);
    if (longer.size.x <= kWidestPart || step == start + 1) {
      parts.back() = std::move(longer);
    } else {
      parts.push_back(partOf(step - 1, step));
    }
  }
  return parts;
}

void drawParts(Drawing& drawing, const std::vector<GridPart>& parts, Box box) {
  if (parts.size() == 1) return figureFor(drawing, parts[0].view, box, true)->draw();
  Canvas& canvas = drawing.canvas;
  for (const GridPart& part : parts) {
    const Box heading = box.cutTop(kPartHeading).inset(0, 4);
    if (&part != &parts.front()) {
      canvas.line({heading.x, heading.y}, {heading.right(), heading.y}, {ColourRole::Line}, 2);
    }
    canvas.text(heading.rightMiddle(), "Steps " + withCommas(part.firstStep) + " to " + withCommas(part.view.step),
                {20, ColourRole::Muted, true}, Align::Right);
    figureFor(drawing, part.view, box.cutTop(part.size.y).cutRight(part.size.x), true)->draw();
  }
}

Picture exportedGrid(const MachineRecord& machine, Canvas& measure) {
  const std::vector<GridPart> parts = partsOf(machine, measure);
  Point size;
  for (const GridPart& part : parts) {
    size = {std::max(size.x, part.size.x), size.y + part.size.y + (parts.size() > 1 ? kPartHeading : 0)};
  }
  return {[parts](Drawing& drawing, Box box) { drawParts(drawing, parts, box); }, size, parts.back().view.spoken()};
}

std::vector<RichText> gridCaptions(const MachineRecord& machine) {
  const RichText whose = machine.amongOthers ? "Grid of " + machine.output.colouredName() : "Grid";
  const std::vector<Quantity>& inputs = machine.inputs;
  RichText letters;
  RichText briefly;
  for (Side side = 0; side < inputs.size(); ++side) {
    const RichText letter = (side == kX ? "" : ", ") + colouredLetter(side);
    letters += letter + (side == kX ? " is what is left of " : " of ") + inputs[side].name.text();
    briefly += letter + " from " + inputs[side].name.text();
  }
  if (inputs.empty()) return {whose};
  return {whose + ": " + letters, letters, briefly, whose};
}

}  // namespace

Picture gridPicture(const MachineRecord& machine, const Scene& scene) {
  if (machine.root) return lagrangePicture(machine, scene);
  if (scene.page != nullptr) return exportedGrid(machine, *scene.page);
  // Limit the number of past steps shown, because every cell is measured in every frame. Keep fewer late in a run, and
  // with two inputs, where one step adds up to eight cells.
  const bool few = machine.step >= 2000 || machine.log.start().inputs.size() == 2;
  const auto view = std::make_shared<GridView>(gridView(machine, few ? 40 : 150));
  view->primed = scene.worked && !scene.asking;
  const auto draw = [view](Drawing& drawing, Box box) { figureFor(drawing, *view, box, false)->draw(); };
  return {draw, {}, view->spoken(), gridCaptions(machine), true};
}

}  // namespace cfscope
