// A panel that is drawn from a run alone, on the screen and in exports alike.
#pragma once

#include <cmath>
#include <functional>

#include "model/draw/typeset.h"
#include "model/view/wiring.h"

namespace cfscope {

/// What a picture is made from.
struct Scene {
  const Playback& run;
  /// Nothing may give the next step away.
  bool predicting = false;
  /// The steps are those of the Map, not of the selected machine.
  bool following = false;
  OpenChains openChains = {};
};

/// A part of a picture that can be pressed.
struct Hotspot {
  NodeId node = 0;
  Box box;
  std::string label;
  /// It opens the chain that ends in the machine, rather than selecting that.
  bool opensChain = false;
};

/// What one drawing of a picture is given, and what it hands back.
struct Drawing {
  Canvas& canvas;
  Pointing& pointing;
  /// Of the last step's motion, from 0 to 1.
  float progress = 1;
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

struct Picture {
  std::function<void(Drawing&, Box)> draw;
  /// In an export.
  Point size;
  /// For screen readers, beside the labels of its hotspots.
  std::string spoken;
};

}  // namespace cfscope
