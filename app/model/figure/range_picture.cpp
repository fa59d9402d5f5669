// The Range panel, which shows the reason for a step: a plot of the machine's range, and a sentence (the verdict) that
// says whether that range decides the next term.
#include "model/figure/plots.h"

namespace cfscope {
namespace {

void drawRange(Drawing& drawing, const RangeView& view, Box box, size_t step) {
  constexpr float kPlotEms = 5.2F;
  constexpr float kVerdictEms = 1.6F;
  Canvas& canvas = drawing.canvas;
  const float em = box.h > 236 && box.w > 400 ? 18 : 15;
  const Type verdict{em + 1, view.colour, true};
  // In a short panel the plot shrinks. Once its text would be too small to read, only the sentence under it is drawn.
  const float plotEm = std::min(em, std::floor((box.h - kVerdictEms * em) / kPlotEms));
  if (plotEm < std::max(10.F, canvas.smallestType) || std::holds_alternative<std::monostate>(view.plot)) {
    const float height = canvas.paragraphHeight(view.verdict, verdict, box.w);
    canvas.paragraph(Box::around(box.centre(), box.w, height), view.verdict, verdict, Align::Centre);
    return;
  }
  canvas.fitted(box.cutBottom(kVerdictEms * em), canvas.leadIfLong(view.verdict, {13, view.colour, true}, box.w),
                verdict, Align::Centre);
  if (drawing.pointing.at(box, step) || drawing.pointing.lit == step) {
    canvas.fill(box.inset(-6, 0), {ColourRole::Text, kWash / 3}, em / 2);
  }
  drawPlot(drawing, view.plot, view.colour, box, plotEm);
}

}  // namespace

Picture rangePicture(const MachineRecord& machine, const Scene& scene) {
  RangeView view = rangeView(machine, scene.asking);
  // The verdict is the sentence that says whether the range decides a term. Hide it while the user is predicting, as it
  // would give the next step away. Just after a term or a bound was passed on, it only explains that past step, so keep
  // it then, unless the user has a question to answer.
  const Op op = machine.lastEvent().op;
  if (scene.predicting && (scene.asking || (op != Op::Produce && op != Op::Narrow))) {
    view.verdict.clear();
    view.colour = ColourRole::Muted;
    if (auto* square = std::get_if<TailSquare>(&view.plot)) square->regions.clear();
  }
  const bool before = view.step < machine.step;
  const std::string title = view.title + (before ? ", before this step" : "");
  return {[view, step = machine.step](Drawing& drawing, Box box) { drawRange(drawing, view, box, step); },
          {640, 320},
          title + ". " + view.spoken + ". " + view.verdict,
          {title, before ? "Before this step" : "Range"}};
}

}  // namespace cfscope
