// What a lecture on the paper needs: a starving run, two runs side by side, the stream, and slides.
#include "model/view/stream_view.h"
#include "support/every_view.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

struct Lectern : Desk {
  void rest() {
    while (viewer.work(std::chrono::milliseconds(50))) viewer.notices.current.reset();
  }
  std::string spoken(Panel panel) {
    rest();
    return views.picture(panel).spoken;
  }
};

TEST_F(Lectern, AStarvingRunShowsWhoWaitsForWhom) {
  open("e=sqrt(2)*sqrt(2)%2Bpi&schedule=gosper");
  key("PageDown");
  EXPECT_EQ(views.narration().sentence.unstyled(), "f asks t for a term, and waits.");
  key("PageDown", 700);
  EXPECT_EQ(views.narration().sentence.unstyled(), "t reads on, and its next term could be 1 or 2. f waits.");
  const std::string link = writeLink(viewer.link());
  EXPECT_MENTIONS(link, "step=0&time=701&schedule=gosper");
  open("e=1");
  open(link);
  EXPECT_EQ(writeLink(viewer.link()), link);
  open("e=exp(1/2)&schedule=gosper&step=5");
  key("PageDown", 3);
  EXPECT_EQ(views.narration().sentence.unstyled(), "y₃ asks y₄ for a term, and waits.");
}

TEST_F(Lectern, EveryViewCanBeMadeOfGospersRunsAndOfUnreducedOnes) {
  for (const Options& options : {Options{Schedule::Gosper}, Options{.reduce = false}}) {
    for (const char* text : {"pi+sqrt(2)", "sqrt(2)*sqrt(2)+pi", "exp(2)", "sqrt(pi*e)", "cos(2)", "3.14.../2*e+pi"}) {
      Playback run(Expression(text), options);
      for (int event = 0; event < 12; ++event) {
        run.finishWork();
        EXPECT_NO_THROW(lookAtEveryView(run)) << text << ", event " << event;
        run.stepInto();
      }
    }
  }
}

TEST_F(Lectern, OneKeyStepsBothRunsAndTheirCountsAreThoseOfTheTrace) {
  open("e=sqrt(2)*sqrt(2)%2Bpi&step=5&versus=gosper");
  key("PageDown");
  // Counted in the output of --trace. Gosper's inner machine has then reached 1940449.
  EXPECT_EQ(spoken(kVersus),
            "After 16 steps of all machines. Collins: terms and bounds: [5; ...], terms proven 1, terms read 8, bounds "
            "passed 4, machines 2, longest number 2 digits. Gosper: terms only: no term yet, terms proven 0, terms "
            "read 15, bounds passed 0, machines 2, longest number 6 digits.");
  EXPECT_EQ(exportText("versus-svg", viewer.document.run()),
            exportText("versus-svg", viewer.document.run(), viewer.scene()));
  const std::string link = writeLink(viewer.link());
  open("e=exp(5)&versus=reduction&step=4");
  EXPECT_MENTIONS(spoken(kVersus), "By the series alone: no term yet");
  open(link);
  EXPECT_MENTIONS(spoken(kVersus), "Gosper: terms only");
}

TEST_F(Lectern, TheStreamListsThePapersIntervalsAndThoseSkipped) {
  open("e=sqrt(2)*sqrt(2)%2Bpi&step=4");
  viewer.listStream({1, 0});
  EXPECT_EQ(spoken(kStream), "What t has given f: bound [1, 4], bound [16/9, 9/4] skipped, bound [49/25, 100/49]");
  EXPECT_MENTIONS(writeLink(viewer.link()), "wire=1%2C0");
  viewer.listStream({2, 0});
  EXPECT_EQ(spoken(kStream), "What π has given f: term 3 [3, 4)");
  open("e=pi/2&step=3&panels=stream&wire=7,9");
  EXPECT_EQ(spoken(kStream), "What the machine has given: term 1 [1, 2), term 1 [1, 2)");
}

std::vector<NamedFile> made(SlideOrder order) {
  Slides slides(std::move(order));
  while (slides.work()) {
  }
  return slides.files();
}

TEST(Slides, ThereIsOneForEachStepAndItsPanelsStayPut) {
  const std::vector<NamedFile> files = made({.format = SlideOrder::Format::Svg, .lastStep = 9});
  ASSERT_EQ(files.size(), 10U);
  EXPECT_EQ(files[9].name, "slide-010.svg");
  const auto frames = [](const std::string& svg) {
    std::string all;
    std::istringstream lines(svg);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("<svg") || line.find(R"(rx="10" fill="none" stroke="#d9dbe0")") != std::string::npos) {
        all += line + "\n";
      }
    }
    return all;
  };
  EXPECT_EQ(std::ranges::count(frames(files[0].bytes), '\n'), 3);
  for (const NamedFile& file : files) EXPECT_EQ(frames(file.bytes), frames(files[0].bytes));
}

TEST(Slides, ALessonHasOneForEachPressOfTheClicker) {
  const char* lesson = "cfscope lesson 2\nstop: A <b>\nexpression: pi/2\nstep: 1\nuntil: 3\nstop: B\nstep: 9\n";
  const std::vector<NamedFile> files = made({.format = SlideOrder::Format::Svg, .lesson = lesson});
  ASSERT_EQ(files.size(), 4U);
  EXPECT_MENTIONS(files[0].bytes, "A &#60;b&#62;");
  EXPECT_THROW(Slides({.lastStep = kMaxSlides}), Error);
}

}  // namespace
}  // namespace cfscope
