// The viewer's modes, its notices and its share of each frame's work.
#include "model/viewer/viewer.h"

#include <algorithm>

namespace cfscope {

Viewer::Viewer(Host& host)
    : settings(readSettings(host.recall(kSettingsKey))), draft(host), host_(host), stored_(settings) {
  settle();
}

void Viewer::setPresenting(bool on) {
  presenting_ = on;
  blanked = false;
  dialog_ = Dialog::None;
  host_.setFullScreen(on);
}

void Viewer::setPredicting(bool on) {
  predicting_ = on;
  playing_ = false;
  settle();
}

void Viewer::showDialog(Dialog dialog) {
  dialog_ = dialog;
  playing_ = playing_ && dialog == Dialog::None;
  if (dialog == Dialog::Editor || dialog == Dialog::Lessons) draft.refresh();
  if (dialog != Dialog::FarAhead || predicting_) {
    farAhead.cancel();
  } else if (!farAhead.answer()) {
    farAhead.start(stage.wholeRun().expression(), farAhead.count(), farAhead.digits());
  }
}

void Viewer::changeTypeSize(int notches) {
  const int size = static_cast<int>(settings.typeSize) + 10 * notches;
  settings.typeSize = std::clamp<size_t>(size, kSmallestType, kLargestType);
}

void Viewer::setDark(bool on) {
  linkDark_.reset();
  settings.dark = on;
}

Panels Viewer::panels() const {
  Panels chosen = presenting_ ? presentPanels_ : panels_;
  if (chosen.empty() && (presenting_ || embedded())) return {Panel::Grid, Panel::Range};
  if (chosen.empty()) return {Panel::Expression, Panel::Grid, Panel::Range, Panel::Narrowing};
  chosen.resize(std::min<size_t>(chosen.size(), presenting_ ? 2 : 4));
  return chosen;
}

void Viewer::togglePanel(Panel panel) {
  Panels chosen = panels();
  if (std::erase(chosen, panel) == 0) {
    if (chosen.size() == (presenting_ ? 2 : 4)) chosen.pop_back();
    chosen.push_back(panel);
  }
  if (!chosen.empty()) setPanels(chosen);
}

bool Viewer::work(Milliseconds slice) {
  if (settings != stored_ && !embedded()) host_.store(kSettingsKey, writeSettings(stored_ = settings));
  if (notice && !notice->fault && Clock::now() > notice->until) {
    notice.reset();
    ++changes_;
  }
  const bool wasLookingAhead = farAhead.running();
  const auto deadline = Clock::now() + slice;
  bool busy = true;
  do {
    if (playing_) play();
    busy = (!stage.run().seeking() && farAhead.work()) || stage.run().work() || survey().work();
  } while ((busy || (playing_ && Clock::now() >= nextPlayed_)) && Clock::now() < deadline);
  // Progress is worth a frame now and then, but not the time of every one.
  const bool progressDue =
      (farAhead.running() || stage.run().seeking()) && Clock::now() > progressShown_ + Milliseconds(200);
  if (progressDue) progressShown_ = Clock::now();
  if (progressDue || wasLookingAhead != farAhead.running()) ++changes_;
  if (!stage.run().seeking() && embedded()) move([](Playback&) {});
  return busy || playing_ || (notice && !notice->fault);
}

Survey& Viewer::survey() {
  if (!survey_ || surveyed_ != stage.generation()) {
    survey_.emplace(stage.run().expression());
    surveyed_ = stage.generation();
  }
  return *survey_;
}

Viewer::Revision Viewer::revision() const {
  return {stage.generation(), stage.run().revision(), survey_ ? survey_->revision() : 0, changes_};
}

void Viewer::tell(std::string text, bool fault) {
  notice = Notice{std::move(text), fault, Clock::now() + std::chrono::seconds(4)};
}

std::optional<std::string> Viewer::faultMessage() const {
  const std::string noticed = notice && notice->fault ? notice->text : "";
  const auto& fault = stage.fault();
  if (!fault) return noticed.empty() ? std::nullopt : std::optional(noticed);
  // A lesson's notice already gives the expression's fault, with its line.
  if (noticed.find(fault->ending.message) != std::string::npos) return noticed;
  return noticed.empty() ? fault->ending.message : fault->ending.message + " " + noticed;
}

void Viewer::dismissFaults() {
  notice.reset();
  stage.dismissFault();
}

}  // namespace cfscope
