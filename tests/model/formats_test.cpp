// Links, lessons and text files, clean and as they really arrive.
#include "cfscope/utf8.h"
#include "model/draw/svg_canvas.h"
#include "model/share/exports.h"
#include "model/share/latex.h"
#include "model/text/text_file.h"
#include "model/view/grid_view.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

std::string placeOf(const std::string& link) {
  const Place place = readLink(link).link.place;
  return place.expression + "@" + std::to_string(place.step);
}

TEST(Link, OpensAfterMailAndChatProgramsHaveHandledIt) {
  for (const char* link :
       {"https://example.org/index.html#e=pi%2Bsqrt%282%29&step=6", "#e=pi+sqrt(2)&step=6", "e=pi%2bsqrt(2)&amp;step=6",
        "index.html#e=pi%252Bsqrt%25282%2529&step=6", "index.html#e%3Dpi%252Bsqrt(2)%26step%3D6",
        "https://example.org/index.html%23e=pi%2Bsqrt(2)&step=6", "<https://example.org/#e=pi%2Bsq\r\nrt(2)&step=6>",
        "https://check.example/?url=https%3A%2F%2Fexample.org%2F%23e%3Dpi%252Bsqrt(2)%26step%3D6&data=1",
        "index.html?from=chat#E=pi+sqrt(2)&utm_source=x&step=6).", "#step=6&&e=pi+sqrt(2)&later=1"}) {
    EXPECT_EQ(placeOf(link), "pi+sqrt(2)@6") << link;
    EXPECT_TRUE(readLink(link).errors.empty()) << link;
  }
}

TEST(Link, ADamagedPartIsReportedAndTheRestKept) {
  for (const char* part : {"step=10^18", "step=-1", "step=1000000000000000000", "step=", "panels=grid,pie", "theme=<b>",
                           "node=x", "within=7"}) {
    const LinkReading reading = readLink(std::string("e=22%2F7&schedule=lockstep&") + part);
    EXPECT_EQ(reading.errors.size(), 1U) << part;
    EXPECT_EQ(reading.link.place.expression, "22/7");
    EXPECT_EQ(reading.link.place.schedule, Schedule::Lockstep);
  }
}

TEST(Link, AnExpressionIsNotTakenForOne) {
  for (const char* text : {"e=2.718", "pi # from https://example.org"}) EXPECT_FALSE(looksLikeLink(text)) << text;
  for (const char* text :
       {"#e=pi", "e=pi&step=2", "my notes/index.html#e=pi&step=0", "https://example.org/#course=exp"}) {
    EXPECT_TRUE(looksLikeLink(text)) << text;
  }
}

TEST(Link, EveryFieldComesBack) {
  Link link{{"[1;(2)] + π & \"x\" # =",
             Schedule::Lockstep,
             "√2",
             3,
             4,
             5,
             6,
             {kRange, kGrid},
             true,
             ApproximationRequest("1e-7")},
            true,
            true,
            "exp",
            "é%41\n",
            2,
            true,
            1,
            9,
            true};
  EXPECT_TRUE(readLink("page.html#" + writeLink(link)).link == link);
}

TEST_F(Desk, ALessonLinkThatWasCutShortKeepsItsFirstStops) {
  Link link;
  link.lesson = "cfscope lesson 1\nstop: A\nexpression: 22/7\nstop: B\nexpression: 355/113\n";
  const std::string text = writeLink(link);
  open(text.substr(0, text.size() - 4));
  EXPECT_MENTIONS(notice(), "cut short");
  ASSERT_NE(viewer.lessonMode.progress(), nullptr);
  EXPECT_EQ(viewer.lessonMode.progress()->lesson.stops.back().place.expression, "22/7");
}

std::string asUtf16(const std::string& text, bool bigEndian) {
  std::string bytes;
  for (const char32_t code : decodeUtf8(text)) {
    const std::u32string units =
        code < 0x10000 ? std::u32string{code} : std::u32string{0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff)};
    for (const char32_t unit : units) {
      bytes += {static_cast<char>(bigEndian ? unit >> 8 : unit), static_cast<char>(bigEndian ? unit : unit >> 8)};
    }
  }
  return bytes;
}

TEST(Lesson, ReadsTheSameHoweverItWasSaved) {
  const std::string clean =
      "cfscope lesson 1\ntitle: Café\nstop: 𝜋\nexpression: π÷2\nstep: 9\ntext: One, two: three.\n";
  const Lesson expected = readLesson(clean).lesson;
  ASSERT_EQ(expected.stops.at(0).text, "One, two: three.");
  const std::string untidy =
      "# mine\r\n\r\nCFSCOPE Lesson 1 \r\nTitle : Café\r\n\t\r\n  stop: 𝜋\rexpression:\u00a0π÷2\r\n# "
      "note\r\nSTEP:09\r\ntext: One,\r\n  two: three.";
  for (const std::string& bytes :
       {"\ufeff" + clean, asUtf16("\ufeff" + clean, false), asUtf16("\ufeff" + clean, true), untidy}) {
    EXPECT_TRUE(withoutComments(readLesson(bytes).lesson) == expected);
    EXPECT_TRUE(readLesson(bytes).errors.empty());
  }
}

/// Each stop, and then the number of each line that was reported as invalid.
std::string stopsAndInvalidLines(const std::string& bytes) {
  const LessonReading reading = readLesson(bytes);
  std::string summary;
  for (const Stop& stop : reading.lesson.stops) summary += stop.title + ": " + stop.place.expression + "; ";
  for (const LessonError& fault : reading.errors) {
    EXPECT_EQ(fault.message, "This line is not UTF-8 text. Save the file as UTF-8.");
    summary += "line " + std::to_string(fault.line) + "; ";
  }
  return summary;
}

TEST(Lesson, AnInvalidLineIsNamedAndNoStopBorrowsAnExpressionForIt) {
  const std::string start = "cfscope lesson 2\nstop: A\nexpression: pi\n";
  EXPECT_EQ(stopsAndInvalidLines(start + "stop: Caf\xe9\nexpression: 22 \xf7 7\nstop: C\nexpression\xa0: e\n"),
            "A: pi; Caf�: 22 � 7; C: e; line 4; line 5; line 7; ");
  EXPECT_EQ(stopsAndInvalidLines(start + "stop: B\nexpression: 2" + '\0' + "3\n"), "A: pi; B: 2�; line 5; ");
  const std::string wide = asUtf16("\ufeff" + start + "stop: B\nexpression: 2", true);
  const std::string halfAPair = "\xd8\x35";
  EXPECT_EQ(stopsAndInvalidLines(wide + halfAPair + asUtf16("\nstop: C\nexpression: e", true)),
            "A: pi; B: 2�; C: e; line 5; ");
  EXPECT_EQ(stopsAndInvalidLines(wide + '3'), "A: pi; B: 2�; line 5; ");
  for (const bool bigEndian : {false, true}) EXPECT_EQ(stopsAndInvalidLines(asUtf16(start, bigEndian)), "line 1; ");
}

TEST(Lesson, AFaultNamesItsLineAndTheRestIsKept) {
  const LessonReading reading = readLesson(
      "cfscope lesson 1\nstep: 1\nstop: none\nstop: A\nexpression: pi/\nstpe: 2\nstop: B\nexpression: e\nstep: "
      "nine\npanels: pie\n");
  std::vector<size_t> lines;
  lines.reserve(reading.errors.size());
  for (const LessonError& fault : reading.errors) lines.push_back(fault.line);
  EXPECT_EQ(lines, (std::vector<size_t>{2, 3, 5, 6, 9, 10}));
  EXPECT_EQ(reading.lesson.stops.size(), 2U);
  EXPECT_MENTIONS(readLesson("pi/2").errors.at(0).message, "not a lesson");
  EXPECT_MENTIONS(readLesson("cfscope lesson 3\n").errors.at(0).message, "newer format");
  EXPECT_MENTIONS(readLesson("").errors.at(0).message, "no stop");
}

TEST(Lesson, TextCannotBecomeKeys) {
  const Lesson lesson{"T\nstop: forged", {{"# a: b", Place(), 0, "x\r\nstep: 5"}}};
  const Lesson back = readLesson(writeLesson(lesson)).lesson;
  ASSERT_EQ(back.stops.size(), 1U);
  EXPECT_EQ(back.stops[0].title + back.stops[0].text, "# a: bx  step: 5");
  EXPECT_EQ(back.stops[0].place.step, 0U);
}

TEST(Exports, TextStaysText) {
  SvgCanvas canvas;
  canvas.text({}, "<script>&\"\x01", {}, Align::Left);
  const std::string svg = canvas.document({1, 1}, "</title>");
  EXPECT_MENTIONS(svg, ">&#60;script&#62;&#38;&#34; </text>");
  EXPECT_MENTIONS(svg, "<title>&#60;/title&#62;</title>");
  EXPECT_EQ(escapeLatex("\\a{$%}^_é连"),
            "\\ensuremath{{\\backslash}}a\\ensuremath{{\\{}}\\$\\%\\ensuremath{{\\}}}\\^{}\\_é?");
  EXPECT_MENTIONS(embedSnippet("a\"><b", "\"x"), "src=\"a&#34;&#62;&#60;b\" title=\"&#34;x\"");
}

TEST(Exports, TermsConvergentsAndWorksheet) {
  const Playback run = runAt("pi/2", 9);
  EXPECT_EQ(exportText("terms", run), "[1; 1, 1, 3, 31, ...]\n");
  EXPECT_EQ(exportText("terms", runAt("22/7", 9)), "[3; 7]\n");
  EXPECT_EQ(exportText("convergents", run), "1/1\n2/1\n3/2\n11/7\n344/219\n");
  const std::string sheet = exportText("worksheet", run);
  const std::string questions = sheet.substr(0, sheet.find("Answer key"));
  EXPECT_MENTIONS(questions, "x = π gives, in order: 3, 7, 15, 1.");
  EXPECT_EQ(questions.find("31"), std::string::npos);
  EXPECT_MENTIONS(sheet, "8. ingest 1 from x   (32 30; 1 1)   range (31, 32)\n9. produce 31");
}

TEST(Exports, AnSvgHasEveryCellAndTerm) {
  for (const auto& [text, step] : {std::pair{"pi/2", 9}, {"pi+sqrt(2)", 25}, {"22/7", 3}, {"pi/2", 150}}) {
    const Playback run = runAt(text, step);
    const GridView view = gridView(recordOf(run), kMaxExportedSteps);
    const std::string svg = exportText("grid-svg", run);
    size_t numbers = 0;
    for (size_t end = 0; (end = svg.find("</text>", end + 1)) != std::string::npos;) {
      std::string content = svg.substr(svg.rfind('>', end) + 1, end - svg.rfind('>', end) - 1);
      if (content.ends_with(" out")) content.resize(content.find(' '));
      numbers +=
          !content.empty() && std::isdigit(content.back()) != 0 && content.find('+') == std::string::npos ? 1 : 0;
    }
    const size_t expected = view.cells.size() + view.ingested.size() + view.produced.size();
    EXPECT_GE(numbers, expected) << text;
    // Each part of a folded grid has a heading and a formula, and repeats the window before it.
    size_t parts = 1;
    for (size_t at = svg.find(">Steps "); (at = svg.find(">Steps ", at + 1)) != std::string::npos;) ++parts;
    EXPECT_LE(numbers, expected + 14 * parts) << text;
  }
}

}  // namespace
}  // namespace cfscope
