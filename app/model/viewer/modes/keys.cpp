// The keyboard shortcuts that apply unless another mode takes the key. The page and the desktop program share them.
#include <algorithm>

#include "model/viewer/viewer.h"

namespace cfscope {
namespace {

void chooseNeighbour(Viewer& viewer, bool next) {
  const RunLog& run = viewer.document.run();
  std::vector<NodeId> machines;
  for (NodeId node = 0; node < run.nodeCount(); ++node) {
    if (run.stepAt(node)) machines.push_back(node);
  }
  if (machines.empty()) return;
  const auto here = static_cast<size_t>(std::find(machines.begin(), machines.end(), run.node()) - machines.begin());
  viewer.choose(machines[(here + (next ? 1 : machines.size() - 1)) % machines.size()]);
}

/// Handles Escape: stops a computation that is under way, or else dismisses the messages. Returns false if
/// there is neither.
bool escape(Viewer& viewer) {
  if (viewer.document.seeking()) {
    viewer.document.cancel();
  } else if (viewer.notices.current || viewer.document.error()) {
    viewer.dismissErrors();
  } else {
    return false;
  }
  return true;
}

void moveBy(Viewer& viewer, void (Playback::*how)()) {
  if (!viewer.takeUpTyped()) return;
  viewer.setPlaying(false);
  viewer.move(how);
}

void restart(Viewer& viewer) {
  viewer.player.stop();
  viewer.seek(0);
}

void blank(Viewer& viewer) {
  viewer.player.stop();
  viewer.display.blanked = true;
}

void stepOut(Viewer& viewer) {
  if (viewer.document.run().node() == 0) viewer.document.closeOpened();
  moveBy(viewer, &Playback::stepOut);
}

struct Binding {
  std::vector<std::string_view> keys;
  void (*act)(Viewer&);
};

const std::vector<Binding>& bindings() {
  static const std::vector<Binding> kBindings{
      {{"arrowright", " ", "pagedown"}, [](Viewer& v) { v.go(Travel::Forward); }},
      {{"arrowleft", "pageup", "shift+ "}, [](Viewer& v) { v.go(Travel::Back); }},
      {{"shift+arrowright"}, [](Viewer& v) { moveBy(v, &Playback::nextTerm); }},
      {{"home"}, restart},
      {{"p"}, [](Viewer& v) { v.setPlaying(!v.player.playing()); }},
      {{"<"}, [](Viewer& v) { v.player.changeSpeed(-1); }},
      {{">"}, [](Viewer& v) { v.player.changeSpeed(1); }},
      {{"i"}, [](Viewer& v) { moveBy(v, &Playback::stepInto); }},
      {{"o"}, stepOut},
      {{"m"}, [](Viewer& v) { v.toggleMap(); }},
      {{"n"}, [](Viewer& v) { v.toggleNarrowing(); }},
      {{"t"}, [](Viewer& v) { v.settings.termsToCome = !v.settings.termsToCome; }},
      {{"["}, [](Viewer& v) { chooseNeighbour(v, false); }},
      {{"]"}, [](Viewer& v) { chooseNeighbour(v, true); }},
      {{"/"}, [](Viewer& v) { v.fields.focus = kExpressionField; }},
      {{"f", "f5"}, [](Viewer& v) { v.display.present(!v.display.presenting()); }},
      {{".", "b"}, blank},
      {{"+", "="}, [](Viewer& v) { v.display.changeTypeSize(1); }},
      {{"-"}, [](Viewer& v) { v.display.changeTypeSize(-1); }},
      {{"d"}, [](Viewer& v) { v.display.setDark(!v.display.dark()); }},
      {{"q"}, [](Viewer& v) { v.prediction.turn(!v.prediction.active()); }},
      {{"e"}, [](Viewer& v) { v.takeOver(); }},
      {{"a"}, [](Viewer& v) { v.lessonMode.addStop(); }},
      {{"g"}, [](Viewer& v) { v.showDialog(Dialog::GoTo); }},
      {{"v"}, [](Viewer& v) { v.showDialog(Dialog::View); }},
      {{"l"}, [](Viewer& v) { v.showDialog(Dialog::Lessons); }},
      {{"?"}, [](Viewer& v) { v.showDialog(Dialog::Help); }},
  };
  return kBindings;
}

}  // namespace

bool FreeStepping::press(const std::string& key) {
  if (key == "escape") return escape(viewer_);
  for (const Binding& binding : bindings()) {
    if (std::count(binding.keys.begin(), binding.keys.end(), key) == 0) continue;
    binding.act(viewer_);
    return true;
  }
  return false;
}

}  // namespace cfscope
