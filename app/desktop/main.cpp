// The desktop program's entry point: it reads the command line, opens the window and runs the event loop.
#include <imgui_impl_glfw.h>

#include "desktop/desktop_host.h"
#include "desktop/input.h"
#include "desktop/system.h"
#include "model/text/files.h"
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

/// Returns how many of ImGui's units make one point. ImGui uses the system's window coordinates. Where those are
/// points, as on macOS, the answer is 1. Where they are pixels, it is the monitor's scale factor, such as 1.5.
float contentScaleOf(GLFWwindow* window) {
  float scale = 1;
  glfwGetWindowContentScale(window, &scale, nullptr);
  return std::max(scale / ImGui::GetIO().DisplayFramebufferScale.x, 0.5F);
}

/// Opens the command line's lesson file, link or expression. With no argument, goes back to where the program was last
/// closed.
void open(Viewer& viewer, const std::string& argument) {
  std::error_code ignored;
  if (argument.empty()) {
    if (!viewer.settings.lastLink.empty()) viewer.openLink(viewer.settings.lastLink);
  } else if (!looksLikeLink(argument) &&
             (argument.ends_with(".lesson") || std::filesystem::is_regular_file(toPath(argument), ignored))) {
    openFromDisk(viewer, argument, false);
  } else {
    viewer.load(argument);
  }
}

/// Stores what is on show, written as a link, and the window's size in the settings, for the next start.
void remember(GLFWwindow* window, Viewer& viewer) {
  Link link = viewer.link();
  link.present = false;
  viewer.settings.lastLink = link.embed ? "" : writeLink(link);
  const ImVec2 size = ImGui::GetIO().DisplaySize;
  if (!viewer.display.presenting() && size.x > 0) {
    viewer.settings.windowWidth = static_cast<size_t>(size.x / contentScaleOf(window));
    viewer.settings.windowHeight = static_cast<size_t>(size.y / contentScaleOf(window));
  }
  // work() stores any settings that have changed.
  viewer.work({});
}

/// Draws a frame and updates the window's title, if the interface wants a frame. Returns whether a frame was drawn.
bool drawIfWanted(GLFWwindow* window, Interface& interface, std::string& shownTitle) {
  if (!interface.wantsFrame()) return false;
  ImGui_ImplGlfw_NewFrame();
  const bool visible = ImGui::GetIO().DisplaySize.x > 0 && ImGui::GetIO().DisplaySize.y > 0;
  if (visible) {
    interface.draw(contentScaleOf(window));
    glfwSwapBuffers(window);
  }
  const Playback& run = interface.viewer.document.run();
  const std::string title = elide(run.expression().text(), 60) + " · step " + withCommas(run.step()) + " · cfscope";
  if (std::exchange(shownTitle, title) != title) glfwSetWindowTitle(window, title.c_str());
  return visible;
}

void loop(DesktopHost& host, Interface& interface, const bool& lacksFont) {
  std::string shownTitle;
  bool toldOfFont = false;
  const auto keepAlive = [&] {
    glfwPollEvents();
    drawIfWanted(host.window, interface, shownTitle);
  };
  while (glfwWindowShouldClose(host.window) == 0) {
    const auto start = std::chrono::steady_clock::now();
    bool busy = interface.work();
    const bool computing = std::chrono::steady_clock::now() - start > std::chrono::milliseconds(2);
    busy = drawIfWanted(host.window, interface, shownTitle) || busy;
    if (lacksFont && !std::exchange(toldOfFont, true)) {
      interface.viewer.notices.tell("This computer has no font for some of this text. Install one, and start again.",
                                    true);
    }
    if (host.runFileDialog(interface.viewer, keepAlive)) {
      interface.wake();
    } else if (!busy) {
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
  const Settings settings = readSettings(host.recall(kSettingsKey));
  host.window = openWindow(static_cast<int>(settings.windowWidth), static_cast<int>(settings.windowHeight));
  if (host.window == nullptr) {
    const char* reason = nullptr;
    glfwGetError(&reason);
    throw std::runtime_error(std::string("cannot open a window (") + (reason == nullptr ? "no reason given" : reason) +
                             ").\nIt needs a display with OpenGL 3. The cfscope command works without one.");
  }
  glfwMakeContextCurrent(host.window);
  glfwSwapInterval(1);
  {
    bool lacksFont = false;
    const auto systemType = makeSystemType([&] { lacksFont = true; });
    Interface interface(host, *systemType, false);
    interface.startGraphics(nullptr);
    connectInput(host.window, interface);
    open(interface.viewer, argument);
    if (present) interface.viewer.display.present(true);
    loop(host, interface, lacksFont);
    remember(host.window, interface.viewer);
    ImGui_ImplGlfw_Shutdown();
    interface.stopGraphics();
  }
#ifndef _WIN32
  // Windows skips this call. Under Wine it would unload the game-pad library while that library's thread still runs.
  glfwTerminate();
#endif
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
      cfscope::report(word == "--version" ? "cfscope-desktop " CFSCOPE_VERSION "\n" : cfscope::kHelp, false);
      return 0;
    }
    if (flag ? word != "--present" && word != "--" : !argument.empty()) {
      cfscope::report("cfscope-desktop: did not expect " + word + "\n\n" + cfscope::kHelp, true);
      return 2;
    }
    present = present || (flag && word == "--present");
    flagsEnded = flagsEnded || word == "--";
    if (!flag) argument = word;
  }
  return cfscope::run(argument, present);
} catch (const std::exception& error) {
  cfscope::report(std::string("cfscope-desktop: ") + error.what() + "\n", true);
  return 1;
}
