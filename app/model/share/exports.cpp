#include "model/share/exports.h"

#include <cmath>

#include "model/draw/svg_canvas.h"
#include "model/figure/folded_grid.h"
#include "model/figure/narrowing_figure.h"
#include "model/share/latex.h"
#include "model/share/math_latex.h"
#include "model/share/worksheet.h"
#include "model/view/convergents_view.h"
#include "model/view/lagrange_view.h"
#include "model/view/result_view.h"
#include "model/view/staircase.h"

namespace cfscope {
namespace {

constexpr float kMargin = 16;

std::string termsText(const Playback& run) {
  const bool exact = run.ending() && run.ending().value_or(Ending()).status() == Status::Exact;
  return formatTerms(termsSoFar(run), !exact) + "\n";
}

std::string convergentsText(const Playback& run) {
  const auto terms = termsSoFar(run);
  std::string text;
  Matrix convergents;
  for (const Integer& term : terms.first(std::min(terms.size(), kMaxConvergents))) {
    convergents.ingest(kX, term);
    text += convergents.top(0).get_str() + "/" + convergents.bottom(0).get_str() + "\n";
  }
  return text;
}

std::string gridOrTableLatex(const Playback& run) {
  return isLagrange(run) ? hornerLatex(lagrangeView(run, run.step())) : gridLatex(gridView(run, kMaxExportedSteps));
}

std::string fractionLatex(const Playback& run) {
  constexpr size_t kStoreys = 8;
  constexpr size_t kDigits = 24;
  std::string text;
  for (const Staircase& stairs : staircases(run)) text += "\\[" + latexOf(stairs.written(kStoreys)) + "\\]\n";
  const Math equation = tailEquation(run, kDigits);
  return text + (equation.empty() ? "" : "\\[" + latexOf(equation) + "\\]\n");
}

struct TextExport {
  const char* name;
  const char* fileName;
  std::string (*write)(const Playback&);
};

constexpr std::array<TextExport, 6> kTextExports{{
    {"terms", "terms.txt", termsText},
    {"convergents", "convergents.txt", convergentsText},
    {"grid-latex", "grid.tex", gridOrTableLatex},
    {"fraction-latex", "fraction.tex", fractionLatex},
    {"worksheet", "worksheet.txt", worksheetText},
    {"worksheet-latex", "worksheet.tex", worksheetLatex},
}};

const TextExport* textExportNamed(const std::string& name) {
  const auto* found = std::find_if(kTextExports.begin(), kTextExports.end(),
                                   [&](const TextExport& entry) { return name == entry.name; });
  return found == kTextExports.end() ? nullptr : found;
}

Panel figureNamed(const std::string& name) {
  for (const Panel panel : figurePanels()) {
    if (name == std::string(panel) + "-svg") return panel;
  }
  throw std::invalid_argument("no export is named " + name);
}

Figure framed(Point inner, const std::function<void(Canvas&, const Box&, Pointing&)>& draw) {
  const Point size{std::ceil(inner.x + 2 * kMargin), std::ceil(inner.y + 2 * kMargin)};
  return {size, [=](Canvas& canvas) {
            Pointing nothing;
            const Box whole{0, 0, size.x, size.y};
            canvas.fill(whole, {Ink::Panel}, 0);
            draw(canvas, whole.inset(kMargin, kMargin), nothing);
          }};
}

Figure gridFigure(const Playback& run, Canvas& measure) {
  const FoldedGrid grid(run, kMaxExportedSteps, measure);
  return framed(grid.size(),
                [grid](Canvas& canvas, const Box& box, Pointing& pointing) { grid.draw(canvas, box, pointing); });
}

Figure narrowingFigure(const Playback& run) {
  constexpr size_t kMostRows = 16;
  constexpr float kTypeSize = 16;
  NarrowingView view = narrowingView(run, kMostRows);
  const Point size = wholeNarrowingSize(view, kTypeSize);
  return framed(size, [view = std::move(view)](Canvas& canvas, const Box& box, Pointing& pointing) {
    drawNarrowing(canvas, view, box, kTypeSize, 1, pointing);
  });
}

}  // namespace

Panels figurePanels() {
  Panels panels{kGrid, kNarrowing};
  for (const PanelKind& kind : panelKinds()) {
    if (kind.picture != nullptr) panels.push_back(kind.name);
  }
  return panels;
}

Figure figureOf(Panel panel, const Scene& scene, Canvas& measure) {
  const auto picture = pictureOf(panel, scene);
  if (!picture) return panel == kGrid ? gridFigure(scene.run, measure) : narrowingFigure(scene.run);
  return framed(picture->size, [draw = picture->draw](Canvas& canvas, const Box& box, Pointing& pointing) {
    Drawing drawing{canvas, pointing};
    draw(drawing, box);
  });
}

std::vector<std::string> exportNames() {
  std::vector<std::string> names;
  names.reserve(kTextExports.size());
  for (const TextExport& entry : kTextExports) names.emplace_back(entry.name);
  for (const Panel panel : figurePanels()) names.push_back(std::string(panel) + "-svg");
  return names;
}

std::string exportText(const std::string& name, const Scene& scene) {
  const Playback& run = scene.run;
  if (const TextExport* text = textExportNamed(name)) return text->write(run);
  SvgCanvas canvas;
  const Figure figure = figureOf(figureNamed(name), scene, canvas);
  figure.draw(canvas);
  return canvas.document(figure.size, run.expression().reading() + ", step " + std::to_string(run.step()));
}

std::string exportFileName(const std::string& name) {
  const TextExport* text = textExportNamed(name);
  return text != nullptr ? text->fileName : std::string(figureNamed(name)) + ".svg";
}

}  // namespace cfscope
