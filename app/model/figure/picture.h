// A panel that is drawn from a run alone, on the screen and in exports alike.
#pragma once

#include <cmath>
#include <functional>

#include "cfscope/algebra.h"
#include "model/draw/typeset.h"
#include "model/run/versus.h"
#include "model/view/record.h"
#include "model/view/wiring.h"

namespace cfscope {

/// An export has the last this many steps.
constexpr size_t kMaxExportedSteps = 200;

/// All that a view may know besides the run. A view is kept for as long as the run and the scene stay the same.
struct Scene {
  /// Nothing may give the next step away.
  bool predicting = false;
  /// The steps are those of the Map, not of the selected machine.
  bool following = false;
  OpenChains openChains = {};
  /// A prediction waits for its answer.
  bool asking = false;
  /// What algebra proves, a run far past the cursor, and the fraction wished for. Each is null while it is not ready,
  /// or is withheld.
  const Findings* findings = nullptr;
  const Result* ahead = nullptr;
  const Result* requested = nullptr;
  /// Set for an export, which shows more of the past. It only measures text.
  Canvas* page = nullptr;
  /// A look far ahead has found that the next term never settles.
  bool stalls = false;
  /// The Working is on show, so no other panel repeats what it says.
  bool worked = false;
  /// The wire whose stream is listed, if one has been chosen.
  std::optional<Wire> wire = {};
  /// How the run on the right differs, side by side, and that run. An export has none, and makes its own.
  Versus versus = Versus::Gosper;
  const RunLog* rival = nullptr;
  bool awaitsRival = false;

  bool operator==(const Scene&) const = default;
};

/// A part of a picture that can be pressed.
struct Hotspot {
  NodeId node = 0;
  Box box;
  std::string label;
  /// It opens the chain that ends in the machine, rather than selecting that.
  bool opensChain = false;
  /// Set if it is the wire from that node to this machine.
  std::optional<NodeId> reader = {};
};

/// What one drawing of a picture is given, and what it hands back.
struct Drawing {
  Canvas& canvas;
  Pointing& pointing;
  /// Of the last step's motion, from 0 to 1.
  float progress = 1;
  /// How the viewer has zoomed and dragged a picture that allows it.
  float zoom = 1;
  Point pan = {};
  std::vector<Hotspot> hotspots = {};
  /// If set, it is told of each formula that is drawn.
  std::function<void(const Math&)> onFormula = {};

  void note(const Math& formula) const {
    if (onFormula) onFormula(formula);
  }

  /// A whole size of type near the one wanted.
  float typeSize(float wanted, float least, float most) const {
    return std::max(std::floor(std::clamp(wanted, least, most)), canvas.smallestType);
  }
};

/// The size that a picture needs, and the one that it would like. Neither changes from step to step.
struct Room {
  Point least;
  Point preferred;
  /// The width that it would like in a hall, if its numbers need more than that to be read from the back.
  float widthWhenPresenting = 0;
};

struct Picture {
  std::function<void(Drawing&, Box)> draw;
  /// In an export.
  Point size;
  /// For screen readers, beside the labels of its hotspots.
  std::string spoken;
  /// In place of the panel's caption, from the longest wording to the shortest.
  std::vector<RichText> captions = {};
  /// With no progress it looks like the step before, so Back can play it in reverse.
  bool reversible = false;
};

}  // namespace cfscope
