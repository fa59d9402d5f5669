// The expression box and the menus.
#include "model/draw/typeset.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

void drawPreview(Frame& frame, const Reading& reading, Box box) {
  constexpr Type kFormula{30};
  constexpr Type kRemark{15, Ink::Muted};
  constexpr float kSmallestFormula = 18;
  constexpr float kRemarkHeight = 22;
  drawCard(frame.canvas, box);
  box = box.inset(kPadding, kGap / 2);
  const bool noted = !reading.notes.empty();
  const bool whole = !reading.formula.empty();
  const char* hint =
      whole ? "This is how it is read. Press Enter to start." : "Type on, or press Enter to see what is missing.";
  if (frame.viewer.document.compiling()) hint = "Working it out. Press Esc to stop.";
  const Box remark = frame.compact ? box.cutBottom(kRemarkHeight) : box.cutRight(box.w / 2, kGap);
  frame.canvas.fitted(remark, noted ? RichText(reading.notes[0], Ink::Bound) : RichText(hint), kRemark,
                      frame.compact ? Align::Left : Align::Right);
  const Math math = whole ? mathOf(reading.formula) : Math("…");
  Typeset::fitted(frame.canvas, math, kFormula, {box.w, box.h}, kSmallestFormula).draw(box);
  if (whole) frame.widgets.readable("Read as " + reading.formula.text() + ". " + (noted ? reading.notes[0] : ""));
}

void drawHeader(Frame& frame, Box box) {
  constexpr float kWideEnoughForMenus = 1000;
  Viewer& viewer = frame.viewer;
  frame.canvas.fill(box, {Ink::Panel}, 0);
  frame.canvas.line({box.x, box.bottom()}, {box.right(), box.bottom()}, kEdge);
  const bool wide = box.w >= kWideEnoughForMenus;
  box = box.inset(frame.compact ? kGap : kPadding + 4, (box.h - kButtonHeight) / 2);
  if (box.w > 520) frame.canvas.text(box.cutLeft(100).leftMiddle(), "cfscope", {21, Ink::Text, true}, Align::Left);

  struct Entry {
    std::string id;
    Button button;
    Dialog dialog;
  };
  std::vector<Entry> entries;
  if (wide) {
    for (const Dialog dialog : kMenuDialogs) {
      entries.push_back({titleOf(dialog), {titleOf(dialog), Button::Look::Bare}, dialog});
    }
    entries.push_back({"Present", {"Present", Button::Look::Bare}, Dialog::None});
    entries.push_back({"Help", Button("?", Button::Look::Bare).called("Help"), Dialog::Help});
  } else {
    entries.push_back({"Menu", "Menu", Dialog::Menu});
  }
  float menusWidth = 0;
  for (const Entry& entry : entries) menusWidth += frame.widgets.widthOf(entry.button);
  Box menus = box.cutRight(menusWidth, kGap);

  const TextField field{.label = "Expression", .invalid = viewer.document.fault().has_value()};
  const auto edit = frame.widgets.field("expression", box.inset(0, 1), field, viewer.document.typed);
  if (edit.changed) viewer.document.dismissFault();
  if (edit.submitted) frame.widgets.requestFocus(viewer.enter(std::string(viewer.document.typed)) ? "" : "expression");
  for (const Entry& entry : entries) {
    if (!frame.widgets.button(entry.id, menus.cutLeft(frame.widgets.widthOf(entry.button)), entry.button)) continue;
    if (entry.dialog == Dialog::None) viewer.display.present(true);
    viewer.showDialog(entry.dialog);
  }
}

}  // namespace cfscope
