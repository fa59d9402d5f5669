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

/// Shows the system's file dialog, and returns the chosen path, or nothing if the user cancels. The dialog is for
/// saving if `saveAs` suggests a name, and otherwise for opening a lesson. While it is open, `meanwhile` may be called
/// repeatedly to keep our window responsive. Throws std::runtime_error if the dialog cannot be shown.
std::optional<std::string> chooseFile(GLFWwindow* window, const std::optional<std::string>& saveAs,
                                      const std::function<void()>& meanwhile);

/// Returns an object that draws text in the system's fonts. It calls `lacksFont` when it draws a character that no font
/// on the computer has.
std::unique_ptr<SystemType> makeSystemType(std::function<void()> lacksFont);

/// Prints the text to stdout, or to stderr if `error` is true. On Windows, where the program may have neither stream,
/// it can show a message box instead.
void report(const std::string& text, bool error);

}  // namespace cfscope
