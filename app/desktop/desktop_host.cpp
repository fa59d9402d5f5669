#include "desktop/desktop_host.h"

#include <cstdlib>
#include <span>
#include <system_error>

#include "model/text/files.h"

namespace cfscope {
namespace {

namespace fs = std::filesystem;

fs::path findSettingsFolder() {
  for (const auto& [variable, below] :
       {std::pair{"XDG_CONFIG_HOME", "cfscope"}, {"APPDATA", "cfscope"}, {"HOME", ".config/cfscope"}}) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && *folder != '\0') return fs::path(folder) / below;
  }
  return {};
}

/// The one that the middle of the window is on, which in a hall is often not the first.
GLFWmonitor* monitorAt(int x, int y) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, count)) {
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitor, &left, &top);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode != nullptr && x >= left && x < left + mode->width && y >= top && y < top + mode->height) return monitor;
  }
  return glfwGetPrimaryMonitor();
}

}  // namespace

DesktopHost::DesktopHost() : settingsFolder_(findSettingsFolder()) {}

void DesktopHost::copy(const std::string& text) { glfwSetClipboardString(window, text.c_str()); }

std::string DesktopHost::save(const std::string& name, const std::string& bytes) {
  const fs::path wanted = fs::current_path() / name;
  fs::path path = wanted;
  for (int copy = 2; fs::exists(path); ++copy) {
    path.replace_filename(wanted.stem().string() + "-" + std::to_string(copy) + wanted.extension().string());
  }
  writeFile(path.string(), bytes);
  return path.string();
}

void DesktopHost::setFullScreen(bool on) {
  auto& [x, y, width, height] = windowed_;
  if (on == (glfwGetWindowMonitor(window) != nullptr)) return;
  if (!on) return glfwSetWindowMonitor(window, nullptr, x, y, width, height, GLFW_DONT_CARE);
  glfwGetWindowPos(window, &x, &y);
  glfwGetWindowSize(window, &width, &height);
  GLFWmonitor* monitor = monitorAt(x + width / 2, y + height / 2);
  const GLFWvidmode* mode = monitor == nullptr ? nullptr : glfwGetVideoMode(monitor);
  if (mode != nullptr) glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

bool DesktopHost::store(const std::string& key, const std::string& text) {
  try {
    fs::create_directories(settingsFolder_);
    writeFile((settingsFolder_ / key).string(), text);
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

std::string DesktopHost::recall(const std::string& key) {
  try {
    return settingsFolder_.empty() ? "" : readFile((settingsFolder_ / key).string());
  } catch (const std::system_error&) {
    return "";
  }
}

}  // namespace cfscope
