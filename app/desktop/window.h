// The window, and its place among the monitors.
#pragma once

#include <GLFW/glfw3.h>

#include <array>

namespace cfscope {

/// Starts GLFW, and opens a window of this size in points, or as much of it as the screen has room for. Null if it
/// cannot.
GLFWwindow* openWindow(int width, int height);

class FullScreen {
 public:
  /// On the monitor that the window is on, which in a hall is often not the first.
  void set(GLFWwindow* window, bool on);

 private:
  bool on_ = false;
  /// x, y, width and height before it.
  std::array<int, 4> windowed_{};
};

}  // namespace cfscope
