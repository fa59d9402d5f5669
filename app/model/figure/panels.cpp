#include "model/figure/panels.h"

#include "model/view/formulas.h"

namespace cfscope {

// Each is in the file of its name.
Picture mapPicture(const RunLog& run, const Scene& scene);
Picture fractionPicture(const MachineRecord& machine, const Scene& scene);
Picture codePicture(const MachineRecord& machine, const Scene& scene);
Picture squaresPicture(const MachineRecord& machine, const Scene& scene);
Picture gridPicture(const MachineRecord& machine, const Scene& scene);
Picture rangePicture(const MachineRecord& machine, const Scene& scene);
Picture narrowingPicture(const MachineRecord& machine, const Scene& scene);
Picture convergentsPicture(const RunLog& run, const Scene& scene);

namespace {

constexpr Point kLeastRoom{315, 160};
constexpr float kWholeHeight = 400;

template <int width, int height = static_cast<int>(kWholeHeight)>
Room prefers(const RunLog& /*run*/) {
  return {kLeastRoom, {width, height}};
}

Room mapRoom(const RunLog& /*run*/) { return {{455, kLeastRoom.y}, {600, kWholeHeight}}; }

/// Euclid's grid is only two columns wide.
Room gridRoom(const RunLog& run) { return run.expression().rational() ? prefers<240>(run) : prefers<400>(run); }

}  // namespace

std::span<const PanelKind> panelKinds() {
  static const std::vector<PanelKind> kKinds{
      {kMap, "Map", "Map: requests go down, terms and bounds come up", mapPicture, mapRoom},
      {kFraction, "Fraction", "Fraction: a step down for each term", fractionPicture, prefers<240, 200>},
      {kGrid, "Grid", "Grid", gridPicture, gridRoom},
      {kRange, "Range", "Range", rangePicture, prefers<300, 200>},
      {kNarrowing, "Narrowing", "Narrowing: a term is known once the bar lies between two walls", narrowingPicture,
       prefers<400>},
      {kConvergents, "Convergents", "Convergents: the fractions that the terms make", convergentsPicture, prefers<400>},
      {"code", "Code", "Code: what the machine runs", codePicture, prefers<300, 200>},
      {kSquares, "Squares", "Squares: a term counts the squares that fit", squaresPicture, prefers<300, 200>},
  };
  return kKinds;
}

std::optional<Panel> panelNamed(std::string_view name) {
  // Links and lessons of format 1 call the Map this.
  if (name == "expression") return kMap;
  for (const PanelKind& kind : panelKinds()) {
    if (kind.name == name) return kind.name;
  }
  return std::nullopt;
}

Picture pictureOf(Panel panel, const RunLog& run, const Scene& scene) {
  const auto& make = kindOf(panel).picture;
  if (const auto* ofRun = std::get_if<PanelKind::OfRun>(&make)) return (*ofRun)(run, scene);
  return std::get<PanelKind::OfMachine>(make)(recordOf(run), scene);
}

const PanelKind& kindOf(Panel panel) {
  return *std::find_if(panelKinds().begin(), panelKinds().end(),
                       [&](const PanelKind& kind) { return kind.name == panel; });
}

}  // namespace cfscope
