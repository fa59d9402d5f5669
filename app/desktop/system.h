// What the desktop program needs from the operating system and GLFW does not offer. The folder unix/ implements it for
// Linux and macOS, and windows/ for Windows.
#pragma once

#include <GLFW/glfw3.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "ui/system_type.h"

namespace cfscope {

/// The system's file dialog: to save under a suggested name or, without one, to open a lesson. Nothing if it is
/// cancelled. `meanwhile` may be called from time to time, to keep the window alive. Throws std::runtime_error.
std::optional<std::string> chooseFile(GLFWwindow* window, const std::optional<std::string>& saveAs,
                                      const std::function<void()>& meanwhile);

/// `lacksFont` is called when a text is drawn with a character that no font on the computer has.
std::unique_ptr<SystemType> makeSystemType(std::function<void()> lacksFont);

/// For a program that may have been started without a terminal.
void report(const std::string& text, bool error);

}  // namespace cfscope
