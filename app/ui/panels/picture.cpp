// The panels that are pictures of the run, and the titles that all panels share.
#include "model/figure/narrowing_figure.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

void offerHotspots(Frame& frame, const std::vector<Hotspot>& hotspots) {
  const Playback& run = frame.run();
  std::optional<Hotspot> pressed;
  for (const Hotspot& spot : hotspots) {
    const bool opens = spot.opensChain || !run.info(spot.node).alone.empty() || run.stepCount(spot.node) > 0;
    const Button button = Button(spot.label, Button::Look::Unseen).on(spot.node == run.node()).enabledIf(opens);
    if (frame.widgets.button("machine-" + std::to_string(spot.node), spot.box, button)) pressed = spot;
  }
  if (!pressed) return;
  if (pressed->opensChain) {
    frame.viewer.document.openChains.insert(pressed->node);
  } else {
    if (run.info(pressed->node).alone.empty()) frame.state.tab = kGrid;
    frame.viewer.choose(pressed->node);
  }
}

}  // namespace

Box drawCaption(Frame& frame, Panel panel, Box box) {
  constexpr float kLeastHeight = 110;
  const PanelKind& kind = kindOf(panel);
  // In a hall and under a tab that names it, a picture needs the height more.
  const bool spare = kind.picture == nullptr || !(frame.viewer.display.presenting() || frame.compact);
  if (spare && box.h > kLeastHeight) frame.canvas.firstThatFits(box.cutTop(24), {kind.caption, kind.title}, kCaption);
  return box;
}

void drawPicturePanel(Frame& frame, Panel panel, Box box) {
  box = drawCaption(frame, panel, box);
  if (!frame.run().started() && panel != kMap) return;
  const Picture& picture = frame.views.picture(panel);
  Drawing drawing{frame.canvas, frame.pointing, frame.progress};
  picture.draw(drawing, box);
  frame.widgets.readable(std::string(kindOf(panel).title) + ": " + picture.spoken);
  offerHotspots(frame, drawing.hotspots);
}

void drawNarrowingPanel(Frame& frame, Box box) {
  box = drawCaption(frame, kNarrowing, box);
  if (!frame.run().started()) return;
  const float em = std::max(box.h > 240 && box.w > 400 ? 17.F : 14.F, frame.canvas.smallestType);
  drawNarrowing(frame.canvas, frame.views.narrowing(), box, em, frame.progress, frame.pointing);
}

}  // namespace cfscope
