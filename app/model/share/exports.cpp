#include "model/share/exports.h"

#include <cmath>

#include "model/draw/svg_canvas.h"
#include "model/figure/folded_grid.h"
#include "model/figure/narrowing_figure.h"
#include "model/share/latex.h"
#include "model/share/worksheet.h"
#include "model/view/convergents_view.h"
#include "model/view/result_view.h"

namespace cfscope {
namespace {

constexpr float kMargin = 16;

std::string svgOf(const Figure& figure, const Playback& run) {
  SvgCanvas canvas;
  figure.draw(canvas);
  return canvas.document(figure.size, run.expression().reading() + ", step " + std::to_string(run.step()));
}

std::string gridSvg(const Playback& run) {
  SvgCanvas measure;
  return svgOf(gridFigure(run, measure), run);
}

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

struct Export {
  const char* name;
  const char* fileName;
  std::string (*write)(const Playback&);
};

constexpr std::array<Export, 7> kExports{{
    {"terms", "terms.txt", termsText},
    {"convergents", "convergents.txt", convergentsText},
    {"grid-svg", "grid.svg", gridSvg},
    {"narrowing-svg", "narrowing.svg", [](const Playback& run) { return svgOf(narrowingFigure(run), run); }},
    {"grid-latex", "grid.tex", [](const Playback& run) { return gridLatex(gridView(run, kMaxExportedSteps)); }},
    {"worksheet", "worksheet.txt", worksheetText},
    {"worksheet-latex", "worksheet.tex", worksheetLatex},
}};

const Export& exportNamed(const std::string& name) {
  for (const Export& entry : kExports) {
    if (name == entry.name) return entry;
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

}  // namespace

std::vector<std::string> exportNames() {
  std::vector<std::string> names;
  names.reserve(kExports.size());
  for (const Export& entry : kExports) names.emplace_back(entry.name);
  return names;
}

std::string exportText(const std::string& name, const Playback& run) { return exportNamed(name).write(run); }

std::string exportFileName(const std::string& name) { return exportNamed(name).fileName; }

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

}  // namespace cfscope
