// Draws a learner's turn: the terms that they have produced, their grid, and the sheet on which they make each move.
#include "model/figure/working_picture.h"
#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

Command does(Action::Kind kind) {
  return [kind](Viewer& viewer) { viewer.practice.act({kind}); };
}

void submitEntry(Viewer& viewer) { viewer.practice.submit(); }

void addWorking(Sheet& sheet, const WorkedStep& working, float em) {
  for (const WorkedPart& part : working.parts) {
    Canvas& canvas = sheet.frame.canvas;
    drawWorking(canvas, part, sheet.block(workingHeight(canvas, part, sheet.width(), em)), em);
  }
  sheet.frame.widgets.readable(working.spoken());
}

TextField entryField(const Sheet& sheet, const std::string& id, const std::string& label, bool wrong) {
  TextField field = sheet.keptField(id, label);
  field.enter = submitEntry;
  field.invalid = wrong;
  return field;
}

void addMoves(Sheet& sheet, const TurnView& view, const Attempt& attempt) {
  for (const TurnView::Read& read : view.reads) {
    sheet.button("read-" + letterOf(read.side), read.label,
                 does(read.side == kX ? Action::Kind::ReadX : Action::Kind::ReadY));
  }
  if (view.produce.empty()) return;
  constexpr float kTermWidth = 96;
  const Button produce(view.produce, Button::Look::Primary);
  const std::string lead = view.reads.empty() ? "The term is" : "or the term";
  const float leadWidth = sheet.frame.canvas.width(lead, kBody) + 1;
  Box line = sheet.slot(leadWidth + kTermWidth + sheet.frame.widgets.widthOf(produce) + 3 * kGap);
  line.cutLeft(view.reads.empty() ? 0 : kGap);
  sheet.frame.canvas.fitted(line.cutLeft(leadWidth, kGap), lead, kBody);
  sheet.frame.widgets.field(kTermField, line.cutLeft(kTermWidth, kGap / 2),
                            entryField(sheet, kTermField, "The term to produce", attempt.feedback().bad));
  sheet.frame.widgets.button("produce", line.cutLeft(sheet.frame.widgets.widthOf(produce)), produce, submitEntry);
}

/// Adds the boxes for the new numbers, in the rows and columns of the matrix. The coefficients of a long polynomial
/// wrap on to further rows.
void addNumbers(Sheet& sheet, const TurnView& view, const Attempt& attempt) {
  constexpr size_t kMostAcross = 4;
  constexpr float kWidest = 120;
  constexpr float kSpacing = 6;
  const std::vector<bool>& wrong = attempt.feedback().wrong;
  const size_t across = std::min(view.columns.size(), kMostAcross);
  const float width = std::min(kWidest, (sheet.width() + kSpacing) / static_cast<float>(across) - kSpacing);
  for (size_t first = 0; first < view.labels.size(); first += across) {
    const size_t end = std::min(first + across, view.labels.size());
    Box heads = first < view.columns.size() && view.columns != std::vector<std::string>{"1"} ? sheet.block(14) : Box();
    Box row = sheet.block(sheet.frame.venue.presenting ? 34 : kButtonHeight);
    for (size_t i = first; i < end; ++i) {
      if (heads.h > 0) {
        sheet.frame.canvas.fitted(heads.cutLeft(width, kSpacing), withInputColours(view.columns[i]), kCaption,
                                  Align::Centre);
      }
      sheet.frame.widgets.field(numberField(i), row.cutLeft(width, kSpacing),
                                entryField(sheet, numberField(i), view.labels[i], i < wrong.size() && wrong[i]));
    }
  }
  sheet.button("check", {"Check", Button::Look::Primary}, submitEntry);
  sheet.button("fill-in", attempt.goal().count > 0 ? "Fill it in for me, for no mark" : "Fill it in for me",
               does(Action::Kind::DoItForMe));
}

void fillTurn(Sheet& sheet, const TurnView& view, const Attempt& attempt) {
  const Coursework& coursework = sheet.viewer.coursework;
  const float em = sheet.frame.venue.sized(25, 17, 17);
  const Type words{sheet.frame.venue.sized(19, 16, 16)};
  if (coursework.attempt() != nullptr) sheet.paragraph(coursework.exercise().task, words);
  addWorking(sheet, view.given, em);
  // The feedback goes above the input boxes, so that it stays in view however many boxes there are.
  const Attempt::Feedback& feedback = attempt.feedback();
  if (!feedback.words.spans.empty()) {
    sheet.paragraph(feedback.words, {words.size, feedback.bad ? ColourRole::Error : ColourRole::Output});
  }
  view.labels.empty() ? addMoves(sheet, view, attempt) : addNumbers(sheet, view, attempt);
  if (attempt.phase() == Attempt::Phase::Done && coursework.attempt() != nullptr) {
    const size_t next = coursework.index() + 1;
    const bool last = next == coursework.attempts().size();
    sheet.button("next-exercise", {last ? "Hand in…" : "Next exercise", Button::Look::Primary},
                 [next, last](Viewer& v) { last ? v.showDialog(Dialog::Homework) : v.showExercise(next); });
  }
  for (const std::string& hint : view.hints) sheet.paragraph(RichText("Hint: ", ColourRole::Bound) + hint, words);
  if (view.working) addWorking(sheet, *view.working, words.size);
}

}  // namespace

void drawTurnResult(Frame& frame, const Box& box) {
  const Coursework& coursework = frame.viewer.coursework;
  Box inner = drawCard(frame.canvas, box).inset(0, -4);
  std::string where = "Your turn";
  if (coursework.attempt() != nullptr) {
    where = (frame.venue.compact ? "" : "Exercise ") + std::to_string(coursework.index() + 1) + " of " +
            std::to_string(coursework.attempts().size());
  }
  frame.canvas.fitted(inner.cutRight(frame.canvas.width(where, kSmall) + 1, kGap), where, kSmall, Align::Right);
  const Math& result = frame.views.turn().result;
  Typeset::fitted(frame.canvas, result, {frame.venue.sized(26, 22, 20)}, {inner.w, inner.h}, 12).draw(inner);
  frame.widgets.readable(where + ": " + result.unstyled());
}

void drawTurn(Frame& frame, const Box& box) {
  const Views::Turn& turn = frame.views.turn();
  const Attempt& attempt = *frame.rules.attempt;
  const auto [gridBox, sheetBox] = layOutTurn(box);
  if (gridBox.h > 0) {
    Box inner = drawCard(frame.canvas, gridBox);
    frame.canvas.clip(gridBox);
    if (inner.h > 150) frame.canvas.fitted(inner.cutTop(24), "Your grid", kCaption);
    Pointing nothing;
    Drawing drawing{frame.canvas, nothing};
    turn.grid.draw(drawing, inner);
    frame.canvas.unclip();
  }
  frame.widgets.readable("Grid: " + turn.grid.spoken);

  const Box inner = drawCard(frame.canvas, sheetBox);
  float& height = frame.measured.turnHeight;
  // After each new action, scroll back to the top, unless hints are on show: they are at the end of the sheet.
  if (std::exchange(frame.measured.turnActions, attempt.actions().size()) != attempt.actions().size() &&
      attempt.hints() == 0) {
    frame.widgets.scrollToTop("turn");
  }
  Sheet sheet(frame, frame.widgets.beginScroll("turn", inner, height).inset(0, 2));
  fillTurn(sheet, turn.view, attempt);
  frame.widgets.endScroll();
  const bool hinted = !attempt.actions().empty() && attempt.actions().back().kind == Action::Kind::Hint;
  if (std::exchange(height, sheet.height()) < height && hinted) frame.widgets.scrollBy("turn", height);
}

void drawTurnBar(Frame& frame, Box box) {
  const Attempt& attempt = *frame.rules.attempt;
  const bool set = frame.viewer.coursework.attempt() != nullptr;
  const bool open = attempt.phase() != Attempt::Phase::Done;
  const auto offer = [&](const std::string& id, Button button, bool atRight, const Command& command) {
    if (frame.venue.presenting) button.look = Button::Look::Bare;
    if (box.h < kButtonHeight || frame.venue.compact) button.typeSize = 13;
    const float width = frame.widgets.widthOf(button);
    if (width <= box.w) {
      frame.widgets.button(id, atRight ? box.cutRight(width, 6) : box.cutLeft(width, 6), button, command);
    }
  };
  offer("undo-move", Button("‹ Undo").called("Undo").enabledIf(attempt.canUndo()), false, keyCommand("u"));
  const bool last = attempt.hints() + 1 == Attempt::kLastHint;
  offer("hint",
        Button(last ? (set ? "Show me, for no mark" : "Show the working") : "Hint")
            .enabledIf(open && attempt.hints() < Attempt::kLastHint),
        false, keyCommand("h"));
  if (frame.rules.lesson) offer("step", {"Next ›", Button::Look::Primary}, true, keyCommand("PageDown"));
  offer("hand-back", set ? "All exercises…" : "Hand back", true, keyCommand("e"));
  if (!set && attempt.phase() == Attempt::Phase::Choose) {
    offer("choose-for-me", "Choose for me", false, does(Action::Kind::DoItForMe));
  }
}

}  // namespace cfscope
