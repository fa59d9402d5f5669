#include "model/figure/map_layout.h"

#include <algorithm>
#include <cmath>

namespace cfscope {
namespace {

/// At least this many levels are shown, so that a tower looks like one even before its levels have started.
constexpr size_t kFewestLevels = 3;

/// Returns every row of the Map's main column, whether or not it fits. A tower is listed down to its first level that
/// has not started, and is padded to kFewestLevels rows.
std::vector<MapRow> allRows(const MapView& view) {
  std::vector<MapRow> rows;
  rows.reserve(view.column.size());
  for (size_t i = 0; i < view.column.size(); ++i) {
    rows.push_back({view.column[i], view.towerAt && i >= *view.towerAt ? i - *view.towerAt + 1 : 0});
  }
  const NodeInfo& last = view.run.info(view.column.back());
  if (!view.towerAt || last.level == 0 || last.inputs.empty()) return rows;
  if (view.run.stepAt(view.column.back())) rows.push_back({last.inputs.back(), rows.back().level + 1});
  while (rows.back().level < kFewestLevels) rows.push_back({std::nullopt, rows.back().level + 1});
  return rows;
}

/// Returns the rows whose indices are in `kept`, with their positions set. Each run of omitted rows becomes one row
/// such as "5 more", except for a run at the end, where the Map just draws a dotted line.
std::vector<MapRow> keeping(const std::vector<MapRow>& all, const std::set<size_t>& kept) {
  std::vector<MapRow> rows;
  size_t next = 0;
  float top = 0;
  for (const size_t index : kept) {
    if (index > next) {
      rows.push_back({std::nullopt, all[next].level, index - next, top + kFoldHeight / 2});
      top += kFoldHeight;
    }
    rows.push_back(all[index]);
    rows.back().at = top + 0.5F;
    top += 1;
    next = index + 1;
  }
  return rows;
}

/// Places machines in the grid left of the Map's main column, one at a time, each in a free slot near its readers.
class CellPlacer {
 public:
  CellPlacer(const MapView& view, const std::vector<MapRow>& rows, MapGrid grid)
      : view_(view), grid_(grid), known_(view.column.begin(), view.column.end()) {
    // A tower's levels all read the same argument. Place that input by the first visible level alone, so that its box
    // stays still as the tower grows. Aim for kBelow rows under that level.
    constexpr float kBelow = 0.6F;
    bool pulled = false;
    for (const MapRow& row : rows) {
      if (!row.node || (row.level > 0 && std::exchange(pulled, true))) continue;
      addReader(*row.node, 0, (row.at + (row.level > 0 ? kBelow : 0)) * grid.rowHeight - 0.5F, row.level > 0);
    }
    for (const MapRow& row : rows) known_.insert(row.node.value_or(0));
  }

  std::vector<MapCell> cells;
  bool knows(NodeId node) const { return known_.count(node) != 0; }

  void placeRest() {
    while (!queue_.empty()) {
      const NodeId node = queue_.front();
      queue_.pop_front();
      place(node, false);
    }
  }

  /// Puts the node's box in the free slot of the grid that gives the shortest, simplest wires. Unless `anywhere` is
  /// true, the slot must allow a direct wire to a machine that reads the node; with no such slot, the node is left out.
  void place(NodeId node, bool anywhere) {
    // Penalties for a slot, of which the lowest total wins: for lying directly above the machine that reads it, for
    // needing a wire round other boxes, for each column from the main column, and for each row from that machine.
    constexpr float kOver = 0.4F;
    constexpr float kRoundabout = 3;
    constexpr float kPerColumn = 0.2F;
    constexpr float kPerRow = 0.3F;
    if (knows(node)) return;
    std::pair<float, MapCell> best{INFINITY, {}};
    for (int i = 0; i < grid_.columns * grid_.rows; ++i) {
      const MapCell cell{node, i / grid_.rows + 1, i % grid_.rows};
      float cost = kPerColumn * static_cast<float>(cell.column);
      bool near = anywhere;
      for (auto [pull, end] = readerPositions_.equal_range(node); pull != end; ++pull) {
        const int across = cell.column - pull->second.first;
        const float down = static_cast<float>(cell.row) - pull->second.second;
        // The best cell is directly under the reader, then directly above it, then in the next column to its left. From
        // any other cell the wire has to go round.
        float detour = across == 1 ? 1 : kRoundabout;
        if (across == 0 && std::abs(down) == 1) detour = down > 0 ? 0 : kOver;
        near = near || detour < kRoundabout;
        cost += detour + kPerRow * std::abs(down);
      }
      if (near && cost < best.first && taken_.count({cell.column, cell.row}) == 0) best = {cost, cell};
    }
    if (std::isinf(best.first)) return;
    cells.push_back(best.second);
    known_.insert(node);
    taken_.insert({best.second.column, best.second.row});
    addReader(node, best.second.column, static_cast<float>(best.second.row), false);
  }

 private:
  void addReader(NodeId node, int column, float row, bool urgent) {
    for (const NodeId input : sideInputs(view_, node)) {
      readerPositions_.insert({input, {column, row}});
      urgent ? queue_.push_front(input) : queue_.push_back(input);
    }
  }

  const MapView& view_;
  MapGrid grid_;
  std::set<NodeId> known_;
  /// For each node, the position of each machine that reads it, as a column and a row of the grid.
  std::multimap<NodeId, std::pair<int, float>> readerPositions_;
  std::deque<NodeId> queue_;
  std::set<std::pair<int, int>> taken_;
};

}  // namespace

std::vector<MapRow> mapRows(const MapView& view, float room) {
  const std::vector<MapRow> all = allRows(view);
  const std::vector<NodeId> path = view.wiring.pathTo(view.atWork);
  size_t work = 0;
  for (size_t i = 0; i < all.size(); ++i) {
    if (all[i].node == view.atWork || (i < path.size() && all[i].node == path[i])) work = i;
  }
  // List the row indices in order of importance. Some may be out of range, or have wrapped below zero; those are
  // skipped below.
  const size_t first = view.towerAt.value_or(0);
  std::vector<size_t> preferences{work,      work - 1,      0, first, work + 1, view.column.size() - 1,
                                  first + 1, all.size() - 1};
  for (size_t i = 0; i <= static_cast<size_t>(room); ++i) {
    preferences.insert(preferences.end(), {i, work - i, work + i});
  }
  std::set<size_t> kept{work};
  // Try twice. Hidden rows leave a line such as "1 more", which takes height too. So a row that did not fit may fit
  // once both its neighbours are kept, because it then replaces that line.
  for (int pass = 0; pass < 2; ++pass) {
    for (const size_t preferred : preferences) {
      if (preferred >= all.size() || !kept.insert(preferred).second) continue;
      if (static_cast<float>(all.size()) > room && keeping(all, kept).back().at + 0.5F > room) kept.erase(preferred);
    }
  }
  return keeping(all, kept);
}

std::vector<NodeId> sideInputs(const MapView& view, NodeId node) {
  const NodeInfo& info = view.run.info(node);
  if (view.run.names().isLevel(node) && info.level != 1 && !view.run.stepAt(node)) return {};
  std::vector<NodeId> inputs = view.wiring.inputsOf(node);
  if (info.level > 0 && !info.inputs.empty()) std::erase(inputs, info.inputs.back());
  return inputs;
}

std::vector<MapCell> mapCells(const MapView& view, const std::vector<MapRow>& rows, MapGrid grid) {
  // First place the boxes without regard to which machine is now working, so that they stay still from step to step. If
  // that machine gets no box, start again, and first place the machines on the path from the top machine down to it.
  CellPlacer placer(view, rows, grid);
  placer.placeRest();
  if (placer.knows(view.atWork)) return placer.cells;
  CellPlacer again(view, rows, grid);
  for (const NodeId node : view.wiring.pathTo(view.atWork)) again.place(node, true);
  again.placeRest();
  return again.cells;
}

}  // namespace cfscope
