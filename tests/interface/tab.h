// The real interface, worked through its controls as the page works it.
#pragma once

#include "cfscope/utf8.h"
#include "support/helpers.h"
#include "support/memory_host.h"
#include "ui/interface.h"

namespace cfscope {

/// Stands in for the system's fonts. Every character is one em wide, and blank.
inline SystemType& blankType() {
  struct BlankType final : SystemType {
    float advance(const std::string& text, bool /*bold*/, int em) override {
      return static_cast<float>(decodeUtf8(text).size() * em);
    }
    void draw(const std::string& /*text*/, bool /*bold*/, int /*em*/, Bitmap& /*bitmap*/) override {}
  };
  static BlankType type;
  return type;
}

/// One tab of a browser. Each action returns once all the work that it causes is done and drawn.
class Tab {
 public:
  Tab(Host& host, const std::string& link, Point size = {1280, 720}) : ui(host, blankType(), true), size_(size) {
    viewer.display.systemReducedMotion = true;
    viewer.openLink(link);
    settle();
  }

  Interface ui;
  Viewer& viewer = ui.viewer;

  void settle() {
    ui.makeCurrent();
    ImGui::GetIO().DisplaySize = {size_.x, size_.y};
    ui.wake();
    for (int frames = 0; ui.wantsFrame(); ++frames) {
      ASSERT_LT(frames, 50) << "The screen never comes to rest.";
      ui.draw(1);
      if (const auto focus = ui.widgets.takeFocusRequest()) ui.widgets.noteFocus(*focus);
      if (const auto& shown = viewer.notices.current) notice = shown->text;
      // A notice keeps the viewer busy until its time is up.
      if (viewer.notices.passing()) viewer.notices.current.reset();
      while (ui.work()) {
      }
    }
  }

  const Control* find(const std::string& id) const {
    const std::vector<Control>& all = ui.widgets.controls();
    const auto found = std::find_if(all.begin(), all.end(), [&](const Control& control) { return control.id == id; });
    return found == all.end() ? nullptr : &*found;
  }
  void click(const std::string& id) {
    ASSERT_NE(find(id), nullptr) << id;
    ui.widgets.noteFocus("");
    ui.widgets.activate(id);
    settle();
  }
  void click(std::initializer_list<const char*> ids) {
    for (const char* id : ids) click(id);
  }
  void type(const std::string& id, const std::string& text, bool enter = false) {
    ASSERT_NE(find(id), nullptr) << id;
    ui.widgets.edit(id, text, enter);
    settle();
    ui.widgets.noteFocus("");
    settle();
  }
  void run(const std::string& expression) { type("expression", expression, true); }
  void press(const std::string& key, bool shift = false) {
    ui.press(key, shift);
    settle();
  }
  void resize(Point size) {
    size_ = size;
    settle();
  }

  Point size() const { return size_; }
  std::string link() const { return writeLink(viewer.link()); }
  /// What is drawn, and then what a screen reader is told, a piece to a line.
  std::string words() {
    std::string all;
    for (const Painter::Written& written : ui.drawn().texts) all += written.text + "\n";
    for (const Control& control : ui.widgets.controls()) all += control.label + "\n";
    return all + ui.views.result().spoken() + "\n";
  }

  /// The latest that was shown.
  std::string notice;

 private:
  Point size_;
};

}  // namespace cfscope
