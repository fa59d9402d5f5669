// The Help dialog (glossary, colours, keys and syntax), and the About dialog with the credits.
#include "cfscope/help.h"

#include "model/lesson/glossary.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/panels.h"

namespace cfscope {

namespace {

void fillColourLegend(Sheet& sheet) {
  const std::array<std::pair<Op, RichText>, 5> entries{{
      {Op::IngestX, RichText("x", ColourRole::X) + ", the first input. On the timeline its terms are above the line."},
      {Op::IngestY, RichText("y", ColourRole::Y) + ", the second input. Its terms are below the line."},
      {Op::Produce, RichText("z", ColourRole::Output) + ", the result, and all that is proven. A term spans the line."},
      {Op::Narrow, RichText("A bound", ColourRole::Bound) + " that is passed on, and all that is still open"},
      {Op::BoundX, "A hollow mark in an input's colour is a bound that is read from it."},
  }};
  for (const auto& [op, text] : entries) {
    constexpr float kSample = 44;
    const Type type{15};
    Box line = sheet.block(sheet.frame.canvas.paragraphHeight(text, type, sheet.width() - kSample));
    const Box sample = line.cutLeft(kSample - kGap, kGap);
    sheet.frame.canvas.line(sample.leftMiddle(), sample.rightMiddle(), {ColourRole::Line}, 2);
    drawTimelineMark(sheet.frame.canvas, sample.centre(), 14, 22, op);
    sheet.frame.canvas.paragraph(line, text, type);
    sheet.frame.widgets.readable(text.unstyled());
  }
}

}  // namespace

void fillHelp(Sheet& sheet) {
  sheet.paragraph(
      "Type an expression, press Enter, and step through the arithmetic that finds its continued fraction.");
  sheet.button("course", {"Take the course", Button::Look::Primary}, startsCourse(0));
  if (sheet.viewer.host.hasManual()) {
    sheet.button("manual", "Open the manual", [](Viewer& viewer) { viewer.host.openManual(); });
  }
  sheet.button("about", "About and credits", opens(Dialog::About));

  sheet.heading("Words");
  for (const GlossaryEntry& entry : kGlossary) sheet.definition(entry.word, entry.meaning);
  sheet.heading("Colours, and the timeline");
  fillColourLegend(sheet);

  sheet.heading("Keys");
  sheet.definition("→   Space   PageDown", "Step; in a lesson, go on");
  sheet.definition("←   PageUp", "Back");
  sheet.definition("Shift+→", "Next term");
  sheet.definition("Home,  G", "Restart; go to a step");
  sheet.definition("P,  <  >", "Play or pause; slower, faster");
  sheet.definition("I,  O,  [  ]", "Step into the machines below, or out; select another");
  sheet.definition("M", "The Map alone, where each step is a request or its answer; and back");
  sheet.definition("N", "The Narrowing alone, and back");
  sheet.definition("T", "Show the terms to come");
  sheet.definition("/", "Edit the expression; after Enter the shortcuts work again");
  sheet.definition("F or F5,  Esc,  .", "Present; stop presenting; blank the screen");
  sheet.definition("Q,  1 to 4", "Predict mode; answer its question");
  sheet.definition("E", "Your turn: take over the machine, or hand it back");
  sheet.definition("X,  Y,  P,  H,  U", "On your turn: read x or y, type a term, take a hint, undo");
  sheet.definition("+  −,  D", "Type size; dark or light");
  sheet.definition("A,  L,  V,  ?", "Add this step to my lesson; lessons; view; this help");

  sheet.heading("Expressions");
  sheet.definition("22   3.14159   1e-330   0.1(6)", "Exact numbers");
  sheet.definition("+  -  *  /  ^   2pi", "Arithmetic");
  for (const HelpLine& line : functionHelp()) sheet.definition(line.usage, line.meaning);
  sheet.definition("[3;7,16]   [1;(2)]   [2;(1,2k,1)]", "A fraction; one that repeats; a pattern in k = 1, 2, …");
  sheet.definition("[3;7,15,...]   3.14159...", "Known only so far");
  sheet.paragraph("π, √2, \\frac{\\pi}{2} and Sqrt[2] can be pasted as they are.", kSmall);
}

void fillAbout(Sheet& sheet) {
  sheet.paragraph("cfscope " CFSCOPE_VERSION
                  " shows arithmetic on continued fractions, step by step. It is free software under the MIT licence.");
  sheet.paragraph(
      "The arithmetic is R. W. Gosper's, from HAKMEM (1972). The bounds that keep it from stalling, the grid, and the "
      "towers for functions are from Michael J. Collins, “Transcendental Functions on Continued Fractions”.");
  sheet.heading("It is built with");
  sheet.definition("GMP", "© Free Software Foundation. GNU LGPL 3 or later.");
  sheet.definition("Dear ImGui", "© Omar Cornut. MIT licence.");
  sheet.definition("GLFW", "© Marcus Geelnard and Camilla Löwy. zlib licence.");
  sheet.definition("Emscripten", "© The Emscripten authors. MIT licence.");
  sheet.definition("JSON for Modern C++", "© Niels Lohmann. MIT licence.");
  sheet.definition("utfcpp", "© Nemanja Trifunovic. Boost Software License 1.0.");
  sheet.definition("stb", "By Sean Barrett. Public domain or MIT licence.");
  sheet.definition("Inter", "© The Inter Project Authors. SIL Open Font License 1.1.");
  sheet.definition("DejaVu Sans", "© Bitstream and the DejaVu authors. Bitstream Vera licence.");
  sheet.paragraph(
      "The page has GMP 6.2.1 linked into it, unchanged. To rebuild it with a GMP of your own, run ./build.sh in "
      "cfscope's source with CFSCOPE_GMP_DIR naming that folder. The full licence texts are in the page's source, and "
      "beside the installed programs.",
      kSmall);
}

}  // namespace cfscope
