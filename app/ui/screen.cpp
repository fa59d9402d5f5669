// Measures the parts of the screen, has the model lay them out, and draws each in its place.
#include "ui/dialogs/dialogs.h"
#include "ui/frame.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

/// Returns which parts the screen has at present, and how much room each of them needs.
Contents contentsOf(Frame& frame) {
  const Viewer& viewer = frame.viewer;
  if (frame.rules.attempt != nullptr) {
    return {.message = errorHeight(frame),
            .result = frame.venue.sized(64, 50, 56),
            .lesson = lessonHeight(frame),
            .transport = frame.venue.presenting ? 24 : kButtonHeight,
            .turn = true};
  }
  Contents contents{errorHeight(frame), resultHeight(frame), lessonHeight(frame), narrationHeight(frame),
                    transportHeight(frame)};
  contents.narrationFirst = !frame.rules.choices.empty() || !viewer.prediction.mark.spans.empty();
  contents.welcome = viewer.newcomer();
  for (const Panel panel : contents.welcome ? Panels{kWorking} : viewer.panels()) {
    contents.panels.push_back({panel, kindOf(panel).room(frame.run())});
  }
  contents.tab = viewer.display.tab;
  return contents;
}

void drawPanel(Frame& frame, Panel panel, const Box& box) {
  frame.widgets.group = kindOf(panel).title;
  const Box inner = drawCard(frame.canvas, box, frame.venue.sized(kPadding, 10, 10));
  frame.canvas.clip(box);
  if (frame.viewer.newcomer()) {
    drawFirstWorking(frame, inner);
  } else if (panel == kGrid) {
    drawGridPanel(frame, inner);
  } else if (panel == kConvergents) {
    drawConvergentsPanel(frame, inner);
  } else {
    drawCaptionedPicture(frame, panel, inner);
  }
  frame.canvas.unclip();
}

/// Draws the result. While a new expression is being typed or compiled, draws how that text is read instead.
void drawResultOrPreview(Frame& frame, const Box& box) {
  const Document& document = frame.viewer.document;
  const bool ahead = document.compiling() || (frame.widgets.typing() && !frame.widgets.covered);
  if (const auto& preview = document.preview(); preview && ahead) return drawPreview(frame, *preview, box);
  frame.rules.attempt != nullptr ? drawTurnResult(frame, box) : drawResult(frame, box);
}

}  // namespace

ScreenLayout drawScreen(Frame& frame) {
  const Box screen{0, 0, frame.venue.screen.x, frame.venue.screen.y};
  if (frame.viewer.display.blanked) {
    frame.canvas.darken(screen, 1);
    return {};
  }
  // In present mode no text is smaller than 14.3 layout units, which is 20 px at 1280×720. Choosing larger text in the
  // settings makes each unit more pixels, and the screen fewer units. Scale the minimum down to match, so that it stays
  // at 20 px: some labels have no room to grow.
  const float smallestWhenPresenting =
      14.3F * std::min({screen.w / kPresentingSize.x, screen.h / kPresentingSize.y, 1.F});
  frame.canvas.smallestType = frame.venue.presenting && !frame.venue.compact ? smallestWhenPresenting : 0;
  frame.widgets.covered = frame.viewer.dialog() != Dialog::None;
  frame.pointing.pointer = frame.widgets.pointer();

  ScreenLayout layout = layOut(frame.venue, contentsOf(frame));
  const auto part = [&](const char* name, const Box& box, auto draw) {
    frame.widgets.group = name;
    if (box.h > 0) draw(frame, box);
  };
  part("Expression and menus", layout.header, drawHeader);
  part("Message", layout.message, drawError);
  part("Result", layout.result, drawResultOrPreview);
  part("Panels", layout.panelBar, drawPanelBar);
  for (const auto& [panel, box] : layout.tabs) {
    const Button button = Button(kindOf(panel).title).on(panel == layout.panels[0].panel).sized(14);
    frame.widgets.button("tab-" + std::string(panel), box, button,
                         [tab = panel](Viewer& viewer) { viewer.display.tab = tab; });
  }
  for (const auto& [panel, box] : layout.panels) drawPanel(frame, panel, box);
  part("Your turn", layout.turn, drawTurn);
  part("Welcome", layout.welcome, drawWelcome);
  part("Lesson", layout.lesson, drawLesson);
  part("Narration", layout.narration, drawNarration);
  part("Steps", layout.transport, frame.rules.attempt != nullptr ? drawTurnBar : drawTransport);

  if (std::exchange(frame.widgets.covered, false)) drawDialog(frame, screen);
  drawOverlays(frame, screen);
  return layout;
}

}  // namespace cfscope
