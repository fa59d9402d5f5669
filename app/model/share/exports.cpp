#include "model/share/exports.h"

#include <cmath>

#include "model/draw/svg_canvas.h"
#include "model/run/side_queries.h"
#include "model/share/latex.h"
#include "model/view/convergents_view.h"
#include "model/view/formulas.h"
#include "model/view/lagrange_view.h"
#include "model/view/result_view.h"
#include "model/view/staircase.h"

namespace cfscope {
namespace {

constexpr float kMargin = 16;

std::string termsLine(const RunLog& run, const Scene& /*scene*/) {
  const bool exact = run.ending() && run.ending().value_or(Ending()).status() == Status::Exact;
  return formatTerms(termsSoFar(run), !exact) + "\n";
}

std::string gridOrTableLatex(const MachineRecord& machine) {
  return machine.root ? hornerLatex(lagrangeView(machine, machine.step))
                      : gridLatex(gridView(machine, kMaxExportedSteps));
}

std::string stepLatex(const MachineRecord& machine) { return workingLatex(workingOf(machine)); }

std::string fractionLatex(const MachineRecord& machine) {
  constexpr size_t kLevels = 8;
  constexpr size_t kDigits = 24;
  std::string text;
  for (const Staircase& stairs : staircases(machine)) text += "\\[" + latexOf(stairs.written(kLevels)) + "\\]\n";
  const Math equation = tailEquation(machine, kDigits);
  return text + (equation.empty() ? "" : "\\[" + latexOf(equation) + "\\]\n");
}

template <std::string (*write)(const MachineRecord&)>
std::string ofMachine(const RunLog& run, const Scene& /*scene*/) {
  return write(recordOf(run));
}

constexpr std::array<TextExport, 12> kTextExports{{
    {"terms", "terms.txt", "", "", true, termsLine},
    {"convergents", "convergents.txt", "", "", true, convergentsList},
    {"convergents-text", "convergents.txt", kConvergents, "Copy", true, convergentsText},
    {"convergents-csv", "convergents.csv", kConvergents, "CSV", false, convergentsCsv},
    {"convergents-latex", "convergents.tex", kConvergents, "Copy LaTeX", true, convergentsLatex},
    {"convergents-worksheet", "convergents-worksheet.txt", kConvergents, "Worksheet", false, convergentsWorksheetText},
    {"convergents-worksheet-latex", "convergents-worksheet.tex", kConvergents, "LaTeX worksheet", false,
     convergentsWorksheetLatex},
    {"working-latex", "working.tex", kWorking, "Copy LaTeX", true, ofMachine<stepLatex>},
    {"grid-latex", "grid.tex", kGrid, "Copy LaTeX", true, ofMachine<gridOrTableLatex>},
    {"fraction-latex", "fraction.tex", kFraction, "Copy LaTeX", true, ofMachine<fractionLatex>},
    {"worksheet", "worksheet.txt", kGrid, "Worksheet", false, ofMachine<worksheetText>},
    {"worksheet-latex", "worksheet.tex", kGrid, "LaTeX worksheet", false, ofMachine<worksheetLatex>},
}};

Panel figureNamed(const std::string& name) {
  for (const PanelKind& kind : panelKinds()) {
    if (name == std::string(kind.name) + "-svg") return kind.name;
  }
  throw std::invalid_argument("no export is named " + name);
}

}  // namespace

std::span<const TextExport> textExports() { return kTextExports; }

Figure figureOf(Panel panel, const RunLog& run, Scene scene, Canvas& measure) {
  scene.page = &measure;
  const Picture picture = pictureOf(panel, run, scene);
  const Point size{std::ceil(picture.size.x + 2 * kMargin), std::ceil(picture.size.y + 2 * kMargin)};
  return {size, [size, draw = picture.draw](Canvas& canvas) {
            Pointing nothing;
            Drawing drawing{canvas, nothing};
            const Box whole{0, 0, size.x, size.y};
            canvas.fill(whole, {ColourRole::Panel}, 0);
            draw(drawing, whole.inset(kMargin, kMargin));
          }};
}

std::vector<std::string> exportNames() {
  std::vector<std::string> names;
  names.reserve(kTextExports.size());
  for (const TextExport& entry : kTextExports) names.emplace_back(entry.name);
  for (const PanelKind& kind : panelKinds()) names.push_back(std::string(kind.name) + "-svg");
  return names;
}

std::string exportAlone(const std::string& name, const RunLog& run, const Scene& scene) {
  if (!name.starts_with(kConvergents)) return exportText(name, run, scene);
  const Findings findings = prove(run.expression(), run.options());
  const Result ahead = evaluate(run.expression(), {std::min(termsSoFar(run).size(), kMaxConvergents) + kTermsBeyond});
  return exportText(name, run, {.findings = &findings, .ahead = &ahead});
}

std::string exportText(const std::string& name, const RunLog& run, const Scene& scene) {
  for (const TextExport& text : kTextExports) {
    if (name == text.name) return text.write(run, scene);
  }
  SvgCanvas canvas;
  const Figure figure = figureOf(figureNamed(name), run, scene, canvas);
  figure.draw(canvas);
  return canvas.document(figure.size, run.expression().reading() + ", step " + std::to_string(run.step()));
}

}  // namespace cfscope
