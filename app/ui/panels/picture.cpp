// Draws what all panels have in common: a caption, a picture of the run, and a description for screen readers.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

/// Lays an invisible button over each machine and wire that a picture has marked as clickable.
void offerHotspots(Frame& frame, const std::vector<Hotspot>& hotspots) {
  const RunLog& run = frame.run();
  for (const Hotspot& spot : hotspots) {
    if (spot.reader) {
      frame.widgets.button("wire-" + std::to_string(spot.node) + "-" + std::to_string(*spot.reader), spot.box,
                           Button(spot.label, Button::Look::Unseen),
                           [wire = Wire{spot.node, *spot.reader}](Viewer& viewer) { viewer.listStream(wire); });
      continue;
    }
    const bool hasOwnRun = !run.info(spot.node).alone.empty();
    const bool enabled = spot.opensChain || hasOwnRun || run.stepCount(spot.node) > 0;
    const auto press = [hasOwnRun, node = spot.node, opensChain = spot.opensChain,
                        drawn = frame.viewer.document.generation()](Viewer& viewer) {
      if (viewer.document.generation() != drawn) return;
      if (opensChain) return void(viewer.document.openChains.insert(node));
      if (!hasOwnRun) viewer.display.tab = kGrid;
      viewer.choose(node);
    };
    frame.widgets.button("machine-" + std::to_string(spot.node), spot.box,
                         Button(spot.label, Button::Look::Unseen).on(spot.node == run.node()).enabledIf(enabled),
                         press);
  }
}

}  // namespace

void drawCaption(Frame& frame, Panel panel, const Box& line) {
  const PanelKind& kind = kindOf(panel);
  std::vector<RichText> captions =
      frame.run().started() ? frame.views.picture(panel).captions : std::vector<RichText>();
  captions.insert(captions.end(), {kind.caption, kind.title});
  frame.canvas.firstThatFits(line, captions, kCaption);
}

void drawPicture(Frame& frame, Panel panel, const Box& box) {
  if (!frame.run().started() && panel != kMap) {
    frame.canvas.paragraph({box.x, box.centre().y - 20, box.w, 0},
                           frame.run().seeking() ? "Working…" : "This machine has not started.",
                           {17, ColourRole::Muted}, Align::Centre);
    return;
  }
  const Picture& picture = frame.views.picture(panel);
  const Picture* left = frame.rewind > 0 ? frame.views.pictureLeft(panel) : nullptr;
  const auto [pan, zoom] = frame.viewer.display.viewpointOf(panel);
  Drawing drawing{frame.canvas, frame.pointing, left != nullptr ? frame.rewind : frame.progress, zoom, pan};
  (left != nullptr ? *left : picture).draw(drawing, box);
  frame.widgets.readable(std::string(kindOf(panel).title) + ": " + picture.spoken);
  offerHotspots(frame, drawing.hotspots);
}

void drawCaptionedPicture(Frame& frame, Panel panel, Box box) {
  // In present mode and on a phone height is scarce, so only panels that are hard to recognise keep their caption.
  const bool slim = frame.venue.presenting || frame.venue.compact;
  const bool needsNaming = panel == kRange || panel == kNarrowing;
  // The Working panel needs no caption, since it has headings of its own.
  if (box.h > (slim ? 250 : 130) && (needsNaming || !slim) && panel != kWorking) {
    drawCaption(frame, panel, box.cutTop(24));
  }
  drawPicture(frame, panel, box);
}

}  // namespace cfscope
