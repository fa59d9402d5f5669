// The table of panels. Links, lessons, the screen and the exports all read it.
#pragma once

#include <variant>

#include "model/figure/picture.h"

namespace cfscope {

/// A panel's name, as in links.
using Panel = std::string_view;
using Panels = std::vector<Panel>;

struct PanelKind {
  Panel name;
  const char* title;
  /// Says more than the title, where there is room.
  const char* caption;
  /// A panel shows either one machine or the whole run.
  using OfMachine = Picture (*)(const MachineRecord&, const Scene&);
  using OfRun = Picture (*)(const RunLog&, const Scene&);
  std::variant<OfMachine, OfRun> picture;
  Room (*room)(const RunLog&);
};
std::span<const PanelKind> panelKinds();
const PanelKind& kindOf(Panel panel);
/// Requires a started run, but for the Map.
Picture pictureOf(Panel panel, const RunLog& run, const Scene& scene = {});

// Those that the defaults and the layout speak of.
constexpr Panel kMap = "map";
constexpr Panel kWorking = "working";
constexpr Panel kGrid = "grid";
constexpr Panel kRange = "range";
constexpr Panel kNarrowing = "narrowing";
constexpr Panel kConvergents = "convergents";
constexpr Panel kFraction = "fraction";
constexpr Panel kSquares = "squares";
constexpr Panel kStream = "stream";
constexpr Panel kVersus = "versus";

inline bool has(const Panels& panels, Panel panel) { return std::count(panels.begin(), panels.end(), panel) > 0; }
/// Nothing if no panel has this name.
std::optional<Panel> panelNamed(std::string_view name);

}  // namespace cfscope
