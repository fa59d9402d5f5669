// The Map panel, which draws each machine as a box with wires from its inputs. The boxes stand in a main column on the
// right and in a grid to its left: see map_layout.h.
#include "model/figure/tower_figure.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

/// The fraction of the panel's height that the formulas above the boxes may take, and the fraction of a box's height
/// that its title takes, for a box left of the main column.
constexpr float kHeadingShare = 0.3F;
constexpr float kTitleShare = 0.55F;
constexpr float kUnbuiltOpacity = 0.7F;

// The lengths below are in ems.
constexpr float kMapAcross = 40;
constexpr float kTowerAcross = 31;
constexpr float kMapDown = 16;
constexpr float kHeightForHeading = 13;
constexpr float kLeastHeading = 2.5F;
constexpr float kUsualHeading = 4.6F;
constexpr float kRowHeight = 1.6F;
constexpr float kTightestRows = 2.25F;
constexpr float kLoosestRows = 2.75F;
constexpr float kCellHeight = 2.55F;
constexpr float kTightestCells = 3.25F;
constexpr float kLoosestCells = 1.2F * kTightestCells;
constexpr float kCellWidth = 8.4F;
constexpr float kWidestCell = 1.7F * kCellWidth;
constexpr float kCellMargin = 0.12F;
constexpr float kGutter = 1.9F;
constexpr float kBoxPadding = 0.5F;
constexpr float kArrowHead = 0.42F;
/// The space above the Map's rows, for the headings of the table of bounds beside them, and the space below the rows,
/// for the dotted line that shows that a tower goes on.
constexpr float kHeadroom = 1.15F;
constexpr float kFootroom = 0.35F;
constexpr float kCellGap = 0.7F;
constexpr float kTableGap = 0.8F;
constexpr float kFrameCorner = 0.4F;
/// Rows that do not fit are replaced by a vertical dotted line. It extends this far above and below its row's middle.
constexpr float kFoldAbove = 0.7F;
constexpr float kFoldBelow = 0.9F;
/// A box that stands for several machines has a second outline behind it, shifted right and down by this much.
constexpr float kStackOffset = 0.22F;
constexpr float kIdleWire = 0.085F;
constexpr float kBusyWire = 0.15F;
/// A wire bends at kWireClearance from a box. When two wires enter the same side of a box, each is kEntryOffset from
/// the middle of that side.
constexpr float kWireClearance = 0.7F;
constexpr float kEntryOffset = 0.35F;
constexpr float kLongestStraightWire = 1.5F;
constexpr float kFirstLane = 0.45F;
constexpr float kLanePitch = 0.25F;
/// The size of the clickable square halfway along a wire.
constexpr float kWireHandle = 1.6F;
/// The size of the marker that moves along a wire: a rounded box that holds a term, or a dot for a bound or a request.
constexpr float kMarkerSize = 1.3F;
constexpr float kBoundParcel = 0.8F;

/// Returns the point that lies the fraction `share` of the way along the path.
Point along(const std::vector<Point>& path, float share) {
  const auto length = [&](size_t i) { return std::hypot(path[i].x - path[i - 1].x, path[i].y - path[i - 1].y); };
  float left = 0;
  for (size_t i = 1; i < path.size(); ++i) left += share * length(i);
  for (size_t i = 1; i < path.size(); left -= length(i++)) {
    if (left >= length(i)) continue;
    return {mix(path[i - 1].x, path[i].x, left / length(i)), mix(path[i - 1].y, path[i].y, left / length(i))};
  }
  return path.back();
}

/// Returns true if the whole Map is one tower with no other inputs. Nothing then stands to the left of the main column,
/// so the font can be larger.
bool readsOnlyLevels(const MapView& view) { return view.towerAt == 0U && sideInputs(view, 0).empty(); }

/// Returns the height that the Map asks for. A few machines with no tower need neither a heading nor many rows.
float emsDown(const MapView& view) {
  constexpr size_t kFewMachines = 6;
  constexpr float kFewRowsDown = 11.5F;
  return !view.towerAt && view.run.nodeCount() <= kFewMachines ? kFewRowsDown : kMapDown;
}

class MapFigure {
 public:
  MapFigure(Drawing& drawing, const MapView& view, Box box)
      : drawing_(drawing),
        canvas_(drawing.canvas),
        view_(view),
        run_(view.run),
        em_(drawing.typeSize(
            std::min(box.h / emsDown(view), box.w / (readsOnlyLevels(view) ? kTowerAcross : kMapAcross)), 14, 22)) {
    const float rowsWanted =
        static_cast<float>(view.towerAt ? std::min<size_t>(*view.towerAt, 3) + 3 : 2) * kTightestRows + kHeadroom +
        kFootroom;
    const float least = box.h > kHeightForHeading * em_ ? kLeastHeading * em_ : 0;
    const float most = std::max(kUsualHeading * em_, kHeadingShare * box.h);
    drawTowerHeading(drawing, view, box, em_, std::clamp(box.h - rowsWanted * em_, least, most));
    box.cutTop(kHeadroom * em_);
    box.cutBottom(kFootroom * em_);
    rows_ = mapRows(view, box.h / (kTightestRows * em_));
    // Space the rows by how many could fit, rather than how many there are, so that they stay still while the tower
    // grows.
    pitch_ = std::clamp(box.h / std::max(std::floor(box.h / (kTightestRows * em_)), rows_.back().at + 0.5F),
                        kTightestRows * em_, kLoosestRows * em_);
    divide(box);
  }

  void draw() {
    for (const auto& [reader, place] : places_) {
      for (const NodeId input : sideInputs(view_, reader)) {
        if (places_.count(input) != 0) wires_.push_back({input, reader, route(input, reader)});
      }
    }
    std::vector<BoundRow> bounds;
    for (size_t i = 0; i < rows_.size(); ++i) {
      drawRow(i);
      const MapRow& row = rows_[i];
      if (row.node && (row.level <= 1 || run_.stepAt(*row.node) || view_.waiting.count(*row.node) != 0)) {
        bounds.push_back({*row.node, boxOf(row).centre().y, row.level > 0});
      }
    }
    for (const MapCell& cell : cells_) drawCell(cell.node);
    drawBounds(drawing_, view_, bounds, table_, em_);
    // Wires overlap in places, so those in use are drawn last, on top.
    std::stable_sort(wires_.begin(), wires_.end(), [&](const Route& a, const Route& b) { return useOf(a) < useOf(b); });
    for (const Route& wire : wires_) drawWire(wire);
  }

 private:
  struct Placed {
    Box box;
    int column = 0;
    int row = 0;
  };
  /// A wire, with the points of its path from the input to the machine that reads it.
  struct Route {
    NodeId input = 0;
    NodeId reader = 0;
    std::vector<Point> path;
  };
  enum class Use { Idle, Waiting, Carrying };

  /// Divides the width, from left to right, among the grid of input boxes, the main column of machines and the table of
  /// their bounds. Then gives every box its position.
  void divide(Box box) {
    float widest = 8 * em_;
    for (const MapRow& row : rows_) widest = std::max(widest, Typeset(canvas_, titleOf(row), {em_}).extent().width);
    // Round the width up to a multiple of 2 ems, so that it does not change every time a number gains a digit.
    float mainWidth = std::min(std::ceil(widest / (2 * em_)) * 2 + 2 * kBoxPadding, 19.F) * em_;
    const int cellRows = std::max(static_cast<int>((box.h + kCellGap * em_) / (kTightestCells * em_)), 1);
    cellPitch_ = std::min((box.h + kCellGap * em_) / static_cast<float>(cellRows), kLoosestCells * em_);
    const float tableEms = box.w > kMapAcross * em_ ? 12 : 7;
    const float tableWidth = view_.towerAt ? tableEms * em_ : 0;
    const int mostColumns =
        std::max(static_cast<int>((box.w - mainWidth - tableWidth) / ((kCellWidth + kGutter) * em_)), 1);
    cells_ = mapCells(view_, rows_, {mostColumns, cellRows, pitch_ / cellPitch_});
    for (const MapRow& row : rows_) {
      if (row.node) places_[*row.node] = {};
    }
    std::map<int, float> widths;
    for (const MapCell& cell : cells_) {
      places_[cell.node] = {};
      widths[cell.column] = kCellWidth * em_;
    }
    const auto count = static_cast<float>(std::max<size_t>(widths.size(), 1));
    const float widestCell =
        std::clamp((box.w - mainWidth - tableWidth) / (count * em_) - kGutter, kCellWidth - 2, kWidestCell) * em_;
    for (const MapCell& cell : cells_) {
      const float wanted = Typeset(canvas_, cellTitleOf(cell.node), {em_}).extent().width + 2 * kBoxPadding * em_ + 1;
      widths[cell.column] = std::min(std::max(widths[cell.column], wanted), widestCell);
    }
    std::map<int, Box> strips;
    for (auto width = widths.rbegin(); width != widths.rend(); ++width) {
      strips[width->first] = box.cutLeft(width->second, kGutter * em_);
    }
    main_ = box.cutLeft(std::min(mainWidth, box.w), kTableGap * em_);
    table_ = box;
    if (!view_.towerAt) table_.w = std::min(table_.w, 19 * em_);

    for (const MapRow& row : rows_) {
      if (row.node) places_[*row.node] = {boxOf(row), 0, 0};
    }
    for (const MapCell& cell : cells_) {
      const float top = main_.y + (pitch_ - kCellHeight * em_) / 2 + static_cast<float>(cell.row) * cellPitch_;
      const Box& strip = strips[cell.column];
      places_[cell.node] = {{strip.x, top, strip.w, kCellHeight * em_}, cell.column, cell.row};
    }
  }

  Box boxOf(const MapRow& row) const {
    return Box::around({main_.centre().x, main_.y + row.at * pitch_}, main_.w, kRowHeight * em_);
  }
  bool unbuilt(const MapRow& row) const { return row.level > 1 && !(row.node && run_.stepAt(*row.node)); }

  Math titleOf(const MapRow& row) const {
    if (row.folded > 0) return {};
    if (row.node && !unbuilt(row)) return view_.box(*row.node).title;
    const NodeId first = view_.column.at(view_.towerAt.value_or(0));
    const SeriesMath series(run_, first, Letters::Named);
    // A level that is not built yet normally shows the series' formula, such as y₂ = 1 + t·y₃/2. But if the argument t
    // is an exact number, the real level will have it multiplied into its matrix and will not read it as an input. The
    // formula would then mislead, so the level only says "not built yet".
    const bool asShown =
        row.level <= series.size() && run_.info(first).firstLevels[0].inputs() == run_.info(first).inputs.size();
    if (!asShown || (!places_.empty() && hidesInputs(first))) {
      return mathOf(series.name(row.level)) + Math(" not built yet", ColourRole::Muted);
    }
    return equation(series.name(row.level), series.level(row.level));
  }

  /// Returns the formula in a node's box. It normally calls the inputs by their letters. If an input has no box on the
  /// Map, its letter would mean nothing, so the formula writes out what the letter stands for.
  const Math& titleOf(NodeId node) const {
    return hidesInputs(node) ? view_.box(node).shortTitle : view_.box(node).title;
  }

  /// Returns the formula in a box left of the main column. There a whole tower gets just one box, so its formula says
  /// what the tower computes, without mentioning the next level.
  const Math& cellTitleOf(NodeId node) const {
    return run_.info(node).level == 1 ? view_.box(node).valueTitle : titleOf(node);
  }

  /// Returns true if some input of the node has no box on the Map.
  bool hidesInputs(NodeId node) const {
    const std::vector<NodeId> inputs = sideInputs(view_, node);
    return std::any_of(inputs.begin(), inputs.end(), [&](NodeId input) { return places_.count(input) == 0; });
  }

  /// Returns the path of the wire from `input` to `reader`. It keeps to the gaps between boxes. Wires from neighbouring
  /// rows run at different x positions in a gap, so that they do not overlap.
  std::vector<Point> route(NodeId input, NodeId reader) const {
    const Placed& from = places_.at(input);
    const Placed& to = places_.at(reader);
    const float gap = from.box.y - to.box.bottom();
    if (from.column == to.column && gap > 0 && gap < kLongestStraightWire * em_) {
      return {{from.box.centre().x, from.box.y}, {from.box.centre().x, to.box.bottom()}};
    }
    if (from.column == to.column && from.column > 0 && from.row + 1 == to.row) {
      return {{from.box.centre().x, from.box.bottom()}, {from.box.centre().x, to.box.y}};
    }
    const float entry = entryOf(input, reader);
    if (from.column != to.column) return routeAcross(from, to, entry);
    // The boxes are in the same column but not adjacent. Go round the side, and enter a little below any other wire.
    const float edge = from.column == 0 ? from.box.x : from.box.right();
    const float x = edge + (from.column == 0 ? -kWireClearance : kWireClearance) * em_;
    const float y = entry + kEntryOffset * em_;
    return {{edge, from.box.centre().y}, {x, from.box.centre().y}, {x, y}, {edge, y}};
  }

  /// Returns the y coordinate at which a wire enters its reader. If both inputs come from the left, the upper one
  /// enters higher, so that the wires do not cross.
  float entryOf(NodeId input, NodeId reader) const {
    const Placed& to = places_.at(reader);
    const std::vector<NodeId> inputs = sideInputs(view_, reader);
    const auto isBeside = [&](NodeId node) { return places_.count(node) != 0 && places_.at(node).column > to.column; };
    if (inputs.size() != 2 || !std::all_of(inputs.begin(), inputs.end(), isBeside)) return to.box.centre().y;
    const bool upper = places_.at(input).box.y <= places_.at(inputs[inputs[0] == input ? 1 : 0]).box.y;
    return to.box.centre().y + (upper ? -kEntryOffset : kEntryOffset) * em_;
  }

  std::vector<Point> routeAcross(const Placed& from, const Placed& to, float entry) const {
    const float lane = (kFirstLane + kLanePitch * static_cast<float>((from.row + 1) % 3)) * em_;
    const float way = from.column > to.column ? 1 : -1;
    const Point start{way > 0 ? from.box.right() : from.box.x, from.box.centre().y};
    const Point end{way > 0 ? to.box.x : to.box.right(), entry};
    if (std::abs(from.column - to.column) == 1) {
      if (std::abs(entry - start.y) < from.box.h / 2 - kCorner * em_) return {{start.x, entry}, end};
      return {start, {start.x + way * lane, start.y}, {start.x + way * lane, entry}, end};
    }
    const float between = start.y + (entry > start.y || from.row == 0 ? 1.F : -1.F) * cellPitch_ / 2;
    const float last = end.x - way * kWireClearance * em_;
    return {start, {start.x + way * lane, start.y}, {start.x + way * lane, between}, {last, between}, {last, entry},
            end};
  }

  Use useOf(const Route& wire) const {
    if (view_.traffic && view_.traffic->input == wire.input && view_.traffic->reader == wire.reader) {
      return Use::Carrying;
    }
    const auto request = view_.waiting.find(wire.input);
    return request != view_.waiting.end() && request->second.first == wire.reader ? Use::Waiting : Use::Idle;
  }

  void drawWire(Route wire) {
    constexpr float kFeedingHead = 1.3F * kArrowHead;
    constexpr float kCarryingWeight = 1.5F;
    const Use use = useOf(wire);
    const Traffic traffic = view_.traffic.value_or(Traffic());
    const bool down = use == Use::Waiting || (use == Use::Carrying && traffic.down);
    ColourRole colour = traffic.term.empty() ? ColourRole::Bound : ColourRole::Output;
    if (use == Use::Idle) colour = colourRoleOf(run_, wire.input);
    if (down) colour = ColourRole::Text;
    // A request is drawn as an arrow from the reader to the input. In the main column an input is always below its
    // reader, but elsewhere only the arrowhead shows which is which. So there, also draw the arrow towards the reader.
    if (down && places_.at(wire.input).column > 0) {
      canvas_.arrow(wire.path, {colourRoleOf(run_, wire.input)}, kIdleWire * em_, kFeedingHead * em_);
    }
    const Box handle = Box::around(along(wire.path, 0.5F), kWireHandle * em_, kWireHandle * em_);
    drawing_.hotspots.insert(
        drawing_.hotspots.begin(),
        {wire.input, handle, "The stream from " + nameOf(run_, wire.input) + " to " + nameOf(run_, wire.reader), false,
         wire.reader});
    if (drawing_.pointing.at(handle, std::nullopt)) drawing_.pointing.tip = "List what this wire has carried";
    if (view_.listed == Wire{wire.input, wire.reader}) {
      canvas_.polyline(wire.path, {ColourRole::Bound, 2 * kWash}, kWireHandle * em_ / 2);
    }
    if (down) std::reverse(wire.path.begin(), wire.path.end());
    const float weight = use == Use::Carrying ? kCarryingWeight : 1;
    canvas_.arrow(wire.path, {colour}, (use == Use::Idle ? kIdleWire : kBusyWire) * weight * em_,
                  weight * kArrowHead * em_);
    if (use != Use::Carrying || drawing_.progress >= 1) return;
    const Point at = along(wire.path, drawing_.progress);
    const float width =
        std::max(canvas_.width(traffic.term, {em_, colour, true}) + 2 * kCorner * em_, kMarkerSize * em_);
    if (!traffic.term.empty()) {
      return canvas_.chip(Box::around(at, width, kMarkerSize * em_), traffic.term, em_, colour, true, false);
    }
    canvas_.fill(Box::around(at, kBoundParcel * em_, kBoundParcel * em_), {colour}, em_);
  }

  /// Draws a node's box and makes it clickable. `stacked` adds a second outline behind it, to show that it stands for
  /// further machines.
  void drawFrame(NodeId node, const Box& box, bool stacked) {
    const MapBox& about = view_.box(node);
    const float radius = kFrameCorner * em_;
    if (stacked) {
      canvas_.outline({box.x + kStackOffset * em_, box.y + kStackOffset * em_, box.w, box.h}, {about.colour, kFaint},
                      radius, kThinLine);
    }
    canvas_.fill(box, {ColourRole::Panel}, radius);
    canvas_.fill(box, {node == view_.atWork ? ColourRole::Bound : about.colour, about.started ? kWash : kWash / 2},
                 radius);
    if (node == view_.atWork) {
      canvas_.outline(box, {ColourRole::Bound}, radius, kBusyWire * em_);
    } else if (node == run_.node() || stacked || view_.waiting.count(node) != 0) {
      canvas_.outline(box, {about.colour, node == run_.node() ? 1 : kFaint}, radius, kThinLine);
    }

    // If this box is an input of the selected machine, highlight it while the pointer is over a step that read from it,
    // in any panel. Conversely, pointing at this box highlights the latest such step.
    Pointing& pointing = drawing_.pointing;
    const std::vector<NodeId>& inputs = run_.info(run_.node()).inputs;
    const auto reads = [&](size_t step) {
      const auto side = step < run_.stepCount(run_.node()) ? sideOf(run_.event(run_.node(), step).op) : std::nullopt;
      return side && *side < inputs.size() && inputs[*side] == node;
    };
    if (pointing.lit && reads(*pointing.lit)) canvas_.outline(box.inset(-2, -2), {ColourRole::Text}, radius + 2, 2);
    if (pointing.at(box, std::nullopt)) {
      for (size_t step = run_.step(); step > 0 && step + 64 > run_.step() && !pointing.step; --step) {
        if (reads(step)) pointing.step = step;
      }
      const NodeInfo& info = run_.info(node);
      pointing.tip = info.alone.empty() ? about.spoken : "Open the machine of " + info.label;
      addSentence(pointing.tip, info.rule);
    }
    drawing_.hotspots.push_back({node, box, about.spoken, view_.wiring.folded(node)});
  }

  void write(const Math& title, const Box& box, float opacity) {
    drawing_.note(title);
    Typeset::fitted(canvas_, title, {em_, ColourRole::Text, false, opacity}, {box.w - 2 * kBoxPadding * em_, 2 * box.h},
                    11)
        .draw(box.inset(kBoxPadding * em_, 0));
  }

  void drawRow(size_t index) {
    const MapRow& row = rows_[index];
    const Box box = boxOf(row);
    const float x = box.centre().x;
    if (row.folded > 0) {
      canvas_.dashed({x, box.centre().y - kFoldAbove * em_}, {x, box.centre().y + kFoldBelow * em_},
                     {ColourRole::Muted}, 2);
      const std::string count = withCommas(row.folded) + " more";
      return canvas_.firstThatFits({x + kBoxPadding * em_, box.y, box.w / 2, box.h}, {count, withCommas(row.folded)},
                                   {kLabelScale * em_, ColourRole::Muted});
    }
    const bool last = index + 1 == rows_.size();
    const bool foldBelow = !last && rows_[index + 1].folded > 0;
    const bool awaited = row.node && view_.waiting.count(*row.node) != 0;
    if (row.node && !unbuilt(row)) {
      const bool hides = hidesInputs(*row.node) || view_.wiring.folded(*row.node);
      drawFrame(*row.node, box, hides);
      write(foldBelow && row.level == 0 ? view_.box(*row.node).shortTitle : titleOf(*row.node), box, 1);
    } else {
      if (awaited) canvas_.fill(box, {ColourRole::Bound, kWash}, 0);
      canvas_.dashedOutline(box, {awaited ? ColourRole::Bound : ColourRole::Muted, awaited ? 1 : kFaint});
      write(titleOf(row), box, awaited ? 1 : kUnbuiltOpacity);
    }
    if (last && row.level == 0 && row.node == view_.column.back()) return;
    if (foldBelow) return;
    const Point below{x, box.y + pitch_};
    const MapRow next = last ? MapRow() : rows_[index + 1];
    if (!row.node || !next.node || (unbuilt(next) && view_.waiting.count(*next.node) == 0)) {
      canvas_.dashed({x, box.bottom() + 2}, {x, below.y + 3}, {ColourRole::Muted}, 2);
    } else if (next.level > 1) {
      wires_.push_back({*next.node, *row.node, {below, {x, box.bottom()}}});
    }
  }

  void drawCell(NodeId node) {
    const MapBox& about = view_.box(node);
    Box box = places_.at(node).box;
    const bool tower = run_.info(node).level > 0;
    const bool hides = hidesInputs(node);
    drawFrame(node, box, tower || hides || view_.wiring.folded(node));
    box = box.inset(0, kCellMargin * em_);
    write(cellTitleOf(node), box.cutTop(box.h * kTitleShare), 1);
    std::vector<RichText> notes = about.notes;
    if (!about.started && view_.wiring.folded(node)) notes = {countOf(view_.wiring.chainLength(node), "product")};
    if (!about.started && tower) notes = {"a tower"};
    canvas_.firstThatFits(box.inset(kBoxPadding * em_, 0), notes, {kLabelScale * em_, ColourRole::Muted});
  }

  Drawing& drawing_;
  Canvas& canvas_;
  const MapView& view_;
  const RunLog& run_;
  float em_;
  float pitch_ = 0;
  float cellPitch_ = 0;
  Box main_;
  Box table_;
  std::vector<MapRow> rows_;
  std::vector<MapCell> cells_;
  std::map<NodeId, Placed> places_;
  std::vector<Route> wires_;
};

}  // namespace

Picture mapPicture(const RunLog& run, const Scene& scene) {
  constexpr size_t kMostRowsExported = 16;
  constexpr MapGrid kGridExported{.columns = 3, .rows = 8, .rowHeight = 0.7F};
  constexpr float kRowsPerCell = 1.5F;
  const auto view = std::make_shared<MapView>(run, scene.openChains, scene.following);
  view->withholdsValues = scene.predicting;
  view->listed = scene.wire;
  const std::vector<MapRow> rows = mapRows(*view, kMostRowsExported);
  const auto cells = static_cast<float>(mapCells(*view, rows, kGridExported).size());
  const float height = std::max(rows.back().at + 1, std::min(kRowsPerCell * cells, 10.F));
  return {[view](Drawing& drawing, Box box) { MapFigure(drawing, *view, box).draw(); },
          {cells > 6 ? 1500.F : 1100.F, 130 + 48 * height},
          spokenHeading(*view) + "At work: " + nameOf(run, view->atWork) + ".",
          run.termsOnly() ? std::vector<RichText>{"Map: requests go down, and only terms come up", "Map"}
                          : std::vector<RichText>()};
}

}  // namespace cfscope
