// The contents of the Map panel, which draws the machines of a run as boxes joined by wires. A box's text is made only
// when it is first asked for, since there may be thousands of boxes.
#pragma once

#include "model/view/formulas.h"
#include "model/view/wiring.h"

namespace cfscope {

struct MapBox {
  /// Three versions of the box's heading. `title` uses the names of the inputs, as in "y₂ = 1 + t·y₃/2". `shortTitle`
  /// names no input except the level below, and `valueTitle` names no input at all.
  Math title;
  Math shortTitle;
  Math valueTitle;
  /// The text under the heading, usually the node's terms or value, in several wordings from longest to shortest.
  std::vector<RichText> notes;
  ColourRole colour = ColourRole::X;
  bool started = false;
  /// Three bounds on the machine's value: the a-priori bound, the current one, and the one before its latest work.
  /// `before` differs from `value` only for the machine at work.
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
  /// With `following`, the Map shows the cursor's exact moment, whichever machine is then at work. Without it, the Map
  /// shows the moment of the selected machine's current step.
  MapView(const RunLog& shown, const OpenChains& open, bool following);

  const RunLog& run;
  Wiring wiring;
  NodeId atWork = 0;
  /// The machines in the Map's main column, from the top machine downwards. If a tower is open, that is, shown level by
  /// level, the column ends with those of its levels that have started.
  std::vector<NodeId> column;
  /// The index in `column` of the open tower's first level, if a tower is open.
  std::optional<size_t> towerAt;
  /// The machine whose identity is shown: the last one that has an identity on the way down to the open tower, or else
  /// to the machine at work.
  std::optional<NodeId> reduced;
  /// The requests that are waiting for an answer. Each maps the machine that was asked to the asker and the width
  /// wanted.
  std::map<NodeId, std::pair<NodeId, Scale>> waiting;
  std::optional<Traffic> traffic;
  /// The wire to mark as the one whose terms and bounds are being listed, if any.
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
  /// Returns the path extended downwards as far as it goes. Each time it takes the first input that is a machine and
  /// not a level of a tower.
  std::vector<NodeId> followedDown(std::vector<NodeId> path) const;

  mutable std::map<NodeId, MapBox> boxes_;
};

/// Returns the interval that a machine's value is known to lie in at a step, with long ends rounded outward.
Interval valueAt(const RunLog& run, NodeId node, size_t step);

}  // namespace cfscope
