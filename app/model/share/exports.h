// A run up to the cursor, in forms to take away.
#pragma once

#include "model/figure/panels.h"

namespace cfscope {

/// An export has the last this many steps.
constexpr size_t kMaxExportedSteps = 200;

std::vector<std::string> exportNames();
/// For one of exportNames(). Requires a started run.
std::string exportText(const std::string& name, const Scene& scene);
inline std::string exportText(const std::string& name, const Playback& run) { return exportText(name, Scene{run}); }
std::string exportFileName(const std::string& name);

/// A figure at its natural size, with its background.
struct Figure {
  Point size;
  std::function<void(Canvas&)> draw;
};
/// The panels that can be saved as figures. Each has the export "NAME-svg".
Panels figurePanels();
/// `measure` is only used for the widths of text.
Figure figureOf(Panel panel, const Scene& scene, Canvas& measure);

}  // namespace cfscope
