// A run up to the cursor, in forms to take away.
#pragma once

#include "model/figure/panels.h"
#include "model/figure/picture.h"
#include "model/run/run_log.h"

namespace cfscope {

struct TextExport {
  const char* name;
  const char* fileName;
  /// The panel that offers it, and under what label. A piece of a document is copied, and a whole one saved.
  Panel panel;
  const char* label;
  bool copied;
  std::string (*write)(const RunLog&, const Scene&);
};
std::span<const TextExport> textExports();

std::vector<std::string> exportNames();
/// For one of exportNames(). Requires a started run. Throws Error if the format cannot hold what there is at this step.
std::string exportText(const std::string& name, const RunLog& run, const Scene& scene = {});
/// The same where there is no viewer, so that it first finds what the table of convergents needs beside the run.
std::string exportAlone(const std::string& name, const RunLog& run, const Scene& scene = {});

/// A figure at its natural size, with its background.
struct Figure {
  Point size;
  std::function<void(Canvas&)> draw;
};
/// Every panel has one, and the export "NAME-svg". `measure` is only used for the widths of text.
Figure figureOf(Panel panel, const RunLog& run, Scene scene, Canvas& measure);

// A machine's steps as an exercise, with an answer key.
std::string worksheetText(const MachineRecord& machine);
/// A whole document, with the key on its own page.
std::string worksheetLatex(const MachineRecord& machine);

// The table of convergents up to the cursor.

/// One p/q a line.
std::string convergentsList(const RunLog& run, const Scene& scene);
std::string convergentsText(const RunLog& run, const Scene& scene);
std::string convergentsCsv(const RunLog& run, const Scene& scene);
std::string convergentsLatex(const RunLog& run, const Scene& scene);
/// The table with gaps to fill, and then whole as the key.
std::string convergentsWorksheetText(const RunLog& run, const Scene& scene);
std::string convergentsWorksheetLatex(const RunLog& run, const Scene& scene);

}  // namespace cfscope
