// Picture is the content of a panel, made from a run and a Scene. The same picture is drawn on the screen and in
// exports.
#pragma once

#include <cmath>
#include <functional>

#include "cfscope/algebra.h"
#include "model/draw/typeset.h"
#include "model/run/versus.h"
#include "model/view/record.h"
#include "model/view/wiring.h"

namespace cfscope {

/// An export covers at most this many steps, ending at the current one.
constexpr size_t kMaxExportedSteps = 200;

/// The viewer's state, apart from the run itself, that affects what a panel shows. A panel's content is cached until
/// the run or the Scene changes.
struct Scene {
  /// True if the user is to work out the next step, so that views must not reveal it.
  bool predicting = false;
  /// True if stepping forward shows the next request or answer on any wire of the Map. False if it shows the selected
  /// machine's next event.
  bool following = false;
  OpenChains openChains = {};
  /// True if a question about the next step is waiting for the user's answer.
  bool asking = false;
  /// Results computed separately from the run on show. `findings` is what algebra proves about the value, `ahead` has
  /// terms well past the current step, and `requested` is the fraction that the user asked for by giving a tolerance or
  /// a largest denominator. Each is null while it is not ready or must be hidden.
  const Findings* findings = nullptr;
  const Result* ahead = nullptr;
  const Result* requested = nullptr;
  /// Non-null when the picture is for an export, which shows more past steps than the screen does. This canvas is used
  /// only to measure text.
  Canvas* page = nullptr;
  /// True if evaluating ahead of the current step has shown that the run stalls, so that the next term will not come.
  bool stalls = false;
  /// True if the Working panel is on show, so that other panels should not repeat what it says.
  bool worked = false;
  /// The wire whose terms and bounds the Stream panel lists, if one has been chosen.
  std::optional<Wire> wire = {};
  /// The Side by side panel compares the run with a second one, `rival`, which differs only in the option `versus`.
  /// `awaitsRival` is true while the viewer is still computing it. If `rival` is null and not awaited, as in an export,
  /// the panel computes the second run itself.
  Versus versus = Versus::Gosper;
  const RunLog* rival = nullptr;
  bool awaitsRival = false;

  bool operator==(const Scene&) const = default;
};

/// A clickable area of a picture.
struct Hotspot {
  NodeId node = 0;
  Box box;
  std::string label;
  /// True if the box stands for all the multiplications that make a power such as x⁸. A click then shows them as
  /// separate machines, rather than selecting `node`.
  bool opensChain = false;
  /// Set if the hotspot is a wire, which then runs from `node` to this machine.
  std::optional<NodeId> reader = {};
};

/// The state for drawing a picture once. The caller supplies the canvas, the mouse pointer and the animation's
/// progress, and the picture adds its clickable areas to `hotspots`.
struct Drawing {
  Canvas& canvas;
  Pointing& pointing;
  /// How far the animation of the latest step has got, from 0 to 1.
  float progress = 1;
  /// How far the user has zoomed and dragged the picture. Not every picture uses these.
  float zoom = 1;
  Point pan = {};
  std::vector<Hotspot> hotspots = {};
  /// If set, this is called with each formula that a picture passes to note(). Tests use it to check the formulas.
  std::function<void(const Math&)> onFormula = {};

  void note(const Math& formula) const {
    if (onFormula) onFormula(formula);
  }

  /// Returns the font size `wanted`, clamped between `least` and `most` and rounded down to a whole number. The result
  /// is never below the canvas's smallest size.
  float typeSize(float wanted, float least, float most) const {
    return std::max(std::floor(std::clamp(wanted, least, most)), canvas.smallestType);
  }
};

/// The smallest size that a picture needs, and the size that it prefers. Neither changes from step to step.
struct Room {
  Point least;
  Point preferred;
  /// The preferred width in present mode, the large-type layout for a projector. It is set only for a picture whose
  /// numbers then need more width than `preferred` gives.
  float widthWhenPresenting = 0;
};

struct Picture {
  std::function<void(Drawing&, Box)> draw;
  /// The size of the picture in an export.
  Point size;
  /// The picture's content as text for screen readers. They get the labels of its clickable areas separately.
  std::string spoken;
  /// Captions to use instead of the panel's usual one, from the longest wording to the shortest.
  std::vector<RichText> captions = {};
  /// True if the first frame of this step's animation looks like the previous step's picture. Stepping back can then
  /// play the animation in reverse.
  bool reversible = false;
};

}  // namespace cfscope
