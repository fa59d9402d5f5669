// The clipboard, files, settings and full screen of a desktop.
#pragma once

#include <GLFW/glfw3.h>

#include <array>
#include <filesystem>

#include "model/host.h"

namespace cfscope {

class DesktopHost final : public Host {
 public:
  DesktopHost();

  /// Set once it has been made.
  GLFWwindow* window = nullptr;

  void copy(const std::string& text) override;
  /// Into the current folder, under a name that is not taken.
  std::string save(const std::string& name, const std::string& bytes) override;
  void setFullScreen(bool on) override;
  bool store(const std::string& key, const std::string& text) override;
  std::string recall(const std::string& key) override;
  bool pickFile() override { return false; }
  std::optional<std::string> pageAddress() override { return std::nullopt; }

 private:
  std::filesystem::path settingsFolder_;
  /// x, y, width and height before full screen.
  std::array<int, 4> windowed_{};
};

}  // namespace cfscope
