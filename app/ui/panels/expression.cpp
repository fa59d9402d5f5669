// The tree of machines, the tower's profile, and the choice of schedule.
#include "model/text/numbers.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kTitleLine = 22;
constexpr float kDetailLine = 17;
constexpr float kRowGap = 6;

/// With room, a level's three lines of detail go beside its title and on one line.
bool isWide(const Box& box) { return box.w > 320; }

float heightOf(const TreeRow& row, bool wide) {
  return kTitleLine + (row.isLevel && !wide ? 3.F : 1.F) * kDetailLine + 10;
}

void drawRow(Frame& frame, size_t index, Box box) {
  const TreeRow row = frame.views.tree()[index];
  TreeRowText text = frame.views.rowText(index);
  const bool wide = isWide(box);
  const Playback& run = frame.run();
  const NodeInfo& info = run.info(row.node);
  const Ink ink = text.title.pieces.front().ink;
  box.cutLeft(static_cast<float>(std::min(row.depth, 4)) * 9);
  frame.canvas.fill(box, {ink, kWash * 0.7F}, kRadius - 2);
  if (row.node == run.node()) frame.canvas.outline(box.inset(1, 1), {ink}, kRadius - 2, 2);
  const bool lit = frame.pointing.lit && *frame.pointing.lit < run.stepCount(run.node()) && row.reader == run.node() &&
                   row.side && sideOf(run.event(run.node(), *frame.pointing.lit).op) == row.side;
  if (lit) frame.canvas.outline(box, {Ink::Text}, kRadius - 2, 2);

  Box inner = box.inset(9, 5);
  std::string spoken = text.title.plain();
  for (const RichText& line : text.lines) spoken += ", " + line.plain();
  const Type detail{wide ? 14.F : 13.F, Ink::Muted};
  Box title = inner.cutTop(kTitleLine);
  if (wide && row.isLevel) {
    frame.canvas.fitted(title.cutRight(title.w * 0.45F), text.lines[2], detail, Align::Right, 11);
    text.lines = {text.lines[0] + ",   " + text.lines[1]};
  }
  frame.canvas.fitted(title, text.title, kControl, Align::Left, 13);
  for (const RichText& line : text.lines) frame.canvas.fitted(inner.cutTop(kDetailLine), line, detail, Align::Left, 11);
  if (frame.pointing.at(frame.canvas.visiblePart(box), std::nullopt)) {
    frame.pointing.tip = !info.alone.empty() ? "Open the machine of " + info.label
                         : row.isLevel       ? "↓ is the width asked from above, ↑ the width passed up"
                                             : info.reduction;
  }
  const bool selectable = !info.alone.empty() || run.stepCount(row.node) > 0;
  const Button button = Button(spoken, Button::Look::Unseen).on(row.node == run.node()).enabledIf(selectable);
  if (frame.widgets.button("machine-" + std::to_string(index), box, button)) frame.viewer.choose(row.node);
}

/// One column a level: how many bits were asked of it as a line, and how many it has given as a bar.
void drawProfile(Frame& frame, Box box, const TowerProfile& tower) {
  frame.canvas.fitted(box.cutTop(16), "Bits known at each of " + countOf(tower.levels.size(), "level"),
                      {12, Ink::Muted});
  const float pitch = std::min(box.w / static_cast<float>(tower.levels.size()), 22.F);
  std::vector<Point> asked;
  Box rest = box;
  for (const TowerProfile::Level& level : tower.levels) {
    const Box column = rest.cutLeft(pitch);
    const bool selected = level.node == frame.run().node();
    const float height = std::max(box.h * level.known / tower.most, 1.5F);
    if (selected) frame.canvas.fill({column.x - 1, column.y, column.w + 2, column.h}, {Ink::Text, 0.25F}, 0);
    frame.canvas.fill({column.x, box.bottom() - height, pitch > 4 ? pitch - 1.5F : pitch, height},
                      {Ink::Bound, selected ? 1 : 0.5F}, 0);
    asked.push_back({column.centre().x, box.bottom() - box.h * level.asked / tower.most});
    if (!selected && frame.widgets.held(box) && frame.pointing.at(column, std::nullopt)) {
      frame.viewer.choose(level.node);
    }
  }
  frame.canvas.polyline(asked, {Ink::Text}, 1.5F);
  if (frame.pointing.at(box, std::nullopt)) {
    frame.pointing.tip = "The line is what was asked of each level. Click a level to open it.";
  }
}

void drawSchedules(Frame& frame, Box box) {
  const float width = (box.w - 6) / 2;
  Box caption = box.cutBottom(15);
  Box counts = box.cutBottom(17, 2);
  size_t terms = StepCount::kTermsCounted;
  for (const auto& [schedule, name] : {std::pair{Schedule::Width, "By width"}, {Schedule::Lockstep, "Lockstep"}}) {
    const StepCount* count = frame.viewer.survey().stepCount(schedule);
    const std::string text =
        count == nullptr ? "…" : withCommas(count->top) + " / " + withCommas(count->all) + (count->cutShort ? "+" : "");
    if (count != nullptr && schedule == Schedule::Width) terms = count->terms;
    frame.canvas.fitted(counts.cutLeft(width, 6), text, {13}, Align::Centre, 10);
    const bool chosen = frame.run().options().schedule == schedule;
    const Button button = Button(name).on(chosen).sized(14).called(std::string(name) + ": " + text +
                                                                   " steps of the top machine and of all");
    if (frame.widgets.button(name, box.cutLeft(width, 6), button) && !chosen) frame.viewer.stage.reschedule(schedule);
  }
  frame.canvas.fitted(caption,
                      "steps, top / all, to " + (terms < StepCount::kTermsCounted ? "the end" : countOf(terms, "term")),
                      {12, Ink::Muted}, Align::Centre, 10);
}

void drawRows(Frame& frame, const Box& box) {
  const std::vector<TreeRow> rows = frame.views.tree();
  // Choosing a machine changes the rows, so the rest wait for the next frame.
  const Viewer::Revision before = frame.viewer.revision();
  float total = 0;
  bool revealed = false;
  for (const TreeRow& row : rows) {
    if (frame.moved && row.node == frame.run().node() && !std::exchange(revealed, true)) {
      const float context = std::clamp((box.h - heightOf(row, isWide(box))) / 2, 0.F, 60.F);
      frame.widgets.reveal("tree", total - context, total + heightOf(row, isWide(box)) + context, box.h);
    }
    total += heightOf(row, isWide(box)) + kRowGap;
  }
  Box content = frame.widgets.beginScroll("tree", box, total - kRowGap);
  for (size_t i = 0; i < rows.size() && frame.viewer.revision() == before; ++i) {
    const Box slot = content.cutTop(heightOf(rows[i], isWide(box)), kRowGap);
    // One row beyond the edge, for the keyboard to move on to.
    if (slot.bottom() > box.y - kRowGap - 1 && slot.y < box.bottom() + kRowGap + 1) drawRow(frame, i, slot);
  }
  frame.widgets.endScroll();
}

}  // namespace

void drawExpressionPanel(Frame& frame, Box box) {
  Stage& stage = frame.viewer.stage;
  const float buttonHeight = frame.compact ? kButtonHeight : 32;
  if (!stage.hasOpened()) {
    if (!frame.viewer.presenting()) frame.canvas.fitted(box.cutTop(24, 2), titleOf(Panel::Expression), kCaption);
  } else if (frame.widgets.button("close-opened", box.cutTop(buttonHeight, 6),
                                  Button("‹ " + elide(stage.wholeRun().expression().reading(), 20)).sized(14))) {
    stage.closeOpened();
  }
  const std::vector<TreeRow>& rows = frame.views.tree();
  const bool nested = std::any_of(
      rows.begin(), rows.end(), [&](const TreeRow& row) { return row.node != 0 && !frame.run().info(row.node).plain; });
  const bool roomy = box.h > 250;
  if (nested && roomy && !frame.viewer.embedded()) drawSchedules(frame, box.cutBottom(buttonHeight + 34, 6));
  if (const TowerProfile tower = frame.views.tower(); tower.levels.size() > 2 && box.h > 170) {
    drawProfile(frame, box.cutTop(46, 6), tower);
  }
  drawRows(frame, box);
}

}  // namespace cfscope
