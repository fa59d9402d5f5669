// Exports a run, as far as the current step, as text, CSV, LaTeX or SVG.
#pragma once

#include "model/figure/panels.h"
#include "model/figure/picture.h"
#include "model/run/run_log.h"

namespace cfscope {

/// One text format that can be exported.
struct TextExport {
  const char* name;
  const char* fileName;
  /// The panel whose exports include this format, and the label of its button. Both are empty if no panel offers it.
  Panel panel;
  const char* label;
  /// True if the text goes to the clipboard, as suits a fragment of a document. A whole document is saved as a file.
  bool copied;
  std::string (*write)(const RunLog&, const Scene&);
};
std::span<const TextExport> textExports();

std::vector<std::string> exportNames();
/// Returns the export called `name`, which must be one of exportNames(). The run must have started. Throws Error if the
/// format cannot hold the data at this step, such as numbers too long for a page.
std::string exportText(const std::string& name, const RunLog& run, const Scene& scene = {});
/// Like exportText(), for callers that have no viewer. The table of convergents needs what algebra proves about the
/// value, and terms beyond the current step. A viewer supplies those in the Scene; this computes them itself.
std::string exportAlone(const std::string& name, const RunLog& run, const Scene& scene = {});

/// A panel's picture ready for export, at its natural size and with a background.
struct Figure {
  Point size;
  std::function<void(Canvas&)> draw;
};
/// Returns a panel's picture, ready for export. Every panel has one, and exportText() offers it as SVG under a name
/// such as "grid-svg". `measure` is used only to find the widths of text.
Figure figureOf(Panel panel, const RunLog& run, Scene scene, Canvas& measure);

// Returns a text worksheet that asks a student to work out the machine's steps, followed by an answer key.
std::string worksheetText(const MachineRecord& machine);
/// Returns the same worksheet as a complete LaTeX document, with the answer key on a new page.
std::string worksheetLatex(const MachineRecord& machine);

// The functions below export the table of convergents, as far as the current step.

/// Returns only the convergents, one fraction p/q to a line.
std::string convergentsList(const RunLog& run, const Scene& scene);
std::string convergentsText(const RunLog& run, const Scene& scene);
std::string convergentsCsv(const RunLog& run, const Scene& scene);
std::string convergentsLatex(const RunLog& run, const Scene& scene);
/// Returns a worksheet: the table with gaps to fill, and then the complete table as the answer key.
std::string convergentsWorksheetText(const RunLog& run, const Scene& scene);
std::string convergentsWorksheetLatex(const RunLog& run, const Scene& scene);

}  // namespace cfscope
