// What the Map says of a run at the cursor. Boxes are described only when they are drawn, since there may be thousands.
#pragma once

#include "model/view/formulas.h"
#include "model/view/wiring.h"

namespace cfscope {

struct MapBox {
  /// "y₂ = 1 + t·y₃/2"; the same with no name but that of the level below; and with no other name at all.
  Math title;
  Math shortTitle;
  Math valueTitle;
  /// Its terms or its value, from the longest wording to the shortest.
  std::vector<RichText> notes;
  ColourRole colour = ColourRole::X;
  bool started = false;
  /// The a-priori bound, the present one, and the one that it had before this step.
  Interval prior;
  Interval value;
  Interval before;
  std::string width;
  std::string spoken;
};

/// What is passing along a wire at this moment.
struct Traffic {
  NodeId input = 0;
  NodeId reader = 0;
  /// A request goes down, from the reader.
  bool down = false;
  /// Empty for a bound.
  std::string term;
};

class MapView {
 public:
  /// With `following`, the machine at work is the one that the cursor's moment belongs to, not the selected one.
  MapView(const RunLog& shown, const OpenChains& open, bool following);

  const RunLog& run;
  Wiring wiring;
  NodeId atWork = 0;
  /// The main column: the way down from the top machine, and then the levels of the open tower that have started.
  std::vector<NodeId> column;
  /// Where in the column the open tower begins.
  std::optional<size_t> towerAt;
  /// The machine whose reduction led to the tower, or to the machine at work.
  std::optional<NodeId> reduced;
  /// The requests that are waiting for an answer, by the machine asked: who asks, and for what width.
  std::map<NodeId, std::pair<NodeId, Scale>> waiting;
  std::optional<Traffic> traffic;
  /// The wire whose stream is on show.
  std::optional<Wire> listed;
  /// A prediction is being made, which the decimals of a value would spoil.
  bool withholdsValues = false;

  const MapBox& box(NodeId node) const;
  /// How many levels of a tower have started.
  size_t depthOf(NodeId first) const;

 private:
  void findTraffic(bool following);
  std::optional<NodeId> chooseTower() const;
  void fillColumn(std::optional<NodeId> tower);
  /// The path, and on from its end by the first input that is a machine and no level.
  std::vector<NodeId> followedDown(std::vector<NodeId> path) const;

  mutable std::map<NodeId, MapBox> boxes_;
};

/// All that a machine knows of its value at a step, rounded if it is long.
Interval valueAt(const RunLog& run, NodeId node, size_t step);

}  // namespace cfscope
