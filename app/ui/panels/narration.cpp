// The narration under the panels, which says what the last step did and why. In predict mode it also
// shows the question.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

/// The type size in present mode, which is large enough to read from the back of a room.
constexpr float kPresentingType = 20.5F;
constexpr float kBesideLessonType = 16;
constexpr float kWideNormally = 1000;

/// The type sizes and the height of the narration. The height does not depend on the text, so that the layout does not
/// jump from step to step.
struct Measures {
  Type sentence;
  Type detail;
  float height;
  /// Whether a long sentence is shrunk to fit on one line, rather than wrapped.
  bool oneLine = false;
};

Measures measuresFor(const Frame& frame, float width) {
  constexpr float kWideWhenPresenting = 850;
  constexpr float kPhoneWidth = 560;
  const Viewer& viewer = frame.viewer;
  const bool besideLesson = frame.rules.lesson && !frame.rules.hidesAnswers;
  // While the Working panel shows the arithmetic, the narration is only one sentence, and needs less room.
  const bool brief = viewer.scene().worked && !frame.rules.hidesAnswers;
  if (brief && !frame.venue.presenting && width >= kPhoneWidth) {
    return width < kWideNormally ? Measures{{17}, {14, ColourRole::Muted}, 46}
                                 : Measures{{21}, {14, ColourRole::Muted}, 30};
  }
  if (frame.venue.presenting) {
    // While stepping follows the requests between machines, the sentences are short. Keep them to one line, which
    // leaves more height for the Map panel.
    if (frame.rules.following && width > kWideWhenPresenting) {
      return {{kPresentingType}, {18, ColourRole::Muted}, (kPresentingType + 18) * kLineSpacing + 1, true};
    }
    if (besideLesson) {
      const float lines = brief && width > kWideWhenPresenting ? 1 : 2;
      return {
          {kBesideLessonType}, {kBesideLessonType, ColourRole::Muted}, lines * kBesideLessonType * kLineSpacing + 1};
    }
    const float lines = brief ? 2.F : (width > kWideWhenPresenting ? 3.F : 4.F);
    return {{kPresentingType}, {kPresentingType, ColourRole::Muted}, lines * kPresentingType * kLineSpacing + 1};
  }
  if (width < kPhoneWidth) return {{16}, {14, ColourRole::Muted}, besideLesson || brief ? 66.F : 104.F};
  if (width < kWideNormally) return {{17}, {14, ColourRole::Muted}, frame.rules.hidesAnswers ? 76.F : 65.F};
  return {{21}, {17, ColourRole::Muted}, 58, true};
}

void drawChoices(Frame& frame, Box box) {
  const std::vector<std::string>& choices = frame.rules.choices;
  const auto count = static_cast<float>(choices.size());
  const float width = std::min((box.w - (count - 1) * 6) / count, 190.F);
  for (size_t i = 0; i < choices.size(); ++i) {
    const std::string key = std::to_string(i + 1);
    frame.widgets.button("choice-" + key, box.cutLeft(width, 6),
                         Button(choices[i]).sized(frame.venue.presenting ? kPresentingType : 16),
                         [key](Viewer& viewer) { viewer.pressInMode(key); });
  }
}

}  // namespace

float narrationHeight(Frame& frame) {
  const float width = frame.venue.width;
  return measuresFor(frame, width).height + kVerticalPadding +
         (frame.rules.hidesAnswers && width >= kWideNormally ? 12.F : 0.F);
}

void drawNarration(Frame& frame, const Box& box) {
  Painter& canvas = frame.canvas;
  Box inner = drawCard(canvas, box);
  canvas.clip(box);
  Measures measures = measuresFor(frame, box.w);
  const Narration narration = frame.views.narration();
  const bool question = !frame.rules.choices.empty();
  const float choiceHeight = frame.venue.compact ? kButtonHeight : frame.venue.sized(36, 27, kButtonHeight);
  const Box choices = inner.cutBottom(question ? choiceHeight : 0);

  // Fit the main sentence first. The detail, which holds the arithmetic, gets whatever room is left.
  const float room = measures.oneLine ? measures.sentence.size * kLineSpacing : inner.h + kFitSlack;
  const float smallest = measures.oneLine ? 17 : 12;
  while (measures.sentence.size > smallest &&
         canvas.paragraphHeight(narration.sentence, measures.sentence, inner.w) > room) {
    --measures.sentence.size;
  }
  inner.cutTop(canvas.paragraph(inner, narration.sentence, measures.sentence),
               measures.oneLine && !frame.venue.presenting ? 5 : 0);
  if (measures.oneLine && canvas.richWidth(narration.detail, measures.detail) > inner.w - 20) measures.detail.size -= 2;
  const float pitch = measures.detail.size * kLineSpacing;
  const std::vector<RichText> lines = canvas.wrap(narration.detail, measures.detail, inner.w - measures.detail.size);
  for (size_t i = 0; i < lines.size() && inner.h >= pitch - 1; ++i) {
    const Box line = inner.cutTop(pitch);
    const bool cut = i + 1 < lines.size() && inner.h < pitch - 1;
    canvas.rich(line.leftMiddle(), cut ? lines[i] + "…" : lines[i], measures.detail);
  }
  canvas.unclip();
  if (question) drawChoices(frame, choices);
}

}  // namespace cfscope
