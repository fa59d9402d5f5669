// The Convergents panel.
#include "model/figure/picture.h"
#include "model/view/convergents_view.h"
#include "model/view/result_view.h"

namespace cfscope {

Picture convergentsPicture(const Scene& scene) {
  const auto terms = termsSoFar(scene.run);
  const size_t count = std::min(terms.size(), kMaxConvergents);
  const auto rows = convergentRows(terms, count - std::min<size_t>(count, 40), count, scene.ahead);
  std::string spoken;
  for (const ConvergentRow& row : rows) spoken += "Convergent " + row.fraction + ", error " + row.error + ". ";
  const auto draw = [rows](Drawing& drawing, Box box) {
    const Type type{18};
    const auto fitting = static_cast<size_t>(std::max(box.h / 27, 0.F));
    for (const ConvergentRow& row : std::span(rows).last(std::min(fitting, rows.size()))) {
      Box line = box.cutTop(27);
      drawing.canvas.fitted(line.cutLeft(box.w * 0.14F, 12), RichText(row.term, Ink::Output), type, Align::Right, 10);
      drawing.canvas.fitted(line.cutRight(box.w * 0.3F, 6), row.error, {type.size, Ink::Muted}, Align::Right, 10);
      drawing.canvas.fitted(line, row.fraction, type, Align::Left, 11);
    }
  };
  return {draw, {640, 27 * static_cast<float>(rows.size() + 1)}, spoken};
}

}  // namespace cfscope
