// The Fraction panel. It writes each input and the output as a nested fraction, called a staircase, that ends in its
// tail. Below them is the machine's formula, which gives the output's tail from the inputs' tails.
#include "model/figure/picture.h"
#include "model/view/staircase.h"

namespace cfscope {
namespace {

// The lengths below are in ems.
constexpr float kLevelHeight = 1.26F;
constexpr float kLevelWidth = 2.3F;
/// The width and height that a nested fraction needs besides kLevelWidth and kLevelHeight for each term.
constexpr Point kSurround{5, 1.9F};
constexpr float kEquationHeight = 2.9F;
constexpr float kFirstLine = 1.25F;
constexpr float kNoteGap = 0.8F;
constexpr float kStaircaseGap = 0.2F;

struct FractionView {
  std::vector<Staircase> stairs;
  /// Versions of the machine's formula, from the one with the longest numbers to the one with the shortest.
  std::vector<Math> equations;
  std::string remark;
};

/// Returns roughly how many terms of a nested fraction a + 1/(b + 1/(…)) fit in `room` at font size `em`.
float levelsIn(Point room, float em) {
  return std::min((room.x / em - kSurround.x) / kLevelWidth, (room.y / em - kSurround.y) / kLevelHeight);
}

void drawStaircase(Drawing& drawing, const Staircase& stairs, const Box& box, float em) {
  Canvas& canvas = drawing.canvas;
  constexpr size_t kMostFractionLevels = 12;
  constexpr float kSmallerType = 0.8F;
  const auto fits = [&](size_t levels, float size) {
    const Typeset::Extent extent = Typeset(canvas, stairs.written(levels), {size}).extent();
    return extent.width <= box.w && extent.height() <= box.h;
  };
  size_t levels = std::clamp<size_t>(stairs.given.empty() ? stairs.count : stairs.given.size(), 2, kMostFractionLevels);
  // Prefer a slightly smaller font to leaving out terms from the middle of the nested fraction.
  const float smaller = drawing.typeSize(kSmallerType * em, 13, em);
  while (levels > 2 && !fits(levels, smaller)) --levels;
  if (!fits(levels, em)) em = smaller;
  const Typeset set = Typeset::fitted(canvas, stairs.written(levels), {em}, {box.w, box.h}, 12);
  const Point start{box.x, box.y + std::max(set.extent().above, std::min(kFirstLine * em, box.h - set.extent().below))};
  drawing.note(stairs.written(levels));
  set.draw(start, &drawing.pointing);
  if (stairs.note.empty()) return;
  const float left = start.x + set.extent().width + kNoteGap * em;
  canvas.firstThatFits({left, start.y + set.end().y - em / 2, box.right() - left, em},
                       {stairs.note, stairs.count == 0 ? stairs.note : "the tail"},
                       {kLabelScale * em, stairs.tail.span.colour});
}

void drawEquation(Drawing& drawing, const FractionView& view, Box box, float em) {
  Canvas& canvas = drawing.canvas;
  for (const Math& equation : view.equations) {
    for (const float size : {em, std::round(kLabelScale * em)}) {
      const Typeset set(canvas, equation, {size});
      if (equation.empty() || set.extent().width > box.w) continue;
      drawing.note(equation);
      set.draw(box.cutLeft(set.extent().width, em));
      return canvas.firstThatFits(box, {view.remark, "the machine"}, {kLabelScale * em, ColourRole::Muted});
    }
  }
}

void drawFractions(Drawing& drawing, const FractionView& view, Box box) {
  const size_t count = view.stairs.size();
  const float em = drawing.typeSize(std::min(box.w / (count == 1 ? 13.F : 16.F), box.h / 17), 15, count == 1 ? 26 : 21);
  const Box equation = box.cutBottom(box.h > 8 * em && !view.equations[0].empty() ? kEquationHeight * em : 0);
  if (equation.h > 0) drawEquation(drawing, view, equation, em);
  // Arrange the nested fractions in whichever number of columns lets each show the most terms.
  const auto cellFor = [&](size_t columns) {
    const size_t rows = (count + columns - 1) / columns;
    return Point{box.w / static_cast<float>(columns), box.h / static_cast<float>(rows)};
  };
  size_t columns = 1;
  for (size_t tried = 2; tried <= count; ++tried) {
    if (levelsIn(cellFor(tried), em) > levelsIn(cellFor(columns), em)) columns = tried;
  }
  const Point cell = cellFor(columns);
  for (size_t i = 0; i < count; ++i) {
    const size_t row = i / columns;
    drawStaircase(drawing, view.stairs[i],
                  {box.x + static_cast<float>(i % columns) * cell.x, box.y + static_cast<float>(row) * cell.y,
                   cell.x - (columns > 1 ? em : 0), cell.y - kStaircaseGap * em},
                  em);
  }
}

}  // namespace

Picture fractionPicture(const MachineRecord& machine, const Scene& /*scene*/) {
  const char* remark = machine.inputs.empty() ? "This is what is left." : "The machine relates the tails.";
  if (machine.log.start().fixedPoint) remark = "The machine reads its own output.";
  const FractionView view{staircases(machine), {tailEquation(machine, 9), tailEquation(machine, 4)}, remark};
  std::string spoken;
  for (const Staircase& stairs : view.stairs) spoken += stairs.written(6).unstyled() + ". ";
  return {[view](Drawing& drawing, Box box) { drawFractions(drawing, view, box); },
          {760, 90 + 260 * static_cast<float>(view.stairs.size())},
          spoken + view.equations[0].unstyled()};
}

}  // namespace cfscope
