// Where everything goes, for a hall, a desk, a phone or an iframe.
#include "ui/frame.h"

#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void drawPanel(Frame& frame, Panel panel, const Box& box) {
  const Box inner = drawCard(frame.canvas, box, frame.compact || frame.viewer.display.presenting() ? 10 : kPadding);
  frame.canvas.clip(box);
  if (panel == kGrid) {
    drawGridPanel(frame, inner);
  } else if (panel == kConvergents) {
    drawConvergentsPanel(frame, inner);
  } else {
    drawCaptionedPicture(frame, panel, inner);
  }
  frame.canvas.unclip();
}

/// Panels that share one column of the screen, or one row if it is upright.
struct PanelGroup {
  Panels panels;
  float weight = 1;
};

/// The Map, the Grid, the Narrowing and the Convergents each have a column. Among three or four panels the others share
/// one.
std::vector<PanelGroup> groupsOf(const Frame& frame, const Panels& panels) {
  constexpr float kMapWeight = 1.5F;
  constexpr float kSideWeight = 0.6F;
  constexpr float kSingleWeight = 0.75F;
  constexpr float kSharedWeight = 0.8F;
  // Euclid's grid is only two columns wide.
  const bool euclid = frame.run().expression().rational().has_value();
  std::vector<PanelGroup> groups;
  std::optional<size_t> shared;
  for (const PanelKind& kind : panelKinds()) {
    if (!has(panels, kind.name)) continue;
    if (kind.name == kMap) {
      groups.push_back({{kMap}, kMapWeight});
    } else if (kind.name == kGrid || kind.name == kNarrowing || kind.name == kConvergents || panels.size() <= 2) {
      groups.push_back({{kind.name}, kind.name == kGrid && euclid ? kSideWeight : 1});
    } else if (shared && groups[*shared].panels.size() < 2) {
      groups[*shared].panels.push_back(kind.name);
      groups[*shared].weight = std::max(groups[*shared].weight, kSharedWeight);
    } else {
      shared = groups.size();
      groups.push_back({{kind.name}, kind.name == kFraction ? kSideWeight : kSingleWeight});
    }
  }
  return groups;
}

void drawGroups(Frame& frame, const std::vector<PanelGroup>& groups, Box box, bool upright) {
  const auto cut = [](Box& from, float share, size_t parts, bool down, const Box& whole) {
    const float size = share * ((down ? whole.h : whole.w) - static_cast<float>(parts - 1) * kGap);
    return down ? from.cutTop(size, kGap) : from.cutLeft(size, kGap);
  };
  float total = 0;
  for (const PanelGroup& group : groups) total += group.weight;
  const Box all = box;
  for (const PanelGroup& group : groups) {
    const Box strip = cut(box, group.weight / total, groups.size(), upright, all);
    Box rest = strip;
    const size_t count = group.panels.size();
    for (const Panel panel : group.panels) {
      drawPanel(frame, panel, cut(rest, 1.F / static_cast<float>(count), count, !upright, strip));
    }
  }
}

/// One panel at a time, under a row of tabs.
void drawTabbed(Frame& frame, const Panels& panels, Box box) {
  Panel& tab = frame.viewer.display.tab;
  Panel shown = tab;
  for (const Panel choice : {kMap, kGrid, panels.front()}) {
    if (!has(panels, shown)) shown = choice;
  }
  const bool beside = box.w > 2 * box.h && box.h < 300;
  if (panels.size() > 1) {
    Box tabs = beside ? box.cutLeft(110, 6) : box.cutTop(kButtonHeight, 6);
    const auto count = static_cast<float>(panels.size());
    const float size = ((beside ? tabs.h : tabs.w) - (count - 1) * 4) / count;
    for (const Panel panel : panels) {
      const Box slot = beside ? tabs.cutTop(size, 4) : tabs.cutLeft(size, 4);
      if (frame.widgets.button("tab-" + std::string(panel), slot,
                               Button(kindOf(panel).title).on(panel == shown).sized(14))) {
        tab = panel;
      }
    }
  }
  drawPanel(frame, shown, box);
}

void drawPanels(Frame& frame, Box box) {
  // The least room for panels side by side, and for panels one above another.
  constexpr float kWidthForPair = 640;
  constexpr float kWidthForPairWithMap = 780;
  constexpr float kWidthForThree = 900;
  constexpr float kHeightForStack = 480;
  constexpr float kGridBesideWelcome = 0.43F;
  constexpr float kUprightShape = 0.75F;
  const Panels panels = frame.viewer.panels();
  if (frame.viewer.newcomer()) {
    if (box.w >= kWidthForThree) drawPanel(frame, kGrid, box.cutRight(kGridBesideWelcome * box.w, kGap));
    return drawWelcome(frame, box);
  }
  const bool pairFits = panels.size() <= 2 && box.w >= (has(panels, kMap) ? kWidthForPairWithMap : kWidthForPair);
  const bool crowded = panels.size() > 2 && box.w < kWidthForThree;
  const bool low = box.h < kHeightForStack;
  if (((frame.compact || (panels.size() == 2 && low)) && !pairFits) || (crowded && low)) {
    return drawTabbed(frame, panels, box);
  }
  drawGroups(frame, groupsOf(frame, panels), box, crowded || box.h > kUprightShape * box.w);
}

/// The menus, any fault, the result and the names of the panels. Each cuts its room from the box.
void drawTop(Frame& frame, Box& box, float gap) {
  const Viewer& viewer = frame.viewer;
  const bool hasMenus = !viewer.display.presenting() && !viewer.embedding.on;
  if (hasMenus) drawHeader(frame, box.cutTop(frame.compact ? 52 : 54));
  box = box.inset(frame.compact || viewer.display.presenting() ? gap : kPadding, gap);
  if (const float height = faultHeight(frame, box.w); height > 0) drawFault(frame, box.cutTop(height, gap));
  const Box result = box.cutTop(resultHeight(frame, box.w), gap);
  const bool ahead = viewer.document.compiling() || (frame.widgets.typing() && !frame.widgets.covered);
  if (const auto& preview = frame.viewer.document.preview(); preview && ahead) {
    drawPreview(frame, *preview, result);
  } else {
    drawResult(frame, result);
  }
  if (!frame.compact && hasMenus) {
    box.cutTop(2 - gap);
    drawPanelBar(frame, box.cutTop(26, 2));
  }
}

/// The panels, and under them the lesson, the narration and the buttons.
void drawRun(Frame& frame, Box box, float gap) {
  const Viewer& viewer = frame.viewer;
  const Box transport = box.cutBottom(transportHeight(frame, box.w), gap);
  float words = lessonHeight(frame, box.w);
  float told = narrationHeight(frame, box.w);
  // On a phone held sideways the panels leave room for one text: a question or its answer, else the lesson's.
  if (words > 0 && box.h - words - told < 130) {
    (viewer.predictor.question || !viewer.predictor.verdict.pieces.empty() ? words : told) = 0;
  }
  const Box narration = box.cutBottom(told, told > 0 ? gap : 0);
  const Box lesson = box.cutBottom(words, words > 0 ? gap : 0);
  if (box.h > 80) drawPanels(frame, box);
  if (words > 0) drawLesson(frame, lesson);
  if (told > 0) drawNarration(frame, narration);
  drawTransport(frame, transport);
}

}  // namespace

float zoomFor(const Viewer& viewer, Point window) {
  // In a hall the layout is that of a small window, enlarged: 1.4 times at 1280×720 and at 1024×768.
  const float natural = viewer.display.presenting() ? std::max(std::min(window.x / 731, window.y / 514), 1.F)
                                                    : std::max(std::min(window.x / 1440, window.y / 860), 1.F);
  const float chosen = viewer.embedding.on ? natural : natural * static_cast<float>(viewer.settings.typeSize) / 100;
  // Nothing can be laid out in less than this.
  const bool upright = window.y > window.x;
  return std::min({chosen, window.x / (upright ? 340.F : 560.F), window.y / (upright ? 560.F : 400.F)});
}

void drawScreen(Frame& frame, const Box& screen) {
  const Viewer& viewer = frame.viewer;
  if (viewer.display.blanked) return frame.canvas.darken(screen, 1);
  frame.compact = !viewer.display.presenting() ? screen.w < 720 || screen.h < 560 : screen.w < 600;
  // 20 px at the zoom of a hall.
  constexpr float kSmallestInHall = 14.3F;
  frame.canvas.smallestType = viewer.display.presenting() && !frame.compact ? kSmallestInHall : 0;
  frame.widgets.covered = viewer.dialog() != Dialog::None;
  frame.pointing.pointer = frame.widgets.pointer();

  const float gap = frame.compact || viewer.display.presenting() ? 6 : kGap;
  Box box = screen;
  drawTop(frame, box, gap);
  drawRun(frame, box, gap);

  // A dialog that this very frame opened is drawn in the next.
  if (std::exchange(frame.widgets.covered, false)) drawDialog(frame, screen);
  drawOverlays(frame, screen);
}

}  // namespace cfscope
