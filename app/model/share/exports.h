// A run up to the cursor, in forms to take away.
#pragma once

#include "model/draw/canvas.h"
#include "model/run/playback.h"

namespace cfscope {

/// An export has the last this many steps.
constexpr size_t kMaxExportedSteps = 200;

std::vector<std::string> exportNames();
/// For one of exportNames(). Requires a started run.
std::string exportText(const std::string& name, const Playback& run);
std::string exportFileName(const std::string& name);

/// A figure at its natural size, with its background.
struct Figure {
  Point size;
  std::function<void(Canvas&)> draw;
};
/// `measure` is only used for the widths of text.
Figure gridFigure(const Playback& run, Canvas& measure);
Figure narrowingFigure(const Playback& run);

}  // namespace cfscope
