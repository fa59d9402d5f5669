// The desktop program's Host, which gives the viewer the clipboard, files, stored settings and full screen.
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

  /// The program's window. It is null at first, because the window's size comes from settings that this host reads.
  GLFWwindow* window = nullptr;

  void copy(const std::string& text) override;
  std::string save(const std::string& name, const std::string& bytes) override;
  void setFullScreen(bool on) override { fullScreen_.set(window, on); }
  bool store(const std::string& key, const std::string& text) override;
  std::string recall(const std::string& key) override;
  void pickFile() override { fileRequests_.emplace_back(); }
  std::optional<std::string> pageAddress() override { return std::nullopt; }

  /// Shows the next file dialog that save() or pickFile() has queued, and then saves or opens the chosen file. Dialogs
  /// are queued because they cannot be shown during a frame. Returns false if none was queued. `meanwhile` is passed to
  /// chooseFile().
  bool runFileDialog(Viewer& viewer, const std::function<void()>& meanwhile);

 private:
  /// A queued file dialog. With a `name`, it saves `bytes` and suggests that name. Without one, it opens a lesson.
  struct FileRequest {
    std::optional<std::string> name;
    std::string bytes;
  };

  std::filesystem::path settingsFolder_;
  FullScreen fullScreen_;
  std::deque<FileRequest> fileRequests_;
};

}  // namespace cfscope
