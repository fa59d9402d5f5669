// The file dialogs of macOS. AppleScript's `choose file` shows them, so the program needs neither GTK nor Objective-C.
#include <glib.h>

#include <cstdio>
#include <future>
#include <stdexcept>
#include <vector>

#include "desktop/system.h"

namespace cfscope {
namespace {

/// Runs the AppleScript expression `question`, and returns the path that the user chose, or nothing if they cancelled.
/// The script gets `name` as an argument, so no character in the name can be taken for AppleScript.
std::optional<std::string> askForPath(const std::string& question, const std::string& name) {
  std::vector<std::string> words{
      "osascript", "-e",      "on run argv", "-e", "activate", "-e", "POSIX path of (" + question + ")",
      "-e",        "end run", "--",          name};
  std::vector<char*> arguments(words.size() + 1);
  for (size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  char* printed = nullptr;
  char* complained = nullptr;
  int status = 0;
  const bool ran = g_spawn_sync(nullptr, arguments.data(), nullptr, G_SPAWN_SEARCH_PATH, nullptr, nullptr, &printed,
                                &complained, &status, nullptr) != FALSE;
  const std::string path = ran ? printed : "";
  // AppleScript reports Cancel as error number -128.
  const bool cancelled = ran && std::string_view(complained).find("(-128)") != std::string_view::npos;
  g_free(printed);
  g_free(complained);
  if (status == 0 && path.ends_with('\n')) return path.substr(0, path.size() - 1);
  if (cancelled) return std::nullopt;
  throw std::runtime_error("The file dialog could not be opened.");
}

}  // namespace

std::optional<std::string> chooseFile(GLFWwindow* /*window*/, const std::optional<std::string>& saveAs,
                                      const std::function<void()>& meanwhile) {
  const std::string question = saveAs ? R"(choose file name with prompt "Save" default name (item 1 of argv))"
                                      : R"(choose file with prompt "Open a lesson")";
  auto answer = std::async(std::launch::async, askForPath, question, saveAs.value_or(""));
  while (answer.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) meanwhile();
  return answer.get();
}

void report(const std::string& text, bool error) { std::fputs(text.c_str(), error ? stderr : stdout); }

}  // namespace cfscope
