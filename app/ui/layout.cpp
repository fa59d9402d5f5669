#include "ui/layout.h"

#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void drawPanel(Frame& frame, Panel panel, const Box& box) {
  const Box inner = drawCard(frame.canvas, box, frame.compact || frame.viewer.presenting() ? 10 : kPadding);
  frame.canvas.clip(box);
  switch (panel) {
    case Panel::Expression: drawExpressionPanel(frame, inner); break;
    case Panel::Grid: drawGridPanel(frame, inner); break;
    case Panel::Range: drawRangePanel(frame, inner); break;
    case Panel::Narrowing: drawNarrowingPanel(frame, inner); break;
    case Panel::Convergents: drawConvergentsPanel(frame, inner); break;
  }
  frame.canvas.unclip();
}

void drawEvenly(Frame& frame, const Panels& panels, Box box, bool stacked) {
  const auto count = static_cast<float>(panels.size());
  const float size = ((stacked ? box.h : box.w) - (count - 1) * kGap) / count;
  for (const Panel panel : panels) drawPanel(frame, panel, stacked ? box.cutTop(size, kGap) : box.cutLeft(size, kGap));
}

/// One panel at a time, under a row of tabs.
void drawTabbed(Frame& frame, const Panels& panels, Box box) {
  const bool hasGrid = std::count(panels.begin(), panels.end(), Panel::Grid) > 0;
  std::optional<Panel>& tab = frame.state.tab;
  if (!tab || std::count(panels.begin(), panels.end(), *tab) == 0) tab = hasGrid ? Panel::Grid : panels.front();
  const Panel shown = *tab;
  const bool beside = box.w > 2 * box.h && box.h < 300;
  if (panels.size() > 1) {
    Box tabs = beside ? box.cutLeft(110, 6) : box.cutTop(kButtonHeight, 6);
    const auto count = static_cast<float>(panels.size());
    const float size = ((beside ? tabs.h : tabs.w) - (count - 1) * 4) / count;
    for (const Panel panel : panels) {
      const Box slot = beside ? tabs.cutTop(size, 4) : tabs.cutLeft(size, 4);
      if (frame.widgets.button("tab-" + std::string(nameOf(panel)), slot,
                               Button(titleOf(panel)).on(panel == shown).sized(14))) {
        tab = panel;
      }
    }
  }
  drawPanel(frame, shown, box);
}

void drawPanels(Frame& frame, Box box) {
  Panels panels = frame.viewer.panels();
  const bool pairFits = panels.size() <= 2 && box.w >= 640;
  const bool crowded = panels.size() > 2 && box.w < 900;
  if ((frame.compact && !pairFits) || (crowded && box.h < 480)) return drawTabbed(frame, panels, box);
  if ((crowded || box.h > 0.75F * box.w) && panels.size() > 1 && std::erase(panels, Panel::Grid) > 0) {
    drawPanel(frame, Panel::Grid, box.cutTop(box.h * 0.52F, kGap));
    return drawEvenly(frame, panels, box, false);
  }
  if (panels.size() > 1 && std::erase(panels, Panel::Expression) > 0) {
    drawPanel(
        frame, Panel::Expression,
        box.cutLeft(panels.size() == 1 ? std::min(box.w * 0.41F, 440.F) : std::clamp(box.w * 0.185F, 200.F, 280.F),
                    kGap));
  }
  if (panels.size() == 1 || std::erase(panels, Panel::Grid) == 0) return drawEvenly(frame, panels, box, false);
  const bool stacked = box.h > 290;
  const float share = panels.size() == 1 ? 0.37F : stacked ? 0.36F : 0.55F;
  const Box side = box.cutRight(std::max(box.w * share, 250.F), kGap);
  drawPanel(frame, Panel::Grid, box);
  drawEvenly(frame, panels, side, stacked);
}

}  // namespace

float zoomFor(const Viewer& viewer, Point window) {
  // In a hall the layout is that of a small window, enlarged: 1.4 times at 1280×720 and at 1024×768.
  const float natural = viewer.presenting() ? std::max(std::min(window.x / 731, window.y / 514), 1.F)
                                            : std::max(std::min(window.x / 1440, window.y / 860), 1.F);
  const float chosen = viewer.embedded() ? natural : natural * static_cast<float>(viewer.settings.typeSize) / 100;
  // Nothing can be laid out in less than this.
  const bool upright = window.y > window.x;
  return std::min({chosen, window.x / (upright ? 340.F : 560.F), window.y / (upright ? 560.F : 400.F)});
}

void drawScreen(Frame& frame, const Box& screen) {
  const Viewer& viewer = frame.viewer;
  if (viewer.blanked) return frame.canvas.darken(screen, 1);
  frame.compact = !viewer.presenting() ? screen.w < 720 || screen.h < 560 : screen.w < 600;
  frame.widgets.covered = viewer.dialog() != Dialog::None;
  frame.pointing.pointer = frame.widgets.pointer();

  const float gap = frame.compact || viewer.presenting() ? 6 : kGap;
  Box box = screen;
  if (!viewer.presenting() && !viewer.embedded()) drawHeader(frame, box.cutTop(frame.compact ? 52 : 58));
  box = box.inset(frame.compact || viewer.presenting() ? gap : kPadding, gap);
  if (const float height = faultHeight(frame, box.w); height > 0) drawFault(frame, box.cutTop(height, gap));
  drawResult(frame, box.cutTop(resultHeight(frame, box.w), gap));
  const Box transport = box.cutBottom(transportHeight(frame, box.w), gap);
  float words = lessonHeight(frame, box.w);
  float told = narrationHeight(frame, box.w);
  // On a phone held sideways the panels leave room for one text: a question or its answer, else the lesson's.
  if (words > 0 && box.h - words - told < 130) {
    (viewer.question() || !viewer.verdict().pieces.empty() ? words : told) = 0;
  }
  const Box narration = box.cutBottom(told, told > 0 ? gap : 0);
  const Box lesson = box.cutBottom(words, words > 0 ? gap : 0);
  if (box.h > 80) drawPanels(frame, box);
  if (words > 0) drawLesson(frame, lesson);
  if (told > 0) drawNarration(frame, narration);
  drawTransport(frame, transport);

  // A dialog that this very frame opened is drawn in the next.
  if (std::exchange(frame.widgets.covered, false)) drawDialog(frame, screen);
  drawOverlays(frame, screen);
}

}  // namespace cfscope
