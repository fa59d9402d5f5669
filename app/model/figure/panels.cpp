#include "model/figure/panels.h"

namespace cfscope {

// Each is in the file of its name.
Picture mapPicture(const Scene& scene);
Picture fractionPicture(const Scene& scene);
Picture codePicture(const Scene& scene);
Picture squaresPicture(const Scene& scene);
Picture gridPicture(const Scene& scene);
Picture rangePicture(const Scene& scene);
Picture narrowingPicture(const Scene& scene);
Picture convergentsPicture(const Scene& scene);

std::span<const PanelKind> panelKinds() {
  static const std::vector<PanelKind> kKinds{
      {kMap, "Map", "Map: requests go down, terms and bounds come up", mapPicture},
      {kFraction, "Fraction", "Fraction: a step down for each term", fractionPicture},
      {kGrid, "Grid", "Grid", gridPicture},
      {kRange, "Range", "Range", rangePicture},
      {kNarrowing, "Narrowing", "Narrowing: a term is known once the bar lies between two walls", narrowingPicture},
      {kConvergents, "Convergents", "Convergents: the fractions that the terms make", convergentsPicture},
      {"code", "Code", "Code: what the machine runs", codePicture},
      {kSquares, "Squares", "Squares: a term counts the squares that fit", squaresPicture},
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

const PanelKind& kindOf(Panel panel) {
  return *std::find_if(panelKinds().begin(), panelKinds().end(),
                       [&](const PanelKind& kind) { return kind.name == panel; });
}

}  // namespace cfscope
