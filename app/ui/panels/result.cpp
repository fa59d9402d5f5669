// The result card: the proven terms, the candidates for the next term, and the decimals that are settled so far.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kNarrow = 620;
// The shares of the available width that the expression and the decimal value may take.
constexpr float kReadingShare = 0.42F;
constexpr float kValueShare = 0.34F;
constexpr float kValueShareBelow = 0.55F;

constexpr float kToComeOpacity = 0.8F;

// Sizes in ems, that is, as multiples of the row's type size. A chip is the rounded box behind a term.
constexpr float kLeastReading = 0.6F;
constexpr float kChipType = 0.88F;
constexpr float kChipHeight = 1.45F;
constexpr float kChipPadding = 0.6F;
constexpr float kSavedWithoutChip = 0.4F;
constexpr float kTermGap = 0.45F;
constexpr float kThinGap = 0.15F;
constexpr float kCommaGap = 0.03F;

/// Draws the line "expression = [3; 7, 15, …]". If the terms do not all fit, it leaves out those in the middle.
class TermRow {
 public:
  TermRow(Frame& frame, const ResultView& view, float size)
      : frame_(frame), canvas_(frame.canvas), view_(view), size_(size) {}

  /// Draws the row, and returns the x coordinate at which it ends.
  float draw(Box box) {
    const bool failed = view_.status == Status::Error || view_.status == Status::Undecided;
    const bool open = !view_.open.empty();
    const Point room{box.w * (failed ? 1 : kReadingShare), box.h};
    const Typeset reading = Typeset::fitted(canvas_, mathOf(view_.reading), {size_}, room, kLeastReading * size_);
    reading.draw(box.cutLeft(reading.extent().width));
    if (failed && view_.terms.empty()) return box.x;
    write(box, view_.stalled && open ? " ≈ [" : " = [");
    box.cutLeft(kThinGap * size_);

    longest_ = box.w - 5 * size_;
    // The candidates for the next term, such as "15 or 16", are shown whole or not at all. Shortened, two long
    // candidates might look the same.
    const std::vector<std::string> toCome = frame_.views.termsToCome();
    const bool showsOpen = open && toCome.empty() && slotWidth(view_.open) <= longest_;
    left_ = box.w - canvas_.width("… ]", {size_}) - (showsOpen ? slotWidth(view_.open) : 0);
    // Reserve room for a faint preview of a few later terms, even if the terms proven so far could fill the line.
    float toComeWidth = 0;
    for (size_t i = 0; i < std::min<size_t>(toCome.size(), 4); ++i) toComeWidth += slotWidth(toCome[i]);
    const float reserved = std::min(toComeWidth, left_ / 2);
    left_ -= reserved;
    const auto [first, latest] = termsLeftOut();
    left_ += reserved;
    const bool ends = view_.status == Status::Exact;
    size_t next = 0;
    for (size_t i = 0; i < view_.terms.size(); ++i) {
      if (i >= first && i < latest) continue;
      if (view_.terms[i].index != next) write(box, "…, ");
      next = view_.terms[i].index + 1;
      drawTerm(box.cutLeft(chipWidth(textOf(i))), i);
      part(box, next, ends && next == view_.termCount);
    }
    for (const std::string& term : toCome) {
      if (!fits(term)) break;
      const Box slot = box.cutLeft(chipWidth(term) - kSavedWithoutChip * size_);
      canvas_.text(slot.centre(), term, {chipSize(), ColourRole::Muted, false, kToComeOpacity}, Align::Centre);
      part(box, ++next, false);
    }
    if (showsOpen) drawOpen(box.cutLeft(chipWidth(view_.open), kThinGap * size_), view_.open);
    write(box, ends || (showsOpen && view_.stalled) ? "]" : "… ]");
    return box.x;
  }

 private:
  /// If the term fits in the remaining width, subtracts its width from that and returns true.
  bool fits(const std::string& text) {
    if (slotWidth(text) > left_) return false;
    left_ -= slotWidth(text);
    return true;
  }

  /// Returns the half-open range of indices of the terms that do not fit. Room goes first to the last three terms, then
  /// to the first three, and then to more of the last ones.
  std::pair<size_t, size_t> termsLeftOut() {
    float all = 0;
    for (size_t i = 0; i < view_.terms.size(); ++i) all += slotWidth(textOf(i));
    if (all > left_ || view_.terms.size() < view_.termCount) left_ -= canvas_.width("…, ", {size_});
    size_t first = 0;
    size_t latest = view_.terms.size();
    while (latest > 0 && view_.terms.size() - latest < 3 && fits(textOf(latest - 1))) --latest;
    while (first < std::min<size_t>(latest, 3) && fits(textOf(first))) ++first;
    while (latest > first && fits(textOf(latest - 1))) --latest;
    return {first, latest};
  }

  float gap() const { return kTermGap * size_; }
  float chipSize() const { return kChipType * size_; }
  float chipWidth(const std::string& text) const {
    return canvas_.width(text, {chipSize(), ColourRole::Text, true}) + kChipPadding * size_;
  }
  float slotWidth(const std::string& text) const { return chipWidth(text) + gap(); }
  /// Returns the text of a term. A term that is too wide for the row is given in its short form, rather than left out.
  const std::string& textOf(size_t i) const {
    return chipWidth(view_.terms[i].text) > longest_ ? view_.terms[i].shortText : view_.terms[i].text;
  }
  /// Draws the separator that follows `count` terms, as in [3; 7, 15]: a semicolon after the first, and
  /// otherwise a comma.
  void part(Box& box, size_t count, bool last) {
    const Box slot = box.cutLeft(last ? gap() / 3 : gap());
    if (last) return;
    canvas_.text({slot.x + kCommaGap * size_, slot.centre().y}, count == 1 ? ";" : ",", {size_}, Align::Left);
  }
  void write(Box& box, const std::string& text) {
    canvas_.text(box.cutLeft(canvas_.width(text, {size_})).leftMiddle(), text, {size_}, Align::Left);
  }

  void drawTerm(const Box& slot, size_t i) {
    const ResultView::Term& term = view_.terms[i];
    const Box chip = Box::around(slot.centre(), slot.w, kChipHeight * size_);
    const bool selected = frame_.run().node() == 0;
    canvas_.chip(chip, textOf(i), chipSize(), ColourRole::Output, frame_.run().stepAt(0) == term.step,
                 selected && frame_.pointing.lit == term.step);
    if (term.inPeriod) {
      canvas_.line({chip.x - gap() / 2, chip.y - 3}, {chip.right() + gap() / 2, chip.y - 3}, {ColourRole::Output}, 2);
    }
    if (frame_.pointing.at(chip, selected ? std::optional(term.step) : std::nullopt)) {
      frame_.pointing.tip = "Term " + std::to_string(term.index) + ", proven at step " + std::to_string(term.step) +
                            ": " + abbreviate(frame_.run().event(0, term.step).term, 600);
    }
  }

  void drawOpen(const Box& slot, const std::string& text) {
    const Box chip = Box::around(slot.centre(), slot.w, kChipHeight * size_);
    canvas_.chip(chip, text, chipSize(), ColourRole::Bound, false, false);
    canvas_.dashedOutline(chip, {ColourRole::Bound});
  }

  Frame& frame_;
  Canvas& canvas_;
  const ResultView& view_;
  float size_;
  float longest_ = 0;
  float left_ = 0;
};

bool slim(const Frame& frame) { return frame.rules.hidesMenus || frame.venue.compact; }

constexpr Type kReadingNote{14, ColourRole::Bound};

float notesHeight(Frame& frame, float width) {
  const std::string& notes = frame.views.result().readingNotes;
  return notes.empty() ? 0 : frame.canvas.paragraphHeight(notes, kReadingNote, width - 2 * (kPadding + 4)) + 2;
}

float approximationHeight(Frame& frame) {
  return frame.viewer.approximation().empty() || frame.rules.hidesAnswers ? 0 : 22;
}

float offersHeight(Frame& frame) {
  if (frame.views.offers().empty()) return 0;
  return frame.venue.compact ? kButtonHeight : 26;
}

/// Draws a button for each suggestion, such as "Run it simplified", and returns the room left to their right.
Box drawOffers(Frame& frame, Box box) {
  const std::vector<Offer> offers = frame.views.offers();
  const auto buttonFor = [&](const std::string& label) {
    return Button(label).sized(frame.venue.presenting ? 15 : 14);
  };
  float all = 0;
  for (const Offer& offer : offers) all += frame.widgets.widthOf(buttonFor(offer.label)) + kGap;
  const bool brief = all > box.w;
  for (const Offer& offer : offers) {
    const Button button = buttonFor(brief ? offer.shortLabel : offer.label).called(offer.label);
    const float width = frame.widgets.widthOf(button);
    if (width > box.w && &offer != &offers.front()) break;
    const std::string id = "offer-" + std::to_string(static_cast<int>(offer.action));
    frame.widgets.button(id, box.cutLeft(std::min(width, box.w), kGap), button,
                         [action = offer.action](Viewer& viewer) { viewer.take(action); });
  }
  return box;
}

/// Draws the decimal value and its range, and shrinks `inner` by the space that they take. That space is the bottom
/// line of `inner` if `narrow` is set, and otherwise its right end.
void drawValue(Frame& frame, const ResultView& view, Box& inner, bool narrow) {
  Painter& canvas = frame.canvas;
  const Type big{slim(frame) ? 20.F : 23.F, ColourRole::Text, true};
  const Type small{15, ColourRole::Muted};
  if (narrow) {
    Box line = inner.cutBottom(22);
    canvas.fitted(line.cutLeft(std::min(canvas.width(view.decimals, kControl) + 1, line.w * kValueShareBelow), kGap),
                  view.decimals, kControl);
    canvas.firstThatFits(line, {view.enclosure, view.width}, {13, ColourRole::Muted}, Align::Right);
  } else if (!view.decimals.empty()) {
    const float width = std::min(std::max(canvas.width(view.decimals, big), canvas.width(view.enclosure, small)) + 1,
                                 inner.w * kValueShare);
    Box value = inner.cutRight(width, kPadding);
    value = Box::around(value.centre(), width, 50);
    canvas.fitted(value.cutTop(28), view.decimals, big, Align::Right);
    canvas.firstThatFits(value, {view.enclosure, view.width}, small, Align::Right);
  }
}

}  // namespace

float resultHeight(Frame& frame) {
  const float width = frame.venue.width;
  const float second = approximationHeight(frame);
  // On a wide card, buttons such as "Run it simplified" share a line with the remark on the result, and so add less
  // height.
  const float offers = std::max(offersHeight(frame) - (width < kNarrow ? 0.F : 16.F), 0.F);
  const float wide = slim(frame) ? 62 : 72;
  return notesHeight(frame, width) + second + offers + (width < kNarrow ? 92 : wide);
}

void drawResult(Frame& frame, const Box& box) {
  const ResultView view = frame.views.result();
  Painter& canvas = frame.canvas;
  Box inner = drawCard(canvas, box, slim(frame) ? 10 : kPadding + 4);
  inner = {inner.x, box.y + 5, inner.w, box.h - 10};
  canvas.clip(box);
  canvas.paragraph(inner.cutBottom(notesHeight(frame, box.w)), view.readingNotes, kReadingNote);
  if (frame.viewer.document.hasOpened() && !frame.rules.hidesDetours) {
    const Button back = Button("‹ " + elide(frame.viewer.document.wholeRun().expression().reading(), 12)).sized(14);
    const Box slot = inner.cutLeft(frame.widgets.widthOf(back), kGap);
    frame.widgets.button("close-opened", Box::around(slot.centre(), slot.w, kButtonHeight), back,
                         [](Viewer& viewer) { viewer.document.closeOpened(); });
  }
  const Box answer = inner.cutBottom(approximationHeight(frame));
  if (const Result* requested = frame.viewer.scene().requested) {
    canvas.firstThatFits(answer, describeFraction(*requested, frame.viewer.approximation().request), kBody);
  }

  if (box.w < kNarrow) drawOffers(frame, inner.cutBottom(offersHeight(frame)));

  drawValue(frame, view, inner, box.w < kNarrow);

  const bool offered = box.w >= kNarrow && offersHeight(frame) > 0;
  const bool noteBelow = offered || (!view.note.spans.empty() &&
                                     (box.w < kNarrow || view.terms.size() > 3 || view.reading.text().size() > 24 ||
                                      view.note.unstyled().size() > 40 || inner.w < 800));
  const Type noteType{slim(frame) ? 14.F : 16.F};
  if (offered) {
    canvas.firstThatFits(
        drawOffers(frame, inner.cutBottom(offersHeight(frame))),
        {view.note,
         view.stalled ? RichText("a stall, not proven by the machines", ColourRole::Bound, false) : RichText()},
        noteType);
  } else if (noteBelow) {
    canvas.fitted(inner.cutBottom(slim(frame) ? 18 : 22), view.note, noteType, Align::Left, 11);
  }
  const float wideType = slim(frame) ? 24 : 28;
  const float end = TermRow(frame, view, box.w < kNarrow ? 21 : wideType).draw(inner);
  inner.cutLeft(end - inner.x, 18);
  if (!noteBelow) canvas.fitted(inner, view.note, {17});
  // When only the Map is shown, no other panel explains the list of terms, so spell it out as a nested fraction.
  if (view.note.spans.empty() && frame.rules.following) {
    canvas.firstThatFits(inner, view.spelledOut, {17, ColourRole::Muted});
  }
  canvas.unclip();
}

}  // namespace cfscope
