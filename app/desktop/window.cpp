#include "desktop/window.h"

#include <algorithm>
#include <span>
#include <utility>

namespace cfscope {
namespace {

/// Starts GLFW, and returns whether that worked. On Linux it tries X11 first, because Wayland does not tell a program
/// where its window is. Nearly every Wayland desktop also runs X11 programs.
bool startGlfw() {
#if defined(GLFW_PLATFORM_X11) && defined(__linux__)
  glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
  if (glfwInit() == GLFW_TRUE) return true;
  glfwInitHint(GLFW_PLATFORM, GLFW_ANY_PLATFORM);
#endif
  return glfwInit() == GLFW_TRUE;
}

/// Centres the window on the primary monitor, and shrinks it if need be, so that the window and its title bar stay
/// clear of the desktop's task bars.
void fitToScreen(GLFWwindow* window) {
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (monitor == nullptr) return;
  std::array<int, 4> room{};
  auto& [x, y, roomWidth, roomHeight] = room;
  glfwGetMonitorWorkarea(monitor, &x, &y, &roomWidth, &roomHeight);
  std::array<int, 4> frame{};
  auto& [left, top, right, bottom] = frame;
  glfwGetWindowFrameSize(window, &left, &top, &right, &bottom);
  roomWidth -= left + right;
  roomHeight -= top + bottom;
  int width = 0;
  int height = 0;
  glfwGetWindowSize(window, &width, &height);
  if (roomWidth <= 0 || roomHeight <= 0) return;
  width = std::min(width, roomWidth);
  height = std::min(height, roomHeight);
  glfwSetWindowSize(window, width, height);
  glfwSetWindowPos(window, x + left + (roomWidth - width) / 2, y + top + (roomHeight - height) / 2);
}

std::span<GLFWmonitor*> monitors() {
  int count = 0;
  GLFWmonitor** list = glfwGetMonitors(&count);
  return {list, static_cast<size_t>(count)};
}

GLFWmonitor* monitorAt(int x, int y) {
  for (GLFWmonitor* monitor : monitors()) {
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitor, &left, &top);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode != nullptr && x >= left && x < left + mode->width && y >= top && y < top + mode->height) return monitor;
  }
  return glfwGetPrimaryMonitor();
}

}  // namespace

GLFWwindow* openWindow(int width, int height) {
  if (!startGlfw()) return nullptr;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
#ifdef __APPLE__
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
#endif
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
  glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "cfscope");
  GLFWwindow* window = glfwCreateWindow(width, height, "cfscope", nullptr, nullptr);
  if (window == nullptr) return nullptr;
  fitToScreen(window);
  glfwShowWindow(window);
  return window;
}

void FullScreen::set(GLFWwindow* window, bool on) {
  if (std::exchange(on_, on) == on) return;
  auto& [x, y, width, height] = windowed_;
  if (!on) {
    if (glfwGetWindowMonitor(window) == nullptr) return glfwRestoreWindow(window);
    return glfwSetWindowMonitor(window, nullptr, x, y, width, height, GLFW_DONT_CARE);
  }
  glfwGetWindowSize(window, &width, &height);
  glfwGetError(nullptr);
  glfwGetWindowPos(window, &x, &y);
  // If the window's position is unknown, as on Wayland, we cannot tell which monitor it is on. GLFW's full screen needs
  // us to name a monitor, so maximise the window instead, which leaves that choice to the desktop.
  if (glfwGetError(nullptr) != GLFW_NO_ERROR && monitors().size() > 1) return glfwMaximizeWindow(window);
  GLFWmonitor* monitor = monitorAt(x + width / 2, y + height / 2);
  const GLFWvidmode* mode = monitor == nullptr ? nullptr : glfwGetVideoMode(monitor);
  if (mode != nullptr) glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

}  // namespace cfscope
