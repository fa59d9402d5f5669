#include "model/viewer/slides.h"

#include "model/draw/svg_canvas.h"
#include "model/share/beamer_canvas.h"
#include "model/text/numbers.h"
#include "model/viewer/layout.h"
#include "model/viewer/views.h"

namespace cfscope {
namespace {

/// The Host of the hidden viewer that makes the slides. It stores nothing and shows nothing.
class SilentHost final : public Host {
 public:
  void copy(const std::string& /*text*/) override {}
  std::string save(const std::string& /*name*/, const std::string& /*bytes*/) override { return ""; }
  void setFullScreen(bool /*on*/) override {}
  bool store(const std::string& /*key*/, const std::string& /*text*/) override { return true; }
  std::string recall(const std::string& /*key*/) override { return ""; }
  void pickFile() override {}
  std::optional<std::string> pageAddress() override { return std::nullopt; }
  void noteBroken(const std::logic_error& broken) override { throw BrokenInvariant(broken.what()); }
};

Error tooMany() {
  return {Error::Kind::Limit, "That would be more than " + withCommas(kMaxSlides) + " slides. Take fewer steps."};
}

void drawWords(Canvas& canvas, const Box& box, const RichText& words, Type type) {
  while (type.size > canvas.smallestType && canvas.paragraphHeight(words, type, box.w) > box.h) --type.size;
  // Lines that do not fit even in the smallest type are left out.
  Box rest = box;
  for (const RichText& line : canvas.wrap(words, type, box.w)) {
    if (rest.h >= type.size) canvas.rich(rest.cutTop(type.size * kLineSpacing).leftMiddle(), line, type);
  }
}

/// Draws what the viewer shows as one slide. Every part has a fixed height, so that nothing jumps between slides.
void drawSlide(Canvas& canvas, const Viewer& viewer, const Views& views) {
  constexpr float kSmallestType = 13;
  const RunLog& run = viewer.document.run();
  const LessonProgress* progress = viewer.lessonMode.progress();
  Contents contents{.result = 50, .lesson = progress != nullptr ? 72.F : 0, .narration = 42};
  for (const Panel panel : viewer.panels()) contents.panels.push_back({panel, kindOf(panel).room(run)});
  const ScreenLayout layout =
      layOut(Venue({.presenting = true, .hidesMenus = true, .choices = {}}, kSlideSize), contents);
  canvas.smallestType = kSmallestType;
  canvas.fill({0, 0, kSlideSize.x, kSlideSize.y}, {ColourRole::Panel}, 0);

  Box heading = layout.result.inset(kGap, 0);
  canvas.fitted(heading.cutRight(90, kGap), "step " + withCommas(run.step()), {15, ColourRole::Muted}, Align::Right);
  const Math value =
      mathOf(views.result().reading) + " = " + termList(termsSoFar(run), views.result().status != Status::Exact);
  Typeset::fitted(canvas, value, {22}, {heading.w, heading.h}, kSmallestType).draw(heading);
  for (const auto& [panel, box] : layout.panels) {
    canvas.outline(box, {ColourRole::Line}, kGap, 1);
    Pointing nothing;
    Drawing drawing{canvas, nothing};
    if (run.started() || panel == kMap) views.picture(panel).draw(drawing, box.inset(kGap, kGap));
  }
  if (progress != nullptr) {
    drawWords(canvas, layout.lesson.inset(kGap, 0), progress->stop().heading() + progress->stop().text, {18});
  }
  const Narration narration = views.narration();
  drawWords(canvas, layout.narration.inset(kGap, 0), narration.sentence, {progress != nullptr ? 15.F : 18.F});
}

}  // namespace

struct Slides::Show {
  SlideOrder order;
  SilentHost host{};
  Viewer viewer{host};
  Views views{viewer};
  BeamerCanvas beamer{kSlideSize};
  std::vector<std::string> pictures{};
  size_t made = 0;
  bool over = false;

  void addSlide() {
    if (const auto& error = viewer.document.error()) throw Error(Error::Kind::Syntax, error->ending.message);
    if (++made > kMaxSlides) throw tooMany();
    const auto draw = [this](Canvas& canvas) { drawSlide(canvas, viewer, views); };
    if (order.format == SlideOrder::Format::Latex) {
      draw(beamer);
      beamer.endFrame();
    } else if (order.format == SlideOrder::Format::Svg) {
      SvgCanvas canvas;
      draw(canvas);
      pictures.push_back(canvas.document(kSlideSize, views.result().spoken()));
    } else {
      pictures.push_back(order.toPng([&](Canvas&) { return Figure{kSlideSize, draw}; }));
    }
  }

  /// Moves the viewer to the next slide's step. Returns false if there is no next slide.
  bool moveOn() {
    const RunLog& run = viewer.document.run();
    if (order.lesson.empty()) {
      if (run.step() >= order.lastStep || run.atLastStep()) return false;
      viewer.seek(run.step() + 1);
      return true;
    }
    // Going forward from a lesson's last stop only shows a notice, so a new notice means that the lesson is over.
    viewer.notices.current.reset();
    viewer.go(Travel::Forward);
    return !std::exchange(viewer.notices.current, std::nullopt);
  }
};

Slides::Slides(SlideOrder order) : show_(new Show{std::move(order)}) {
  const SlideOrder& wanted = show_->order;
  if (wanted.lesson.empty() && wanted.lastStep >= wanted.place.step + kMaxSlides) throw tooMany();
  Link link{.place = wanted.place,
            .hasPlace = wanted.lesson.empty(),
            .present = true,
            .course = {},
            .lesson = wanted.lesson,
            .embed = true,
            .to = {},
            .of = {},
            .dark = {}};
  link.place.predict = link.place.practice = link.place.follows = false;
  if (link.place.panels.empty()) link.place.panels = {kWorking, kGrid};
  show_->viewer.openLink(writeLink(link));
  show_->viewer.notices.current.reset();
}

Slides::Slides(Slides&&) noexcept = default;
Slides& Slides::operator=(Slides&&) noexcept = default;
Slides::~Slides() = default;

bool Slides::work() {
  if (show_->over) return false;
  if (show_->viewer.work(std::chrono::milliseconds(4))) return true;
  show_->addSlide();
  show_->over = !show_->moveOn();
  return true;
}

size_t Slides::made() const { return show_->made; }

std::vector<NamedFile> Slides::files() const {
  if (show_->order.format == SlideOrder::Format::Latex) return {{"slides.tex", show_->beamer.document()}};
  const char* suffix = show_->order.format == SlideOrder::Format::Svg ? ".svg" : ".png";
  std::vector<NamedFile> files;
  files.reserve(show_->pictures.size());
  for (const std::string& picture : show_->pictures) {
    files.push_back({"slide-" + std::to_string(1001 + files.size()).substr(1) + suffix, picture});
  }
  return files;
}

}  // namespace cfscope
