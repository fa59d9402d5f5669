// A run up to the cursor, in forms to take away.
#pragma once

#include "model/figure/panels.h"
#include "model/figure/picture.h"
#include "model/run/playback.h"

namespace cfscope {

struct TextExport {
  const char* name;
  const char* fileName;
  /// The panel that offers it, and under what label. A piece of a document is copied, and a whole one saved.
  Panel panel;
  const char* label;
  bool copied;
  std::string (*write)(const Scene&);
};
std::span<const TextExport> textExports();

std::vector<std::string> exportNames();
/// For one of exportNames(). Requires a started run. Throws Error if the format cannot hold what there is at this step.
std::string exportText(const std::string& name, const Scene& scene);
inline std::string exportText(const std::string& name, const Playback& run) { return exportText(name, Scene{run}); }
/// The same where there is no viewer, so that it first finds what the table of convergents needs beside the run.
std::string exportAlone(const std::string& name, const Playback& run);

/// A figure at its natural size, with its background.
struct Figure {
  Point size;
  std::function<void(Canvas&)> draw;
};
/// Every panel has one, and the export "NAME-svg". `measure` is only used for the widths of text.
Figure figureOf(Panel panel, Scene scene, Canvas& measure);

// The selected machine's steps up to the cursor as an exercise, with an answer key.
std::string worksheetText(const Playback& run);
/// A whole document, with the key on its own page.
std::string worksheetLatex(const Playback& run);

// The table of convergents up to the cursor.

/// One p/q a line.
std::string convergentsList(const Scene& scene);
std::string convergentsText(const Scene& scene);
std::string convergentsCsv(const Scene& scene);
std::string convergentsLatex(const Scene& scene);
/// The table with gaps to fill, and then whole as the key.
std::string convergentsWorksheetText(const Scene& scene);
std::string convergentsWorksheetLatex(const Scene& scene);

}  // namespace cfscope
