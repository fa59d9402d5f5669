// The Viewer's methods for dialogs, panels and errors, and for the computing that is done in each frame.
#include "model/viewer/viewer.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/convergents_view.h"
#include "model/view/result_view.h"
#include "model/view/stream_view.h"
#include "model/viewer/sharing.h"

namespace cfscope {

namespace {

size_t termsToMeasure(const RunLog& run) { return std::min(provingSteps(run).size(), kMaxConvergents); }

/// Returns whether it is too early to show the value that algebra has proven. For √2·√2, the user should first see the
/// machine stall for some steps before being told that the value is 2.
bool givesStallAway(const Findings& findings, const RunLog& run) {
  constexpr size_t kStepsToSeeStall = 12;
  return findings.value && !run.ending() && run.stepAt(0).value_or(kStepsToSeeStall) < kStepsToSeeStall;
}

}  // namespace

Viewer::Viewer(Host& itsHost) : host(itsHost) {
  refreshStored();
  settle();
}

void Viewer::refreshStored() {
  const Settings theirs = readSettings(storedSettings_.get());
  stored_ = settings = mergeSettings(stored_, settings, theirs);
  // An embedded view does not store its changes to the settings.
  if (rules().embedded) stored_ = theirs;
  if (stored_ != theirs) storedSettings_.set(writeSettings(settings));
  lessonMode.changeDraft([](Draft& mine) { mine.refresh(); });
  coursework.refresh();
}

void Viewer::showDialog(Dialog dialog) {
  if (dialog == Dialog::FarAhead && !takeUpTyped()) dialog = Dialog::None;
  display.dialog = dialog;
  if (dialog != Dialog::None) player.stop();
  if (dialog == Dialog::Editor || dialog == Dialog::Lessons) refreshStored();
  if (dialog == Dialog::Editor) {
    fields.editedStop = lessonMode.givingDraft() ? lessonMode.progress()->index
                                                 : std::max<size_t>(lessonMode.draft().lesson().stops.size(), 1) - 1;
  }
  if (dialog == Dialog::GoTo) fields.focus = kStepField;
  if (dialog == Dialog::Homework && coursework.work() == nullptr) fields.focus = kStudentField;
  fields.texts[kStepField] = fields.texts[kFarField] = "";
  fields.texts[kEmbedFromField] = "0";
  fields.texts[kEmbedToField] = document.run().step() == 0 ? "" : std::to_string(document.run().step());
  if (dialog != Dialog::FarAhead || rules().hidesAnswers) {
    farAhead.cancel();
  } else if (!farAhead.answer()) {
    farAhead.start(document.wholeRun().expression(), farAhead.count(), farAhead.digits());
  }
}

void Viewer::togglePanel(Panel panel) {
  Panels chosen = panels();
  if (std::erase(chosen, panel) == 0) {
    if (chosen.size() == display.mostPanels()) {
      // There is no room for another panel, so remove the least important, or the latest added among equals. The
      // Working panel is the most important, then the Grid, then the Narrowing, and then all others.
      const auto rank = [](Panel shown) {
        return (shown == kNarrowing ? 1 : 0) + (shown == kGrid ? 2 : 0) + (shown == kWorking ? 3 : 0);
      };
      const auto going =
          std::min_element(chosen.rbegin(), chosen.rend(), [&](Panel a, Panel b) { return rank(a) < rank(b); });
      notices.tell(std::string(kindOf(*going).title) + " made room for " + kindOf(panel).title + ".");
      std::erase(chosen, Panel(*going));
    }
    chosen.push_back(panel);
  }
  if (!chosen.empty()) display.arrange({chosen, Follow::No});
}

void Viewer::toggleMap() {
  if (!display.goBack()) {
    display.visit(rules().following || (panels() == Panels{kMap} && rules().hidesAnswers)
                      ? Arrangement{{kMap, kGrid}}
                      : Arrangement{{kMap}, Follow::Yes});
  }
  if (panels() == Panels{kMap} || display.presenting()) move([](Playback& run) { run.select(0); });
}

void Viewer::toggleNarrowing() {
  const bool alone = panels() == Panels{kNarrowing};
  display.goBack();
  if (!alone) display.visit({{kNarrowing}});
}

void Viewer::listStream(Wire wire) {
  display.wire = wire;
  display.tab = kStream;
  if (!has(panels(), kStream)) display.visit({{kMap, kStream}});
}

void Viewer::toggleVersus(Versus versus) {
  const bool same = std::exchange(display.versus, versus) == versus && has(panels(), kVersus);
  display.arrange({same ? Panels() : Panels{kVersus}});
}

Scene Viewer::scene() const {
  const RunLog& run = document.run();
  const Rules now = rules();
  Scene scene{now.hidesAnswers, now.following, document.openChains, !now.choices.empty()};
  scene.worked = !now.following && has(panels(), kWorking);
  if (has(panels(), kStream)) scene.wire = wireOnShow(run, display.wire);
  scene.versus = display.versus;
  scene.rival = document.queries().rival(rivalOptions(run.options(), display.versus));
  scene.awaitsRival = scene.rival == nullptr;
  if (!now.hidesAlgebra && !document.hasOpened()) scene.findings = document.findings();
  if (scene.findings != nullptr && !now.lesson && !document.simplified() && givesStallAway(*scene.findings, run)) {
    scene.findings = nullptr;
  }
  if (now.hidesAnswers) return scene;
  scene.ahead = document.queries().beyond(termsToMeasure(run));
  if (!approximation_.empty()) scene.requested = document.queries().fraction(approximation_.request);
  scene.stalls = scene.ahead != nullptr && !run.info(0).readsTermByTerm() && scene.ahead->ending &&
                 scene.ahead->ending->cause == Ending::Cause::Unsettled &&
                 scene.ahead->terms.size() <= provingSteps(run).size();
  return scene;
}

void Viewer::askBesideRun() {
  const RunLog& run = document.run();
  SideQueries& queries = document.queries();
  const Rules now = rules();
  if (dialog() == Dialog::View) queries.askStepCounts();
  if (dialog() == Dialog::Share) {
    if (const size_t step = embedRangeOf(*this).furthest; step > run.step()) queries.askStep({run.node(), step});
  }
  if (has(panels(), kVersus)) queries.askRival(rivalOptions(run.options(), display.versus), run.time());
  if (now.hidesAnswers) return;
  queries.askBeyond(termsToMeasure(run));
  if (!approximation_.empty()) queries.askFraction(approximation_.request);
  if (!now.hidesDetours && !document.hasOpened()) queries.askIfTooFarToStep();
}

bool Viewer::labouring() const {
  return document.run().seeking() && wasSeeking_ && seekingSince_ + Milliseconds(700) < progressShown_;
}

bool Viewer::newcomer() const { return !moved_ && !lessonMode.active() && !rules().hidesMenus && place() == Place(); }

bool Viewer::guarded(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::logic_error& broken) {
    host.noteBroken(broken);
    const std::string typed = document.typed;
    document.load(Place().expression, {});
    document.typed = typed;
    farAhead = {};
    slides.reset();
    practice.turnOff();
    player.stop();
    notices.tell("This is a bug in cfscope, not a mistake in what you typed. " + std::string(broken.what()), true);
    return false;
  }
}

bool Viewer::work(Milliseconds slice) {
  if (settings != stored_ && !rules().embedded) refreshStored();
  if (notices.expire()) ++changes_;
  if (!wasSeeking_) seekingSince_ = ViewerClock::now();
  const bool wasLookingAhead = farAhead.running();
  const bool wasMakingSlides = slides.has_value();
  const bool wasProving = document.findings() == nullptr;
  const bool wasCompiling = document.compiling();
  const auto deadline = ViewerClock::now() + slice;
  bool busy = true;
  std::optional<Document::Revision> askedAt;
  const auto workBesideRun = [&] {
    if (std::exchange(askedAt, document.revision()) != document.revision()) askBesideRun();
    return document.queries().work();
  };
  do {
    guarded([&] {
      if (player.due() && !document.run().seeking()) {
        outermost_.acting().play() ? player.tick() : player.stop();
        ++changes_;
      }
      busy = (document.compiling() && document.work()) || (!document.run().seeking() && farAhead.work()) ||
             document.run().work() || document.work() || workBesideRun() || workOnSlides(*this);
    });
  } while ((busy || player.due()) && ViewerClock::now() < deadline);
  if (wasCompiling && !document.compiling()) {
    farAhead = {};
    showDialog(dialog());
    ++changes_;
  }
  // During long work, redraw to show progress only every 200 ms, since drawing takes time away from the work.
  const bool progressDue = (farAhead.running() || slides || document.run().seeking()) &&
                           ViewerClock::now() > progressShown_ + Milliseconds(200);
  if (progressDue) progressShown_ = ViewerClock::now();
  if (progressDue || wasLookingAhead != farAhead.running() || wasMakingSlides != slides.has_value() ||
      wasProving != (document.findings() == nullptr)) {
    ++changes_;
  }
  wasSeeking_ = document.run().seeking();
  const bool wasWaiting = practice.attempt() == nullptr;
  guarded([&] { practice.keepUp(); });
  if (wasWaiting && practice.attempt() != nullptr) ++changes_;
  embedding.confine();
  return busy || player.playing() || notices.passing();
}

std::optional<std::string> Viewer::errorMessage() const {
  const auto& notice = notices.current;
  const std::string noticed = notice && notice->error ? notice->text : "";
  std::string message = document.error().value_or(Document::TextError()).ending.message;
  // Do not give the expression's error twice: a notice about a lesson may already quote it, with its line number.
  if (noticed.find(message) != std::string::npos) message.clear();
  addItem(message, " ", noticed);
  return message.empty() ? std::nullopt : std::optional(message);
}

void Viewer::dismissErrors() {
  notices.current.reset();
  document.dismissError();
}

}  // namespace cfscope
