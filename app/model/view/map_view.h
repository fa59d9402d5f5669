// The contents of the Map panel, which draws the machines of a run as boxes joined by wires. A box's text is made only
// when it is first asked for, since there may be thousands of boxes.
#pragma once

#include "model/view/formulas.h"
#include "model/view/wiring.h"

namespace cfscope {

struct MapBox {
  /// Three versions of the box's heading. `title` calls the machine's inputs by their letters: "y₂ = 1 + t·y₃/2".
  /// `shortTitle` writes out what t stands for, and keeps a letter only for a tower's next level. `valueTitle` mentions
  /// no input, and gives just the machine's letter or value.
  Math title;
  Math shortTitle;
  Math valueTitle;
  /// The text under the heading, usually the node's terms or value, in several wordings from longest to shortest.
  std::vector<RichText> notes;
  ColourRole colour = ColourRole::X;
  bool started = false;
  /// Three intervals that hold the machine's value: its a-priori bound, its range now, and its range before it last
  /// narrowed. `before` differs from `value` only for the machine that is active at this moment.
  Interval prior;
  Interval value;
  Interval before;
  std::string width;
  std::string spoken;
};

/// The request, term or bound that is passing along a wire at the cursor's moment.
struct Traffic {
  NodeId input = 0;
  NodeId reader = 0;
  /// True for a request, which goes down from the reader to the input. False for a term or bound, which goes up.
  bool down = false;
  /// The term that is passing. It is empty for a bound or a request.
  std::string term;
};

class MapView {
 public:
  /// With `following`, the Map shows the cursor's exact position in the run, whichever machine is active there. Without
  /// it, the Map shows the run as it was when the selected machine took its current step.
  MapView(const RunLog& shown, const OpenChains& open, bool following);

  const RunLog& run;
  Wiring wiring;
  NodeId atWork = 0;
  /// The machines in the Map's main column, from the top machine downwards. If a tower is open, that is, shown level by
  /// level, the column ends with those of its levels that have started.
  std::vector<NodeId> column;
  /// The index in `column` of the open tower's first level, if a tower is open.
  std::optional<size_t> towerAt;
  /// The machine whose identity the Map shows, that is, the equation by which it computes a function, such as
  /// exp t = e·exp(t − 1). It is the lowest machine that has one on the path from the top to column[*towerAt], or to
  /// `atWork` if `towerAt` is empty.
  std::optional<NodeId> reduced;
  /// The requests that are waiting for an answer. The key is the machine that was asked. The value is the machine that
  /// asked, and how narrow a bound it wants.
  std::map<NodeId, std::pair<NodeId, Scale>> waiting;
  std::optional<Traffic> traffic;
  /// The wire to highlight, if another panel is listing the terms and bounds that have passed along it.
  std::optional<Wire> listed;
  /// Whether to hide the machines' values, because the user is predicting a step and they would give the answer away.
  bool withholdsValues = false;

  const MapBox& box(NodeId node) const;
  /// Returns the number of levels that have started in the tower whose level 1 is `first`.
  size_t depthOf(NodeId first) const;

 private:
  void findTraffic(bool following);
  std::optional<NodeId> chooseTower() const;
  void fillColumn(std::optional<NodeId> tower);
  /// Extends a path of machines downwards as far as it goes. From each machine it moves to the first input that is
  /// itself a machine, but not a level of a tower.
  std::vector<NodeId> followedDown(std::vector<NodeId> path) const;

  mutable std::map<NodeId, MapBox> boxes_;
};

/// Returns the interval that a machine's value is known to lie in at a step, with long ends rounded outward.
Interval valueAt(const RunLog& run, NodeId node, size_t step);

}  // namespace cfscope
