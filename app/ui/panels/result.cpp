// The proven terms, a term that is only likely, and the value as far as it is settled.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kNarrow = 620;

class TermRow {
 public:
  TermRow(Frame& frame, const ResultView& view, float size)
      : frame_(frame), canvas_(frame.canvas), view_(view), size_(size) {}

  /// Returns where it ends.
  float draw(Box box) {
    const bool failed = view_.status == Status::Error || view_.status == Status::Undecided;
    const Type type{size_};
    const float readingWidth = std::min(canvas_.width(view_.reading, type) + 1, box.w * (failed ? 1 : 0.42F));
    canvas_.fitted(box.cutLeft(readingWidth), view_.reading, type, Align::Left, 0.6F * size_);
    if (failed && view_.terms.empty()) return box.x;
    write(box, view_.likely ? " ≈ [" : " = [");
    box.cutLeft(gap());

    // A long term is cut in the middle rather than left out.
    longest_ = static_cast<size_t>(std::max((box.w - 4 * size_) / (0.68F * chipSize()), 5.F));

    // The latest terms always show, and as many of the first as leave room for them.
    const std::string likely = view_.likely ? elide(*view_.likely, longest_ - 1) + "?" : "";
    float room = box.w - canvas_.width(" … ]", type) - (view_.likely ? chipWidth(likely) + gap() : 0);
    size_t first = 0;
    size_t latest = view_.terms.size();
    const auto fits = [&](size_t i) {
      const float needed = chipWidth(view_.terms[i].text) + gap();
      if (needed > room) return false;
      room -= needed;
      return true;
    };
    float all = 0;
    for (const auto& term : view_.terms) all += chipWidth(term.text) + gap();
    if (all > room || view_.terms.size() < view_.termCount) room -= canvas_.width("… ", type);
    while (latest > 0 && view_.terms.size() - latest < 3 && fits(latest - 1)) --latest;
    while (first < std::min<size_t>(latest, 3) && fits(first)) ++first;
    while (latest > first && fits(latest - 1)) --latest;
    size_t expected = 0;
    for (size_t i = 0; i < view_.terms.size(); ++i) {
      if (i >= first && i < latest) continue;
      if (view_.terms[i].index != expected) write(box, "… ");
      expected = view_.terms[i].index + 1;
      drawTerm(box.cutLeft(chipWidth(view_.terms[i].text), gap()), view_.terms[i]);
    }
    if (view_.likely) drawLikely(box.cutLeft(chipWidth(likely), gap()), likely);
    write(box, view_.status == Status::Exact || view_.likely ? "]" : "… ]");
    return box.x;
  }

 private:
  float gap() const { return 0.28F * size_; }
  float chipSize() const { return 0.88F * size_; }
  float chipWidth(const std::string& text) const {
    return canvas_.width(elide(text, longest_), {chipSize(), Ink::Text, true}) + 0.65F * size_;
  }
  void write(Box& box, const std::string& text) {
    canvas_.text(box.cutLeft(canvas_.width(text, {size_})).leftMiddle(), text, {size_}, Align::Left);
  }

  void drawTerm(const Box& slot, const ResultView::Term& term) {
    const Box chip = Box::around(slot.centre(), slot.w, 1.45F * size_);
    const bool selected = frame_.run().node() == 0;
    canvas_.chip(chip, elide(term.text, longest_), chipSize(), Ink::Output, frame_.run().stepAt(0) == term.step,
                 selected && frame_.pointing.lit == term.step);
    if (term.inPeriod) {
      canvas_.line({chip.x - gap() / 2, chip.y - 3}, {chip.right() + gap() / 2, chip.y - 3}, {Ink::Output}, 2);
    }
    if (frame_.pointing.at(chip, selected ? std::optional(term.step) : std::nullopt)) {
      frame_.pointing.tip = "Term " + std::to_string(term.index) + ", proven at step " + std::to_string(term.step) +
                            ": " + abbreviate(frame_.run().event(0, term.step).term, 600);
    }
  }

  void drawLikely(const Box& slot, const std::string& text) {
    const Box chip = Box::around(slot.centre(), slot.w, 1.45F * size_);
    canvas_.chip(chip, text, chipSize(), Ink::Bound, false, false);
    const std::array<Point, 5> corners{{{chip.x, chip.y},
                                        {chip.right(), chip.y},
                                        {chip.right(), chip.bottom()},
                                        {chip.x, chip.bottom()},
                                        {chip.x, chip.y}}};
    for (size_t i = 0; i < 4; ++i) canvas_.dashed(corners.at(i), corners.at(i + 1), {Ink::Bound}, 1.5F, 5, 3);
  }

  Frame& frame_;
  Canvas& canvas_;
  const ResultView& view_;
  float size_;
  size_t longest_ = 0;
};

bool slim(const Frame& frame) { return frame.viewer.presenting() || frame.viewer.embedded() || frame.compact; }

}  // namespace

float resultHeight(Frame& frame, float width) {
  const float second = frame.viewer.within > 0 && !frame.viewer.predicting() ? 20 : 0;
  return second + (width < kNarrow ? 92.F : slim(frame) ? 68.F : 84.F);
}

void drawResult(Frame& frame, const Box& box) {
  const ResultView& view = frame.views.result();
  Painter& canvas = frame.canvas;
  Box inner = drawCard(canvas, box, slim(frame) ? 10 : kPadding + 4);
  inner = {inner.x, box.y + 5, inner.w, box.h - 10};
  canvas.clip(box);
  if (frame.viewer.within > 0 && !frame.viewer.predicting()) {
    canvas.fitted(inner.cutBottom(20), frame.views.nearest(), {15});
  }

  const Type big{slim(frame) ? 20.F : 23.F, Ink::Text, true};
  const Type small{15, Ink::Muted};
  const auto enclosureFor = [&](float room) {
    return canvas.width(view.enclosure, {13}) <= room ? view.enclosure : view.width;
  };
  if (box.w < kNarrow) {
    Box line = inner.cutBottom(22);
    canvas.fitted(line.cutLeft(std::min(canvas.width(view.decimals, kControl) + 1, line.w * 0.55F), kGap),
                  view.decimals, kControl);
    canvas.fitted(line, enclosureFor(line.w), kSmall, Align::Right, 11);
  } else if (!view.decimals.empty()) {
    const float width =
        std::min(std::max(canvas.width(view.decimals, big), canvas.width(view.enclosure, small)) + 1, inner.w * 0.3F);
    Box value = inner.cutRight(width, kPadding);
    value = Box::around(value.centre(), width, 50);
    canvas.fitted(value.cutTop(28), view.decimals, big, Align::Right);
    canvas.fitted(value, enclosureFor(value.w), small, Align::Right, 11);
  }

  const bool noteBelow =
      !view.note.pieces.empty() && (box.w < kNarrow || view.terms.size() > 3 || view.reading.size() > 24 ||
                                    view.note.plain().size() > 40 || inner.w < 800);
  if (noteBelow) {
    canvas.fitted(inner.cutBottom(slim(frame) ? 18 : 22), view.note, {slim(frame) ? 14.F : 16.F}, Align::Left, 11);
  }
  const float end = TermRow(frame, view, box.w < kNarrow ? 21.F : slim(frame) ? 24.F : 28.F).draw(inner);
  inner.cutLeft(end - inner.x, 18);
  if (!noteBelow) canvas.fitted(inner, view.note, {17});
  canvas.unclip();
}

}  // namespace cfscope
