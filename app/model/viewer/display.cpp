#include "model/viewer/display.h"

#include "model/view/formulas.h"
#include "model/view/lagrange_view.h"

namespace cfscope {

void Display::present(bool on) {
  goBack();
  presenting_ = on;
  blanked = false;
  dialog = Dialog::None;
  host_.setFullScreen(on);
}

void Display::setPanels(Panels panels) {
  chosen_.at(presenting_ ? 1 : 0) = std::move(panels);
  visiting_ = false;
}

void Display::setPanelsEverywhere(const Panels& panels) {
  chosen_.fill(panels);
  visiting_ = false;
}

Panels Display::panels(const Playback& run, bool embedded) const {
  if (Panels chosen = chosenPanels(); !chosen.empty()) {
    chosen.resize(std::min(chosen.size(), mostPanels()));
    return chosen;
  }
  const bool pair = presenting_ || embedded;
  if (isNetwork(run)) {
    if (presenting_ && run.node() == 0) return {kMap};
    return pair ? Panels{kMap, kGrid} : Panels{kMap, kGrid, kNarrowing};
  }
  if (pair || isLagrange(run)) return {kGrid, kNarrowing};
  return {run.expression().rational() ? kSquares : kFraction, kGrid, kNarrowing};
}

void Display::visit(Panels panels) {
  before_ = chosenPanels();
  setPanels(std::move(panels));
  visiting_ = true;
}

bool Display::goBack() {
  if (!visiting_) return false;
  setPanels(before_);
  return true;
}

void Display::setDark(bool on) {
  linkDark.reset();
  settings_.dark = on;
}

void Display::changeTypeSize(int notches) {
  const int size = static_cast<int>(settings_.typeSize) + 10 * notches;
  settings_.typeSize = std::clamp<size_t>(size, kSmallestType, kLargestType);
}

}  // namespace cfscope
