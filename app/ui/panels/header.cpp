// The header, with the expression box and the menus, and the preview of a text that is being typed.
#include "model/draw/typeset.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

void drawPreview(Frame& frame, const Reading& reading, Box box) {
  constexpr Type kFormula{30};
  constexpr Type kRemark{15, ColourRole::Muted};
  constexpr float kSmallestFormula = 18;
  constexpr float kRemarkHeight = 22;
  drawCard(frame.canvas, box);
  box = box.inset(kPadding, kGap / 2);
  const bool noted = !reading.notes.empty();
  const bool whole = !reading.formula.empty();
  const char* hint =
      whole ? "This is how it is read. Press Enter to start." : "Keep typing, or press Enter to see what is missing.";
  if (frame.viewer.document.compiling()) hint = "Working it out. Press Esc to stop.";
  const Box remark = frame.venue.compact ? box.cutBottom(kRemarkHeight) : box.cutRight(box.w / 2, kGap);
  frame.canvas.fitted(remark, noted ? RichText(reading.notes[0], ColourRole::Bound) : RichText(hint), kRemark,
                      frame.venue.compact ? Align::Left : Align::Right);
  const Math math = whole ? mathOf(reading.formula) : Math("…");
  Typeset::fitted(frame.canvas, math, kFormula, {box.w, box.h}, kSmallestFormula).draw(box);
  if (whole) frame.widgets.readable("Read as " + reading.formula.text() + ". " + (noted ? reading.notes[0] : ""));
}

void drawHeader(Frame& frame, Box box) {
  constexpr float kWideEnoughForMenus = 1000;
  const Viewer& viewer = frame.viewer;
  frame.canvas.fill(box, {ColourRole::Panel}, 0);
  frame.canvas.line({box.x, box.bottom()}, {box.right(), box.bottom()}, kEdge);
  const bool wide = box.w >= kWideEnoughForMenus;
  box = box.inset(frame.venue.compact ? kGap : kPadding + 4, (box.h - kButtonHeight) / 2);
  if (box.w > 520) {
    frame.canvas.text(box.cutLeft(100).leftMiddle(), "cfscope", {21, ColourRole::Text, true}, Align::Left);
  }

  struct Entry {
    std::string id;
    Button button;
    Command command;
  };
  std::vector<Entry> entries;
  if (wide) {
    for (const Dialog dialog : kMenuDialogs) {
      entries.push_back({titleOf(dialog), {titleOf(dialog), Button::Look::Bare}, opens(dialog)});
    }
    entries.push_back({"Present", {"Present", Button::Look::Bare}, keyCommand("F5")});
    entries.push_back({"Help", Button("?", Button::Look::Bare).called("Help"), opens(Dialog::Help)});
  } else {
    entries.push_back({"Menu", "Menu", opens(Dialog::Menu)});
  }
  float menusWidth = 0;
  for (const Entry& entry : entries) menusWidth += frame.widgets.widthOf(entry.button);
  Box menus = box.cutRight(menusWidth, kGap);

  const auto edit = [](Viewer& v, const std::string& text) {
    v.document.typed = text;
    v.document.dismissError();
  };
  const auto enter = [](Viewer& v) { v.fields.focus = v.enter(std::string(v.document.typed)) ? "" : kExpressionField; };
  frame.widgets.field(kExpressionField, box.inset(0, 1),
                      {"Expression", viewer.document.typed, edit, enter, Control::Kind::Expression,
                       viewer.document.error().has_value()});
  for (const Entry& entry : entries) {
    frame.widgets.button(entry.id, menus.cutLeft(frame.widgets.widthOf(entry.button)), entry.button, entry.command);
  }
}

}  // namespace cfscope
