// The desktop program.
#include <imgui_impl_glfw.h>

#include <cstdio>

#include "desktop/desktop_host.h"
#include "desktop/input.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

const char* const kHelp = R"(Usage: cfscope-desktop [--present] [--] [EXPRESSION | LINK | LESSON-FILE]

Steps through arithmetic on continued fractions. With no argument it opens where it was closed.

  --present   Start in full screen, for a lecture
  --version   Print the version
  --help      Print this

In the window, press ? for the keys and the syntax.
)";

GLFWwindow* openWindow(const Settings& settings) {
#ifdef __APPLE__
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
#else
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
#endif
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "cfscope");
  return glfwCreateWindow(static_cast<int>(settings.windowWidth), static_cast<int>(settings.windowHeight), "cfscope",
                          nullptr, nullptr);
}

/// Some systems give sizes in points and a denser framebuffer; the others give pixels, and this scale.
float contentScaleOf(GLFWwindow* window) {
  float scale = 1;
  glfwGetWindowContentScale(window, &scale, nullptr);
  return std::max(scale / ImGui::GetIO().DisplayFramebufferScale.x, 0.5F);
}

void open(Viewer& viewer, const std::string& argument) {
  std::error_code ignored;
  if (argument.empty()) {
    if (!viewer.settings.lastLink.empty()) viewer.openLink(viewer.settings.lastLink);
  } else if (!looksLikeLink(argument) &&
             (argument.ends_with(".lesson") || std::filesystem::is_regular_file(argument, ignored))) {
    openLessonFile(viewer, argument);
  } else {
    viewer.load(argument);
  }
}

void remember(GLFWwindow* window, Viewer& viewer) {
  Link link = viewer.link();
  link.present = false;
  viewer.settings.lastLink = link.embed ? "" : writeLink(link);
  const ImVec2 size = ImGui::GetIO().DisplaySize;
  if (!viewer.presenting() && size.x > 0) {
    viewer.settings.windowWidth = static_cast<size_t>(size.x / contentScaleOf(window));
    viewer.settings.windowHeight = static_cast<size_t>(size.y / contentScaleOf(window));
  }
  viewer.work({});
}

void loop(GLFWwindow* window, Interface& interface) {
  std::string shownTitle;
  while (glfwWindowShouldClose(window) == 0) {
    const auto start = std::chrono::steady_clock::now();
    bool busy = interface.work();
    const bool computing = std::chrono::steady_clock::now() - start > std::chrono::milliseconds(2);
    if (interface.wantsFrame()) {
      ImGui_ImplGlfw_NewFrame();
      if (ImGui::GetIO().DisplaySize.x > 0 && ImGui::GetIO().DisplaySize.y > 0) {
        interface.draw(contentScaleOf(window));
        glfwSwapBuffers(window);
        busy = true;
      }
      const Playback& run = interface.viewer.stage.run();
      const std::string title = elide(run.expression().text(), 60) + " · step " + withCommas(run.step()) + " · cfscope";
      if (std::exchange(shownTitle, title) != title) glfwSetWindowTitle(window, title.c_str());
    }
    if (!busy) {
      glfwWaitEvents();
    } else if (computing || interface.wantsFrame()) {
      glfwPollEvents();
    } else {
      glfwWaitEventsTimeout(0.01);
    }
  }
}

int run(const std::string& argument, bool present) {
  DesktopHost host;
  host.window = glfwInit() == GLFW_TRUE ? openWindow(readSettings(host.recall(kSettingsKey))) : nullptr;
  if (host.window == nullptr) {
    const char* reason = nullptr;
    glfwGetError(&reason);
    std::fprintf(stderr,
                 "cfscope-desktop: cannot open a window (%s).\nIt needs a display with OpenGL 3. The cfscope command "
                 "works without one.\n",
                 reason == nullptr ? "no reason given" : reason);
    return 1;
  }
  glfwMakeContextCurrent(host.window);
  glfwSwapInterval(1);
  {
    Interface interface(host, false, nullptr);
    connectInput(host.window, interface);
    open(interface.viewer, argument);
    if (present) interface.viewer.setPresenting(true);
    loop(host.window, interface);
    remember(host.window, interface.viewer);
    ImGui_ImplGlfw_Shutdown();
  }
  glfwTerminate();
  return 0;
}

}  // namespace
}  // namespace cfscope

int main(int argc, char** argv) try {
  std::string argument;
  bool present = false;
  bool flagsEnded = false;
  for (const std::string word : std::span(argv + 1, argc - 1)) {
    const bool flag = !flagsEnded && (word.starts_with("--") || word == "-h");
    if (flag && (word == "--help" || word == "-h" || word == "--version")) {
      std::fputs(word == "--version" ? "cfscope-desktop " CFSCOPE_VERSION "\n" : cfscope::kHelp, stdout);
      return 0;
    }
    if (flag ? word != "--present" && word != "--" : !argument.empty()) {
      std::fprintf(stderr, "cfscope-desktop: did not expect %s\n\n%s", word.c_str(), cfscope::kHelp);
      return 2;
    }
    present = present || (flag && word == "--present");
    flagsEnded = flagsEnded || word == "--";
    if (!flag) argument = word;
  }
  return cfscope::run(argument, present);
} catch (const std::exception& error) {
  std::fprintf(stderr, "cfscope-desktop: %s\n", error.what());
  return 1;
}
