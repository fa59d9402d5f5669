// The card that shows the title and the text of a lesson's current stop.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kTitleHeight = 26;
constexpr float kLongTextShare = 1.6F;

bool titleInline(const Frame& frame) { return frame.rules.hidesMenus; }

RichText textOf(const Frame& frame, const Stop& stop) {
  return titleInline(frame) ? stop.heading() + stop.text : stop.text;
}

/// Returns the height that a stop's text should fit in, so that the panels keep enough room. A longer text gets smaller
/// type. If that is not enough, it may take kLongTextShare times this height, and beyond that it scrolls.
float tallestText(const Frame& frame) { return frame.venue.sized(100, frame.venue.screen.y / 6, 130); }

Type typeFor(Frame& frame, const Stop& stop, float width) {
  const float most = tallestText(frame);
  Type type{frame.venue.sized(18, 20, 16)};
  while (type.size > 12 && frame.canvas.paragraphHeight(textOf(frame, stop), type, width) > most) --type.size;
  return type;
}

}  // namespace

float lessonHeight(Frame& frame) {
  const LessonProgress* progress = frame.viewer.lessonMode.progress();
  if (progress == nullptr) return 0;
  const float width = frame.venue.width - 2 * kPadding;
  const float text =
      frame.canvas.paragraphHeight(textOf(frame, progress->stop()), typeFor(frame, progress->stop(), width), width);
  return std::min(text, tallestText(frame) * kLongTextShare) + (titleInline(frame) ? 0 : kTitleHeight) +
         kVerticalPadding;
}

void drawLesson(Frame& frame, const Box& box) {
  const LessonProgress* progress = frame.viewer.lessonMode.progress();
  if (progress == nullptr) return;
  Box inner = drawCard(frame.canvas, box);
  frame.canvas.fill({box.x, box.y + 8, 4, box.h - 16}, {ColourRole::X}, 2);
  const Type type = typeFor(frame, progress->stop(), inner.w);
  Box title = inner.cutTop(titleInline(frame) ? 0 : kTitleHeight);
  const RichText text = textOf(frame, progress->stop());
  frame.canvas.paragraph(frame.widgets.beginScroll("lesson", inner, frame.canvas.paragraphHeight(text, type, inner.w)),
                         text, type);
  frame.widgets.endScroll();
  if (titleInline(frame)) return;

  const Box close = title.cutRight(24, 10);
  const std::string where = (frame.venue.compact ? "" : elide(progress->lesson.title, 50) + "   ") +
                            std::to_string(progress->index + 1) + " of " +
                            std::to_string(progress->lesson.stops.size());
  frame.canvas.fitted(title.cutRight(std::min(frame.canvas.width(where, kSmall) + 1, title.w / 2), kGap), where, kSmall,
                      Align::Right);
  frame.canvas.fitted(title, progress->stop().title, {18, ColourRole::X, true});
  const float side = frame.venue.compact ? kButtonHeight : 32;
  frame.widgets.button("leave-lesson", Box::around(close.centre(), side, side),
                       Button("×", Button::Look::Bare).called("Leave the lesson").sized(20),
                       [](Viewer& viewer) { viewer.lessonMode.leave(viewer.link()); });
}

}  // namespace cfscope
