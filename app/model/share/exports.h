// A run up to the cursor, in forms to take away.
#pragma once

#include "model/figure/panels.h"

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
/// For one of exportNames(). Requires a started run.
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

}  // namespace cfscope
