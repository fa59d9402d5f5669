// The keys, the same in the page and on the desktop.
#include <algorithm>

#include "cfscope/utf8.h"
#include "model/viewer/viewer.h"

namespace cfscope {
namespace {

void chooseNeighbour(Viewer& viewer, bool next) {
  const Playback& run = viewer.document.run();
  std::vector<NodeId> machines;
  for (NodeId node = 0; node < run.engine().nodeCount(); ++node) {
    if (run.stepAt(node)) machines.push_back(node);
  }
  if (machines.empty()) return;
  const auto here = static_cast<size_t>(std::find(machines.begin(), machines.end(), run.node()) - machines.begin());
  viewer.choose(machines[(here + (next ? 1 : machines.size() - 1)) % machines.size()]);
}

/// Undoes the innermost thing that there is to undo.
bool escape(Viewer& viewer) {
  if (viewer.dialog() != Dialog::None) {
    viewer.showDialog(Dialog::None);
  } else if (viewer.document.seeking()) {
    viewer.document.cancel();
  } else if (viewer.display.presenting()) {
    viewer.display.present(false);
  } else if (viewer.notices.current || viewer.document.fault()) {
    viewer.dismissFaults();
  } else {
    return false;
  }
  return true;
}

void moveBy(Viewer& viewer, void (Playback::*how)()) {
  if (!viewer.takeUpTyped()) return;
  viewer.setPlaying(false);
  viewer.move([=](Playback& run) { (run.*how)(); });
}

void restart(Viewer& viewer) {
  viewer.player.stop();
  viewer.seek(0);
}

void stepOut(Viewer& viewer) {
  if (viewer.document.run().node() == 0) viewer.document.closeOpened();
  moveBy(viewer, &Playback::stepOut);
}

struct Binding {
  std::vector<std::string_view> keys;
  bool inEmbed;
  void (*act)(Viewer&);
};

const std::vector<Binding>& bindings() {
  static const std::vector<Binding> kBindings{
      {{"arrowright", " ", "pagedown"}, true, [](Viewer& v) { v.forward(); }},
      {{"arrowleft", "pageup", "shift+ "}, true, [](Viewer& v) { v.backward(); }},
      {{"shift+arrowright"}, true, [](Viewer& v) { moveBy(v, &Playback::nextTerm); }},
      {{"home"}, true, restart},
      {{"p"}, true, [](Viewer& v) { v.setPlaying(!v.player.playing()); }},
      {{"<"}, true, [](Viewer& v) { v.player.changeSpeed(-1); }},
      {{">"}, true, [](Viewer& v) { v.player.changeSpeed(1); }},
      {{"i"}, false, [](Viewer& v) { moveBy(v, &Playback::stepInto); }},
      {{"o"}, false, stepOut},
      {{"m"}, true, [](Viewer& v) { v.toggleMap(); }},
      {{"n"}, true, [](Viewer& v) { v.toggleNarrowing(); }},
      {{"t"}, false, [](Viewer& v) { v.settings.termsToCome = !v.settings.termsToCome; }},
      {{"["}, false, [](Viewer& v) { chooseNeighbour(v, false); }},
      {{"]"}, false, [](Viewer& v) { chooseNeighbour(v, true); }},
      {{"f", "f5"}, false, [](Viewer& v) { v.display.present(!v.display.presenting()); }},
      {{".", "b"}, false, [](Viewer& v) { v.display.blanked = true; }},
      {{"+", "="}, false, [](Viewer& v) { v.display.changeTypeSize(1); }},
      {{"-"}, false, [](Viewer& v) { v.display.changeTypeSize(-1); }},
      {{"d"}, false, [](Viewer& v) { v.display.setDark(!v.display.dark()); }},
      {{"q"}, false, [](Viewer& v) { v.setPredicting(!v.predictor.on); }},
      {{"a"}, false, [](Viewer& v) { v.addStop(); }},
      {{"g"}, false, [](Viewer& v) { v.showDialog(Dialog::GoTo); }},
      {{"v"}, false, [](Viewer& v) { v.showDialog(Dialog::View); }},
      {{"l"}, false, [](Viewer& v) { v.showDialog(Dialog::Lessons); }},
      {{"?"}, false, [](Viewer& v) { v.showDialog(Dialog::Help); }},
  };
  return kBindings;
}

}  // namespace

bool press(Viewer& viewer, std::string_view key, bool shift) {
  const std::string name = lowerCase(std::string(key));
  if (viewer.display.blanked && name != "shift") {
    // The key that brings the picture back must not also move it.
    viewer.display.blanked = false;
    if (name != "escape" && name != "f5") return true;
  }
  if (name == "escape") return escape(viewer);
  if (viewer.dialog() != Dialog::None && name != "f5") return false;
  if (viewer.predictor.question && name.size() == 1 && name[0] >= '1' && name[0] <= '4') {
    viewer.answer(name[0] - '1');
    return true;
  }
  for (const std::string& sought : {shift ? "shift+" + name : name, name}) {
    for (const Binding& binding : bindings()) {
      if (std::count(binding.keys.begin(), binding.keys.end(), sought) == 0 ||
          (viewer.embedding.on && !binding.inEmbed)) {
        continue;
      }
      binding.act(viewer);
      return true;
    }
  }
  return false;
}

}  // namespace cfscope
