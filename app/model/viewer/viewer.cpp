// The viewer's dialogs and panels, its faults and its share of each frame's work.
#include "model/viewer/viewer.h"

#include <algorithm>

#include "model/text/numbers.h"

namespace cfscope {

Viewer::Viewer(Host& host)
    : display(host, settings),
      draft(host),
      host_(host),
      storedSettings_(host, kSettingsKey),
      leftTour_(host, "resume") {
  refreshStored();
  settle();
}

void Viewer::refreshStored() {
  const Settings theirs = readSettings(storedSettings_.get());
  stored_ = settings = mergeSettings(stored_, settings, theirs);
  // An embedded view keeps its changes to itself.
  if (embedding.on) stored_ = theirs;
  if (stored_ != theirs) storedSettings_.set(writeSettings(settings));
  changeDraft([](Draft& mine) { mine.refresh(); });
}

void Viewer::showDialog(Dialog dialog) {
  if (dialog == Dialog::FarAhead && !takeUpTyped()) dialog = Dialog::None;
  display.dialog = dialog;
  if (dialog != Dialog::None) player.stop();
  if (dialog == Dialog::Editor || dialog == Dialog::Lessons) refreshStored();
  if (dialog != Dialog::FarAhead || predictor.on) {
    farAhead.cancel();
  } else if (!farAhead.answer()) {
    farAhead.start(document.wholeRun().expression(), farAhead.count(), farAhead.digits());
  }
}

void Viewer::togglePanel(Panel panel) {
  Panels chosen = panels();
  if (std::erase(chosen, panel) == 0) {
    if (chosen.size() == display.mostPanels()) {
      // The Narrowing and then the grid are the last to make room.
      const auto rank = [](Panel shown) { return (shown == kNarrowing ? 1 : 0) + (shown == kGrid ? 2 : 0); };
      const auto going =
          std::min_element(chosen.rbegin(), chosen.rend(), [&](Panel a, Panel b) { return rank(a) < rank(b); });
      notices.tell(std::string(kindOf(*going).title) + " made room for " + kindOf(panel).title + ".");
      std::erase(chosen, Panel(*going));
    }
    chosen.push_back(panel);
  }
  if (!chosen.empty()) display.setPanels(chosen);
}

void Viewer::toggleMap() {
  if (!display.goBack()) display.visit(panels() == Panels{kMap} ? Panels{kMap, kGrid} : Panels{kMap});
  if (panels() == Panels{kMap} || display.presenting()) move([](Playback& run) { run.select(0); });
}

void Viewer::toggleNarrowing() {
  const bool alone = panels() == Panels{kNarrowing};
  display.goBack();
  if (!alone) display.visit({kNarrowing});
}

Scene Viewer::scene() const {
  const Playback& run = document.run();
  return {run, predictor.on, !predictor.on && run.node() == 0 && panels() == Panels{kMap}, document.openChains,
          predictor.question.has_value()};
}

bool Viewer::labouring() const {
  return document.run().seeking() && wasSeeking_ && seekingSince_ + Milliseconds(700) < progressShown_;
}

bool Viewer::newcomer() const { return !moved_ && !display.presenting() && !embedding.on && place() == Place(); }

bool Viewer::guarded(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::logic_error& broken) {
    host_.noteBroken(broken);
    const std::string typed = document.typed;
    document.load(Place().expression);
    document.typed = typed;
    farAhead = {};
    player.stop();
    notices.tell("The fault is in cfscope, not in what you typed. " + std::string(broken.what()), true);
    return false;
  }
}

bool Viewer::work(Milliseconds slice) {
  if (settings != stored_ && !embedding.on) refreshStored();
  if (notices.expire()) ++changes_;
  if (!wasSeeking_) seekingSince_ = ViewerClock::now();
  const bool wasLookingAhead = farAhead.running();
  const bool wasProving = document.findings() == nullptr;
  const bool wasCompiling = document.compiling();
  const auto deadline = ViewerClock::now() + slice;
  bool busy = true;
  do {
    guarded([&] {
      play();
      busy = (document.compiling() && document.work()) || (!document.run().seeking() && farAhead.work()) ||
             document.run().work() || document.work() || document.queries().work();
    });
  } while ((busy || player.due()) && ViewerClock::now() < deadline);
  if (wasCompiling && !document.compiling()) {
    farAhead = {};
    showDialog(dialog());
    ++changes_;
  }
  // Progress is worth a frame now and then, but not the time of every one.
  const bool progressDue =
      (farAhead.running() || document.run().seeking()) && ViewerClock::now() > progressShown_ + Milliseconds(200);
  if (progressDue) progressShown_ = ViewerClock::now();
  if (progressDue || wasLookingAhead != farAhead.running() || wasProving != (document.findings() == nullptr)) {
    ++changes_;
  }
  wasSeeking_ = document.run().seeking();
  embedding.confine(document.run());
  return busy || player.playing() || notices.passing();
}

Viewer::Revision Viewer::revision() const {
  return {document.generation(), document.run().revision(), document.queries().revision(), changes_};
}

std::optional<std::string> Viewer::faultMessage() const {
  const auto& notice = notices.current;
  const std::string noticed = notice && notice->fault ? notice->text : "";
  std::string message = document.fault().value_or(Document::Fault()).ending.message;
  // A lesson's notice already gives the expression's fault, with its line.
  if (noticed.find(message) != std::string::npos) message.clear();
  addItem(message, " ", noticed);
  return message.empty() ? std::nullopt : std::optional(message);
}

void Viewer::dismissFaults() {
  notices.current.reset();
  document.dismissFault();
}

}  // namespace cfscope
