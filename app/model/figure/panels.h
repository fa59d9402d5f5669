// The table of panels. Links, lessons, the screen and the exports all read it.
#pragma once

#include <variant>

#include "model/figure/picture.h"

namespace cfscope {

/// A panel is identified by its name, spelt as in links, such as "grid".
using Panel = std::string_view;
using Panels = std::vector<Panel>;

struct PanelKind {
  Panel name;
  const char* title;
  /// A longer form of the title, shown where there is room for it.
  const char* caption;
  /// A panel's picture is made by one of two kinds of function: from one machine's steps so far, or from the whole run.
  using OfMachine = Picture (*)(const MachineRecord&, const Scene&);
  using OfRun = Picture (*)(const RunLog&, const Scene&);
  std::variant<OfMachine, OfRun> picture;
  /// Returns how much space the panel needs for this run.
  Room (*room)(const RunLog&);
};
std::span<const PanelKind> panelKinds();
const PanelKind& kindOf(Panel panel);
/// Returns the panel's picture of the run. The run must have started, unless the panel is the Map.
Picture pictureOf(Panel panel, const RunLog& run, const Scene& scene = {});

// The names of the panels that other code refers to, such as the layout and the default display.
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
/// Returns the panel with this name, or nullopt if there is none.
std::optional<Panel> panelNamed(std::string_view name);

}  // namespace cfscope
