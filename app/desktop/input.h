// GLFW's input, for ImGui and for the interface.
#pragma once

#include <GLFW/glfw3.h>

#include "ui/interface.h"

namespace cfscope {

/// The interface must outlive the window's events.
void connectInput(GLFWwindow* window, Interface& interface);
/// A fault becomes a notice.
void openFromDisk(Viewer& viewer, const std::string& path, bool several);

}  // namespace cfscope
