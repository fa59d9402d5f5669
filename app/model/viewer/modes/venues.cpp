#include "model/viewer/modes/venues.h"

#include <algorithm>
#include <set>

#include "model/viewer/viewer.h"

namespace cfscope {

bool Presenting::active() const { return viewer_.display.presenting(); }

bool Presenting::press(const std::string& key) {
  const bool wasTyping = std::exchange(viewer_.display.typingWhilePresenting, key == "/");
  const bool leaves = key == "escape" && !viewer_.document.seeking() && !wasTyping;
  if (leaves) viewer_.display.present(false);
  return leaves || inner().press(key) || (wasTyping && key == "escape");
}

Rules Presenting::rules() const {
  Rules rules = inner().rules();
  rules.presenting = true;
  if (!viewer_.display.typingWhilePresenting) rules.hidesMenus = true;
  return rules;
}

void Presenting::describe(Link& link) const {
  link.present = true;
  inner().describe(link);
}

void Embedding::open(const Link& link) {
  on_ = link.embed;
  node_ = link.of.value_or(link.place.node);
  from_ = link.from;
  to_ = link.to ? std::optional(std::max(*link.to, from_)) : std::nullopt;
}

void Embedding::confine() {
  Playback& run = viewer_.document.run();
  if (!on_ || run.seeking()) return;
  const size_t step = run.stepAt(node_).value_or(0);
  const size_t allowed = std::clamp(step, from_, to_.value_or(kMaxStep));
  if (allowed < step || (allowed > step && (run.node() != node_ || !run.atLastStep()))) run.seek(node_, allowed);
}

bool Embedding::press(const std::string& key) {
  static const std::set<std::string> kKeys{"arrowright", "shift+arrowright",
                                           "arrowleft",  " ",
                                           "shift+ ",    "pagedown",
                                           "pageup",     "home",
                                           "p",          "<",
                                           ">",          "m",
                                           "n",          "escape"};
  return kKeys.count(key) != 0 && inner().press(key);
}

Rules Embedding::rules() const {
  Rules rules = inner().rules();
  rules.embedded = rules.hidesMenus = rules.hidesDetours = true;
  if (viewer_.document.run().node() == node_) {
    rules.firstStep = from_;
    rules.lastStep = to_.value_or(kMaxStep);
  }
  return rules;
}

void Embedding::describe(Link& link) const {
  link.embed = true;
  link.from = from_;
  link.to = to_;
  if (node_ != link.place.node) link.of = node_;
  inner().describe(link);
}

}  // namespace cfscope
