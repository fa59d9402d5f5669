// Draws the frame that all dialogs share: the card, its title, the close button and the scrolling area.
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

struct Kind {
  const char* title;
  float width;
  void (*fill)(Sheet&);
};

Kind dialogKindOf(Dialog dialog) {
  switch (dialog) {
    case Dialog::Menu: return {"Menu", 380, fillMenu};
    case Dialog::Examples: return {"Examples", 820, fillExamples};
    case Dialog::Matrix: return {"Start from a matrix", 560, fillMatrix};
    case Dialog::Lessons: return {"Lessons", 820, fillLessons};
    case Dialog::Editor: return {"My lesson", 820, fillEditor};
    case Dialog::Practice: return {"Practice", 720, fillPractice};
    case Dialog::Homework: return {"Homework", 620, fillHomework};
    case Dialog::Marks: return {"Marks", 820, fillMarks};
    case Dialog::Share: return {"Share", 720, fillShare};
    case Dialog::View: return {"View", 720, fillView};
    case Dialog::FarAhead: return {"Far ahead", 960, fillFarAhead};
    case Dialog::Proof: return {"What algebra proves", 720, fillProof};
    case Dialog::GoTo: return {"Go to a step", 420, fillGoTo};
    case Dialog::Help: return {"Help", 820, fillHelp};
    case Dialog::About: return {"About cfscope", 720, fillAbout};
    case Dialog::None: break;
  }
  return {"", 0, nullptr};
}

}  // namespace

std::string titleOf(Dialog dialog) { return dialogKindOf(dialog).title; }

void drawDialog(Frame& frame, const Box& screen) {
  constexpr float kTitleHeight = 58;
  const Kind kind = dialogKindOf(frame.viewer.dialog());
  if (kind.fill == nullptr) return;
  float& height = frame.measured.dialogHeight;
  frame.widgets.group = kind.title;
  frame.canvas.newLayer();
  frame.canvas.darken(screen, kFainter);
  const float top = screen.h > 700 && !frame.venue.compact ? 40 : kGap;
  const float width = std::min(kind.width, screen.w - 2 * kGap);
  Box card{screen.centre().x - width / 2, top, width,
           std::min(height + kTitleHeight + kPadding, screen.h - top - kGap)};
  const bool clickedOutside = ImGui::IsMouseClicked(0) && frame.widgets.held(screen) && !frame.widgets.held(card);
  drawCard(frame.canvas, card);
  card = card.inset(frame.venue.compact ? kPadding : 22, 0);

  Box title = card.cutTop(kTitleHeight);
  const Box close = Box::around(title.cutRight(kButtonHeight - 12).centre(), kButtonHeight, kButtonHeight);
  frame.canvas.fitted(title, kind.title, kHeading);
  frame.widgets.button("close", close, Button("×", Button::Look::Bare).called("Close").sized(22), opens(Dialog::None));

  card.cutBottom(kPadding / 2);
  Sheet sheet(frame, frame.widgets.beginScroll("dialog", card, height + 4).inset(0, 3));
  kind.fill(sheet);
  frame.widgets.endScroll();
  height = sheet.height();
  if (clickedOutside && frame.measured.clickMayCloseDialog) frame.widgets.later(opens(Dialog::None));
}

}  // namespace cfscope
