// libFuzzer's entry point. FUZZ_TARGET names the one to run.
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "model/lesson/course.h"
#include "model/share/class_work.h"
#include "model/text/json.h"
#include "model/text/report.h"
#include "model/viewer/views.h"
#include "support/every_view.h"
#include "support/memory_host.h"

namespace cfscope {
namespace {

void require(bool holds) {
  if (!holds) std::abort();
}

void fuzzExpression(const std::string& text) {
  try {
    const Expression expression(text);
    require(!expression.reading().empty());
  } catch (const Error& error) {
    require(!explainFailure(text, Ending::of(error)).empty());
  }
}

/// Under a small budget: both paces must agree, what is printed must read back, and every view must be made.
void fuzzEvaluation(const std::string& text) {
  const Options small{text.size() % 5 == 0 ? Schedule::Lockstep : Schedule::Width, 96, 1, text.size() % 3 == 0};
  Request request{6, std::nullopt, std::nullopt};
  if (text.size() % 7 == 0) request.digits = 5;
  if (text.size() % 7 == 1) request.within = Rational(1, 1000);
  std::vector<Result> results;
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result& result = results.emplace_back(evaluate(text, request, small, pace));
    require(Json::accept(dump(resultJson("", result))));
    if (!result.enclosure) return;
    const Result back = evaluate(resultLine(result, request, true), {1, std::nullopt, std::nullopt});
    require(back.enclosure || back.ending.value_or(Ending()).message.find("too ") != std::string::npos);
  }
  require(!intersect(results[0].enclosure.value_or(Interval()), results[1].enclosure.value_or(Interval())).empty() ||
          text.find('k') != std::string::npos);

  Playback run{Algebra::compile(text, small), small};
  for (const size_t step : {size_t{0}, text.size() % 16}) {
    run.seek(0, step);
    run.finishWork();
    lookAtEveryView(run);
  }
  run.stepInto();
  run.finishWork();
  lookAtEveryView(run);
}

void fuzzLink(const std::string& text) {
  const Link link = readLink(text).link;
  const Link again = readLink("#" + writeLink(link)).link;
  require(again.lesson == link.lesson &&
          (!link.hasPlace || (again.place.step == link.place.step && again.place.panels == link.place.panels)));
  MemoryHost host;
  Viewer viewer(host);
  viewer.openLink(text);
  Views views(viewer);
  stateJson(viewer, views);
}

/// An expression or a link, then after an @ a key for each byte. The views are made as the screen would.
void fuzzKeys(const std::string& text) {
  constexpr std::array kKeys{"PageDown", "PageDown", "PageUp", "ArrowRight", "Home", "i", "o",      "[",
                             "]",        "q",        "2",      "f",          "a",    "p", "Escape", "m"};
  constexpr size_t kMostKeys = 24;
  MemoryHost host;
  Viewer viewer(host);
  Views views(viewer);
  const size_t at = std::min(text.find('@'), text.size());
  viewer.load(text.substr(0, at));
  if (at % 4 == 0) viewer.openLink("course=" + course()[text.size() % course().size()].name);
  size_t turn = text.size();
  for (const unsigned char byte : text.substr(at, kMostKeys)) {
    const std::string key = kKeys.at(byte % kKeys.size());
    viewer.press(key, key == "ArrowRight");
    if (byte > 'z') viewer.choose(byte % viewer.document.run().nodeCount());
    viewer.work({});
    stateJson(viewer, views);
    views.narration();
    const bool started = viewer.document.run().started();
    // One figure a key, since all of them take several times as long as the rest.
    const Panel figure = started ? panelKinds()[++turn % panelKinds().size()].name : kMap;
    exportText(std::string(figure) + "-svg", viewer.document.run(), viewer.scene());
    if (!started) continue;
    for (const Panel panel : {kGrid, kRange, kNarrowing}) views.picture(panel);
  }
  require(readLink(writeLink(viewer.link())).errors.empty());
}

void fuzzLesson(const std::string& text) {
  const Lesson lesson = readLesson(text).lesson;
  const Lesson again = readLesson(writeLesson(lesson)).lesson;
  require(again.stops.size() == lesson.stops.size() &&
          writeLesson(again) == writeLesson(readLesson(writeLesson(again)).lesson));
  readSettings(text);
  MarkBook book;
  markFile(book, "file", text);
  require(book.size() + book.errors.size() > 0);
}

}  // namespace
}  // namespace cfscope

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace cfscope;
  static const std::map<std::string, void (*)(const std::string&)> kTargets{{"expression", fuzzExpression},
                                                                            {"evaluation", fuzzEvaluation},
                                                                            {"link", fuzzLink},
                                                                            {"lesson", fuzzLesson},
                                                                            {"keys", fuzzKeys}};
  static const char* const kName = std::getenv("FUZZ_TARGET");
  kTargets.at(kName == nullptr ? "expression" : kName)(std::string(reinterpret_cast<const char*>(data), size));
  return 0;
}
