// The welcome on the first screen, which says what a continued fraction is and suggests three expressions to try.
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

struct Suggestion {
  const char* expression;
  const char* why;
};
constexpr std::array<Suggestion, 3> kSuggestions{
    {{"415/93", "a fraction that ends"}, {"pi+sqrt(2)", "adding two lists"}, {"sin(1)", "a tower of machines"}}};

Math fractionOfPi() {
  Math nest("⋯", ColourRole::Muted);
  Math list = "…]";
  for (const std::string term : {"1", "15", "7", "3"}) {
    nest = Math(term, ColourRole::X, true) + " + " + fractionOf("1", grouped(nest));
    list = Math(term, ColourRole::X, true) + (term == "3" ? "; " : ", ") + list;
  }
  return "π = " + nest + "  = [" + list;
}

}  // namespace

void drawFirstWorking(Frame& frame, Box box) {
  constexpr float kInvitationHeight = 100;
  if (box.h > 260) {
    Box invitation = box.cutBottom(kInvitationHeight);
    frame.canvas.fitted(invitation.cutTop(44, 4),
                        "Press " + RichText("→", ColourRole::Output) + " or " + RichText("Step", ColourRole::Output) +
                            " to run the machine.",
                        {19}, Align::Centre);
    frame.widgets.button("course", Box::around(invitation.centre(), 270, kButtonHeight), "New here? Take the course",
                         startsCourse(0));
  }
  constexpr float kGridHeight = 100;
  if (box.h > 2 * kGridHeight) drawPicture(frame, kGrid, box.cutBottom(kGridHeight).cutLeft(2 * kGridHeight));
  drawPicture(frame, kWorking, box);
}

void drawWelcome(Frame& frame, Box box) {
  Painter& canvas = frame.canvas;
  box = drawCard(canvas, box, frame.venue.compact ? kPadding : 22);
  const bool narrow = box.w < 480;
  const RichText line = "A " + RichText("continued fraction", ColourRole::Text) +
                        " is a whole number plus one over another continued fraction. Its whole numbers are its " +
                        RichText("terms", ColourRole::X) + ", and cfscope computes with them one at a time.";
  box.cutTop(canvas.paragraph(box, line, {frame.venue.compact ? 15.F : 18.F}));
  frame.widgets.readable(line.unstyled() + " " + fractionOfPi().unstyled());

  Box tries = box.cutBottom(std::min(narrow ? 84.F : 78.F, box.h), 4);
  if (box.h > 120) canvas.fitted(box.cutBottom(22), "Try", kCaption);
  if (box.h > 80) Typeset::fitted(canvas, fractionOfPi(), {26}, {box.w, box.h - 8}, 11).draw(box, Align::Centre);
  const float width = (tries.w - 2 * kGap) / 3;
  for (const Suggestion& suggestion : kSuggestions) {
    Box slot = tries.cutLeft(width, kGap);
    const Formula reading = Expression(suggestion.expression).formula();
    const Button button = Button("").called("Try " + reading.text() + ", " + suggestion.why);
    frame.widgets.button(std::string("try ") + suggestion.expression, slot, button, runs(suggestion.expression));
    slot = slot.inset(4, 4);
    const Type why{narrow ? 12.F : 14.F, ColourRole::Muted};
    canvas.paragraph(slot.cutBottom(canvas.paragraphHeight(suggestion.why, why, slot.w)), suggestion.why, why,
                     Align::Centre);
    Typeset::fitted(canvas, mathOf(reading), {20, ColourRole::Text}, {slot.w, slot.h}, 11).draw(slot, Align::Centre);
  }
}

}  // namespace cfscope
