// Opens the desktop program's window, and switches it to and from full screen.
#pragma once

#include <GLFW/glfw3.h>

#include <array>

namespace cfscope {

/// Starts GLFW and opens a window of this size in points, or smaller if the screen has no room for that. Returns null
/// if the window cannot be opened.
GLFWwindow* openWindow(int width, int height);

class FullScreen {
 public:
  /// Turns full screen on or off. It fills the monitor that the window is on, since a projector is often not the
  /// primary monitor.
  void set(GLFWwindow* window, bool on);

 private:
  bool on_ = false;
  /// The window's x, y, width and height before it went to full screen.
  std::array<int, 4> windowed_{};
};

}  // namespace cfscope
