// The clipboard, files, settings and full screen of a desktop.
#pragma once

#include <deque>
#include <filesystem>
#include <functional>

#include "desktop/window.h"
#include "model/viewer/viewer.h"

namespace cfscope {

class DesktopHost final : public Host {
 public:
  DesktopHost();

  /// Set once it has been made.
  GLFWwindow* window = nullptr;

  void copy(const std::string& text) override;
  std::string save(const std::string& name, const std::string& bytes) override;
  void setFullScreen(bool on) override { fullScreen_.set(window, on); }
  bool store(const std::string& key, const std::string& text) override;
  std::string recall(const std::string& key) override;
  void pickFile() override { errands_.emplace_back(); }
  std::optional<std::string> pageAddress() override { return std::nullopt; }

  /// Shows a file dialog that was asked for during a frame, when it could not be. False if none was.
  bool runErrand(Viewer& viewer, const std::function<void()>& meanwhile);

 private:
  /// Without a name, a lesson to open.
  struct Errand {
    std::optional<std::string> name;
    std::string bytes;
  };

  std::filesystem::path settingsFolder_;
  FullScreen fullScreen_;
  std::deque<Errand> errands_;
};

}  // namespace cfscope
