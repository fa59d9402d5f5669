#include "model/figure/panels.h"

#include "model/view/formulas.h"

namespace cfscope {

// Each of these is defined in its own file: mapPicture in map_picture.cpp, and so on.
Picture mapPicture(const RunLog& run, const Scene& scene);
Picture workingPicture(const MachineRecord& machine, const Scene& scene);
Picture fractionPicture(const MachineRecord& machine, const Scene& scene);
Picture codePicture(const MachineRecord& machine, const Scene& scene);
Picture squaresPicture(const MachineRecord& machine, const Scene& scene);
Picture gridPicture(const MachineRecord& machine, const Scene& scene);
Picture rangePicture(const MachineRecord& machine, const Scene& scene);
Picture narrowingPicture(const MachineRecord& machine, const Scene& scene);
Picture convergentsPicture(const RunLog& run, const Scene& scene);
Picture streamPicture(const RunLog& run, const Scene& scene);
Picture versusPicture(const RunLog& run, const Scene& scene);

namespace {

template <int width, int height>
Room prefers(const RunLog& /*run*/) {
  return {{200, 110}, {width, height}};
}

bool hasTwoInputs(const RunLog& run) { return run.info(run.node()).start.inputs.size() == 2; }

Room mapRoom(const RunLog& /*run*/) { return {{300, 130}, {600, 330}}; }

/// Returns true if the selected machine has nothing to read, so that it simply runs Euclid's algorithm on a rational.
bool isEuclid(const RunLog& run) { return run.started() && run.info(run.node()).start.inputs[0].ended; }

Room workingRoom(const RunLog& run) { return {{330, 130}, {isEuclid(run) ? 440.F : 620.F, 420}}; }

/// The grid is one column wide for Euclid's algorithm, and four columns wide for a machine with two inputs.
Room gridRoom(const RunLog& run) {
  if (isLagrange(run)) return prefers<400, 260>(run);
  if (isEuclid(run)) return {{130, 110}, {190, 300}};
  return hasTwoInputs(run) ? Room{{200, 110}, {340, 280}, 560} : prefers<320, 280>(run);
}

}  // namespace

std::span<const PanelKind> panelKinds() {
  static const std::vector<PanelKind> kKinds{
      {kMap, "Map", "Map: requests go down, terms and bounds come up", mapPicture, mapRoom},
      {kWorking, "Working", "Working", workingPicture, workingRoom},
      {kFraction, "Fraction", "Fraction: a step down for each term", fractionPicture, prefers<280, 300>},
      {kGrid, "Grid", "Grid", gridPicture, gridRoom},
      {kRange, "Range", "Range", rangePicture, prefers<340, 200>},
      {kNarrowing, "Narrowing", "Narrowing: a term is known once the bar lies between two walls", narrowingPicture,
       prefers<380, 260>},
      {kConvergents, "Convergents", "Convergents: the fractions that the terms make", convergentsPicture,
       prefers<520, 300>},
      {"code", "Code", "Code: what the machine runs", codePicture, prefers<360, 190>},
      {kSquares, "Squares", "Squares: a term counts the squares that fit", squaresPicture, prefers<360, 190>},
      {kStream, "Stream", "Stream: what one machine has handed the next", streamPicture, prefers<400, 300>},
      {kVersus, "Side by side", "Side by side: two runs, after the same number of steps in all", versusPicture,
       prefers<900, 420>},
  };
  return kKinds;
}

std::optional<Panel> panelNamed(std::string_view name) {
  // Links and lessons of format 1 call the Map "expression".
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
