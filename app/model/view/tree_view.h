// The machines of a run as a list of rows, with a tower's levels one under another.
#pragma once

#include "model/draw/ink.h"
#include "model/run/playback.h"

namespace cfscope {

struct TreeRow {
  NodeId node = 0;
  int depth = 0;
  /// The machine above that reads it, and as which input.
  std::optional<NodeId> reader;
  std::optional<Side> side;
  bool isLevel = false;
};

/// A machine with several readers is listed under each, and its own inputs only once.
std::vector<TreeRow> treeRows(const Playback& run);

/// Made only for the rows in sight, since a tower may be hundreds deep.
struct TreeRowText {
  RichText title;
  std::vector<RichText> lines;
};
TreeRowText describeRow(const Playback& run, const TreeRow& row);

/// For each level of a tower, how many bits were asked of it and how many it has given.
struct TowerProfile {
  struct Level {
    NodeId node = 0;
    float asked = 0;
    float known = 0;
  };
  std::vector<Level> levels;
  float most = 1;
};
/// Of the tower that the selected machine is in, or else of the first.
TowerProfile towerProfile(const Playback& run, const std::vector<TreeRow>& rows);

}  // namespace cfscope
