// Passes the keyboard, mouse and file-drop events of a GLFW window on to ImGui and to the interface.
#pragma once

#include <GLFW/glfw3.h>

#include "ui/interface.h"

namespace cfscope {

/// Installs the window's event callbacks. `interface` must stay alive for as long as the window's events are processed.
void connectInput(GLFWwindow* window, Interface& interface);
/// Reads the file and passes it to Viewer::openFile. If the file cannot be read, the user is shown a notice. `several`
/// is true if other files are opened with this one, in which case all are taken for homework to mark.
void openFromDisk(Viewer& viewer, const std::string& path, bool several);

}  // namespace cfscope
