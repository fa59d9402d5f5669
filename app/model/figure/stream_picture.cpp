// The Stream panel. It lists the terms and bounds that one machine has passed to another, one to a row. Bounds that the
// reader skipped are struck out.
#include "model/figure/picture.h"
#include "model/view/stream_view.h"

namespace cfscope {
namespace {

constexpr float kItemPitch = 1.5F;

void drawItem(Canvas& canvas, const StreamView::Item& item, Box row, float em, float intervalWidth) {
  using Fate = StreamView::Item::Fate;
  const bool skipped = item.fate == Fate::Skipped;
  const Type type{em, skipped ? ColourRole::Muted : item.colour, !skipped};
  const Box interval = row.cutLeft(intervalWidth, em);
  canvas.fitted(interval, item.interval, type, Align::Left, 11);
  if (skipped) {
    const float y = interval.centre().y;
    canvas.line({interval.x, y}, {interval.x + std::min(canvas.width(item.interval, type), interval.w), y},
                {ColourRole::Muted});
    canvas.marks.insert("skipped");
  }
  std::vector<RichText> words{item.kind};
  if (skipped) words = {"bound, skipped", "skipped"};
  if (item.fate == Fate::Waiting) words = {item.kind + ", not read yet", "not read"};
  canvas.firstThatFits(row, words, {kNoteScale * em, ColourRole::Muted});
}

void drawStream(Drawing& drawing, const StreamView& view, Box box) {
  constexpr float kEmsAcross = 19;
  constexpr float kEmsDown = 12;
  constexpr float kIntervalShare = 0.7F;
  Canvas& canvas = drawing.canvas;
  const float em = drawing.typeSize(std::min(box.w / kEmsAcross, box.h / kEmsDown), 14, 22);
  canvas.fitted(box.cutTop(kItemPitch * em), view.heading + (view.items.empty() ? ": nothing yet" : ":"), {em},
                Align::Left, 11);
  const auto rows = static_cast<size_t>(std::max(box.h / (kItemPitch * em), 1.F));
  const bool cut = (view.earlier || view.items.size() > rows) && rows > 1;
  const auto shown = std::span(view.items).last(std::min(view.items.size(), rows - (cut ? 1 : 0)));
  if (cut) canvas.fitted(box.cutTop(kItemPitch * em), "…", {em, ColourRole::Muted});
  float widest = 0;
  for (const StreamView::Item& item : shown) {
    widest = std::max(widest, canvas.width(item.interval, {em, item.colour, true}) + 1);
  }
  for (const StreamView::Item& item : shown) {
    drawItem(canvas, item, box.cutTop(kItemPitch * em), em, std::min(widest, kIntervalShare * box.w));
  }
}

}  // namespace

Picture streamPicture(const RunLog& run, const Scene& scene) {
  constexpr size_t kMostItems = 40;
  const StreamView view = streamView(run, wireOnShow(run, scene.wire), kMostItems);
  const float height = kItemPitch * 22 * static_cast<float>(std::max<size_t>(view.items.size() + 2, 8)) + 1;
  return {[view](Drawing& drawing, Box box) { drawStream(drawing, view, box); }, {640, height}, view.spoken()};
}

}  // namespace cfscope
