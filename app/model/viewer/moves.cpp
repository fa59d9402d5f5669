// The Viewer's methods for key presses and for moving through the run. The modes decide what forward and back do.
#include "cfscope/utf8.h"
#include "model/viewer/viewer.h"

namespace cfscope {

bool Viewer::press(std::string_view key, bool shift) {
  const std::string name = lowerCase(std::string(key));
  if (display.blanked && name != "shift") {
    // The presenter has blacked out the screen, and any key brings it back. That key does nothing else, unless it is
    // Escape or F5, which can also leave present mode.
    display.blanked = false;
    if (name != "escape" && name != "f5") return true;
  }
  if (dialog() != Dialog::None && name != "f5") {
    if (name == "escape") showDialog(Dialog::None);
    return name == "escape";
  }
  if (newcomer() && decodeUtf8(key).size() == 1 && key != " " && key != "?" && key != "/") {
    // A user on the first screen knows no shortcuts yet, so take a character as the start of an expression.
    fields.focus = kExpressionField;
    return false;
  }
  return pressInMode(key, shift);
}

bool Viewer::pressInMode(std::string_view key, bool shift) {
  const std::string name = lowerCase(std::string(key));
  return (shift && outermost_.acting().press("shift+" + name)) || outermost_.acting().press(name);
}

void Viewer::settle() {
  prediction.forget();
  const auto deadline = ViewerClock::now() + Milliseconds(6);
  while (document.run().work() && ViewerClock::now() < deadline) {
  }
  practice.keepUp();
}

void Viewer::move(const std::function<void(Playback&)>& how) {
  Playback& run = document.run();
  const uint64_t before = run.revision();
  how(run);
  if (run.revision() != before || run.seeking()) settle();
  embedding.confine();
}

void Viewer::go(Travel way) {
  if (way == Travel::Forward && !takeUpTyped()) return;
  player.stop();
  if (way == Travel::Forward) moved_ = true;
  outermost_.acting().go(way);
}

void Viewer::seek(size_t step) {
  move([&](Playback& run) { run.seek(run.node(), std::min(step, rules().lastStep)); });
}

void Viewer::choose(NodeId node) {
  const bool opensOwnRun = !document.run().info(node).alone.empty();
  if (opensOwnRun && rules().hidesDetours) return;
  player.stop();
  if (!opensOwnRun && panels() == Panels{kMap}) display.visit({{kMap, kGrid}});
  document.choose(node);
  settle();
}

bool Viewer::takeUpTyped() {
  return !hasUnenteredText() || (load(std::string(document.typed)) && !document.compiling());
}

void Viewer::takeOver() {
  if (!takeUpTyped()) return;
  moved_ = true;
  prediction.turn(false);
  practice.turnOn();
}

void Viewer::setPlaying(bool on) {
  if (on && !takeUpTyped()) return;
  on ? player.start() : player.stop();
  moved_ = true;
  prediction.question.reset();
}

}  // namespace cfscope
