// Draws error messages, temporary notices and tooltips.
#include "cfscope/utf8.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr Type kMessage{17, ColourRole::Error};
constexpr float kExcerptHeight = 30;

std::optional<Span> errorSpan(const Viewer& viewer) {
  const auto& error = viewer.document.error();
  return error && !error->text.empty() ? error->ending.span : std::nullopt;
}

std::vector<std::string> readingsOffered(const Frame& frame) {
  const auto& error = frame.viewer.document.error();
  return error && !frame.rules.hidesDetours ? error->ending.readings : std::vector<std::string>();
}

void drawReadings(Frame& frame, Box box) {
  const std::vector<std::string> readings = readingsOffered(frame);
  for (size_t i = 0; i < readings.size(); ++i) {
    const Button button = Button(elide(readings[i], 80)).called("Read it as " + elide(readings[i], 200));
    const float width = std::min(frame.widgets.widthOf(button), box.w / static_cast<float>(readings.size() - i) - kGap);
    frame.widgets.button("reading-" + std::to_string(i + 1), box.cutLeft(width, kGap), button,
                         [text = readings[i]](Viewer& viewer) {
                           viewer.enter(text);
                           viewer.fields.focus = "";
                         });
  }
}

float messageWidth(float width) { return width - 2 * kPadding - kButtonHeight; }

/// Draws the part of the expression's text around an error, and highlights the span where the error lies.
void drawExcerpt(Frame& frame, const Box& box, const std::string& text, Span span) {
  // The excerpt has up to 2.5 × `context` characters: `context` before the error, as many within it, and half as many
  // after it. So that it fits in the box, each unit of `context` is allowed this many ems of width.
  constexpr float kEmsPerCharacter = 2.2F;
  const Type type{19};
  const auto context = static_cast<size_t>(std::max(box.w / (kEmsPerCharacter * type.size), 4.F));
  const std::u32string codes = decodeUtf8(text);
  const size_t place = std::min(span.position, codes.size());
  const size_t from = place - std::min(place, context);
  const size_t end = std::min(place + span.length, codes.size());
  const std::string before = (from > 0 ? "…" : "") + encodeUtf8(codes.substr(from, place - from));
  const std::string marked = end > place ? elide(encodeUtf8(codes.substr(place, end - place)), context) : "  ";
  const std::string after = encodeUtf8(codes.substr(end, context / 2)) + (codes.size() > end + context / 2 ? "…" : "");
  const Box mark{box.x + frame.canvas.width(before, type), box.y + 2,
                 frame.canvas.width(marked, {type.size, ColourRole::Error, true}), box.h - 4};
  frame.canvas.fill(mark, {ColourRole::Error, kWash}, 3);
  frame.canvas.line({mark.x, mark.bottom()}, {mark.right(), mark.bottom()}, {ColourRole::Error}, 3);
  frame.canvas.rich(box.leftMiddle(), before + RichText(marked, ColourRole::Error) + after, type);
}

void drawBubble(Frame& frame, const std::string& text, Point near, const Box& screen) {
  const Type type{16, ColourRole::Panel};
  const float width = std::min({frame.canvas.width(text, type) + 8, 560.F, screen.w - 4 * kPadding});
  Box box = Box::around(near, width + 2 * kPadding, frame.canvas.paragraphHeight(text, type, width) + kPadding);
  box.x = std::max(std::min(box.x, screen.right() - box.w - kGap), kGap);
  box.y = std::max(near.y - box.h, kGap);
  frame.canvas.newLayer();
  frame.canvas.fill(box, {ColourRole::Text}, kRadius);
  frame.canvas.paragraph({box.x + kPadding, box.y + kPadding / 2, width, 0}, text, type);
}

}  // namespace

float errorHeight(Frame& frame) {
  const auto message = frame.viewer.errorMessage();
  if (!message) return 0;
  const float height = frame.canvas.paragraphHeight(*message, kMessage, messageWidth(frame.venue.width)) +
                       (errorSpan(frame.viewer) ? kExcerptHeight + 2 : 0) +
                       (readingsOffered(frame).empty() ? 0 : kButtonHeight + 4);
  return std::max(height + kVerticalPadding, kButtonHeight);
}

void drawError(Frame& frame, const Box& box) {
  const Viewer& viewer = frame.viewer;
  Box inner = drawCard(frame.canvas, box);
  frame.canvas.outline(box, {ColourRole::Error}, kRadius, kUsualLine);
  inner.w = messageWidth(box.w);
  const auto span = errorSpan(viewer);
  if (const auto& error = viewer.document.error(); error && span) {
    drawExcerpt(frame, inner.cutTop(kExcerptHeight, 2), error->text, *span);
  }
  frame.canvas.paragraph(inner, viewer.errorMessage().value_or(""), kMessage);
  drawReadings(frame, inner.cutBottom(kButtonHeight));
  frame.widgets.button("dismiss", {box.right() - kButtonHeight, box.y, kButtonHeight, kButtonHeight},
                       Button("×", Button::Look::Bare).called("Dismiss the message").sized(20), &Viewer::dismissErrors);
}

void drawOverlays(Frame& frame, const Box& screen) {
  const auto& notice = frame.viewer.notices.current;
  // An error normally has its own card. A dialog would cover that card, so the error is then shown as a bubble too.
  if (notice && (!notice->error || frame.viewer.dialog() != Dialog::None)) {
    drawBubble(frame, notice->text, {screen.centre().x, screen.bottom() - 70}, screen);
  }
  if (const auto pointer = frame.pointing.pointer; pointer && !frame.pointing.tip.empty()) {
    drawBubble(frame, frame.pointing.tip, {pointer->x, pointer->y - 18}, screen);
  }
}

}  // namespace cfscope
