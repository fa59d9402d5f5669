#include "desktop/input.h"

#include <imgui_impl_glfw.h>

#include <system_error>

#include "cfscope/utf8.h"
#include "model/text/files.h"

namespace cfscope {
namespace {

/// Returns the window's interface, after asking it for a new frame.
Interface& woken(GLFWwindow* window) {
  auto& interface = *static_cast<Interface*>(glfwGetWindowUserPointer(window));
  interface.wake();
  return interface;
}

/// Returns the DOM's name for a key that types no character, such as "ArrowRight". Returns "" for any key that is not
/// listed here.
std::string_view nameOfKey(int key) {
  switch (key) {
    case GLFW_KEY_RIGHT: return "ArrowRight";
    case GLFW_KEY_LEFT: return "ArrowLeft";
    case GLFW_KEY_DOWN: return "ArrowDown";
    case GLFW_KEY_UP: return "ArrowUp";
    case GLFW_KEY_PAGE_DOWN: return "PageDown";
    case GLFW_KEY_PAGE_UP: return "PageUp";
    case GLFW_KEY_HOME: return "Home";
    case GLFW_KEY_ESCAPE: return "Escape";
    case GLFW_KEY_F5: return "F5";
    default: return "";
  }
}

/// Returns the character on this key in the user's keyboard layout, for shortcuts such as Ctrl+Q. GLFW's key code only
/// gives the key's position on an American keyboard. If the character is not ASCII, as on a Russian keyboard, this
/// returns the American letter, because shortcuts then go by position.
char letterOn(int key, int scancode) {
  const char* name = glfwGetKeyName(key, scancode);
  if (name != nullptr && (name[0] & 0x80) == 0) return name[0];
  return key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? static_cast<char>(key - GLFW_KEY_A + 'a') : '\0';
}

/// Returns whether a presenter's remote control sends this key. These keys work even while a text field has the focus.
bool isClickerKey(int key) {
  return key == GLFW_KEY_PAGE_DOWN || key == GLFW_KEY_PAGE_UP || key == GLFW_KEY_F5 || key == GLFW_KEY_ESCAPE;
}

void paste(GLFWwindow* window, Interface& interface) {
  if (const char* pasted = glfwGetClipboardString(window)) interface.viewer.enter(pasted);
}

void onKey(GLFWwindow* window, int key, int scancode, int action, int modifiers) {
  Interface& interface = woken(window);
  const bool shift = (modifiers & GLFW_MOD_SHIFT) != 0;
  // Ctrl with Alt is not a shortcut, because Windows reports AltGr that way. Otherwise typing @ on a German keyboard,
  // which is AltGr+Q, would quit.
  const bool command = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 && (modifiers & GLFW_MOD_ALT) == 0;
  const bool down = action != GLFW_RELEASE;
  const bool typing = interface.widgets.typing();
  if (key == GLFW_KEY_TAB) {
    if (down) interface.widgets.moveFocus(shift);
  } else if (down && command && letterOn(key, scancode) == 'q') {
    glfwSetWindowShouldClose(window, GLFW_TRUE);
  } else if (!down || (typing && !isClickerKey(key)) || nameOfKey(key).empty()) {
    ImGui_ImplGlfw_KeyCallback(window, key, scancode, action, modifiers);
    if (!down || typing) return;
    if (key == GLFW_KEY_ENTER) interface.widgets.activateFocused();
    if (command && letterOn(key, scancode) == 'v') paste(window, interface);
  } else {
    if (typing) interface.widgets.requestFocus("");
    if (!typing || key != GLFW_KEY_ESCAPE || interface.viewer.dialog() != Dialog::None) {
      interface.press(nameOfKey(key), shift);
    }
  }
}

void onCharacter(GLFWwindow* window, unsigned code) {
  Interface& interface = woken(window);
  const auto character = static_cast<char32_t>(code);
  if (interface.widgets.typing()) return interface.widgets.type(character);
  if (code == ' ' && interface.widgets.activateFocused()) return;
  const bool shift =
      glfwGetKey(window, GLFW_KEY_LEFT_SHIFT) == GLFW_PRESS || glfwGetKey(window, GLFW_KEY_RIGHT_SHIFT) == GLFW_PRESS;
  const bool taken = interface.press(encodeUtf8({&character, 1}), shift);
  if (!taken && interface.widgets.typing()) interface.widgets.type(character);
}

}  // namespace

void openFromDisk(Viewer& viewer, const std::string& path, bool several) {
  try {
    viewer.openFile(fromPath(toPath(path).filename()), readFile(path), several);
  } catch (const std::system_error& error) {
    viewer.notices.tell(error.what(), true);
  }
}

void connectInput(GLFWwindow* window, Interface& interface) {
  glfwSetWindowUserPointer(window, &interface);
  // Set these callbacks before ImGui's backend installs its own, which then call ours. The key and character callbacks
  // are set afterwards, so that they replace ImGui's.
  glfwSetCursorPosCallback(window, [](GLFWwindow* w, double, double) { woken(w); });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int) { woken(w); });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int, int, int) { woken(w); });
  glfwSetScrollCallback(window, [](GLFWwindow* w, double, double) { woken(w); });
  glfwSetWindowFocusCallback(window, [](GLFWwindow* w, int) { woken(w).viewer.refreshStored(); });
  ImGui_ImplGlfw_InitForOpenGL(window, true);
  glfwSetKeyCallback(window, onKey);
  glfwSetCharCallback(window, onCharacter);
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { woken(w); });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { woken(w); });
  glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { woken(w); });
  glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
    for (const char* path : std::span(paths, count)) openFromDisk(woken(w).viewer, path, count > 1);
  });
}

}  // namespace cfscope
