#include "model/viewer/display.h"

#include "model/view/formulas.h"

namespace cfscope {

void Display::present(bool on) {
  goBack();
  presenting_ = on;
  blanked = typingWhilePresenting = false;
  dialog = Dialog::None;
  host_.setFullScreen(on);
}

Arrangement Display::arrangementOf(const Place& place, bool presenting) {
  if (place.panels.empty() && place.versus) return {{kVersus}};
  if (place.panels.empty() && place.wire) return {{kMap, kStream}};
  if (place.panels.empty()) return {{}, presenting ? Follow::InNetworks : Follow::No};
  return {place.panels, place.panels == Panels{kMap} && place.follows ? Follow::Yes : Follow::No};
}

void Display::arrange(Arrangement arrangement) {
  chosen_.at(presenting_ ? 1 : 0) = std::move(arrangement);
  visiting_ = false;
}

void Display::arrangeEverywhere(const Place& place) {
  chosen_ = {arrangementOf(place, false), arrangementOf(place, true)};
  visiting_ = false;
}

void Display::zoomGrid(float factor) {
  constexpr float kLeastZoom = 0.4F;
  constexpr float kMostZoom = 2.5F;
  float& zoom = viewpoints[kGrid].zoom;
  zoom = std::clamp(zoom * factor, kLeastZoom, kMostZoom);
}

Panels Display::panels(const RunLog& run, bool embedded) const {
  if (Panels chosen = arrangement().panels; !chosen.empty()) {
    chosen.resize(std::min(chosen.size(), mostPanels()));
    return chosen;
  }
  const bool pair = presenting_ || embedded;
  if (isNetwork(run)) {
    if ((presenting_ || run.termsOnly()) && run.node() == 0) return {kMap};
    return pair ? Panels{kMap, kWorking} : Panels{kMap, kWorking, kNarrowing};
  }
  return pair ? Panels{kWorking, kGrid} : Panels{kWorking, kGrid, kNarrowing};
}

void Display::visit(Arrangement arrangement) {
  before_ = this->arrangement();
  arrange(std::move(arrangement));
  visiting_ = true;
}

bool Display::goBack() {
  if (!visiting_) return false;
  arrange(before_);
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
