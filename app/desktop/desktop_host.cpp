#include "desktop/desktop_host.h"

#include <cstdlib>
#include <system_error>

#include "desktop/system.h"
#include "model/text/files.h"

namespace cfscope {
namespace {

namespace fs = std::filesystem;

fs::path findSettingsFolder() {
  for (const auto& [variable, below] :
       {std::pair{"XDG_CONFIG_HOME", "cfscope"}, {"APPDATA", "cfscope"}, {"HOME", ".config/cfscope"}}) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && *folder != '\0') return toPath(folder) / below;
  }
  return {};
}

}  // namespace

DesktopHost::DesktopHost() : settingsFolder_(findSettingsFolder()) {}

void DesktopHost::copy(const std::string& text) { glfwSetClipboardString(window, text.c_str()); }

std::string DesktopHost::save(const std::string& name, const std::string& bytes) {
  fileRequests_.push_back({name, bytes});
  return "";
}

bool DesktopHost::runFileDialog(Viewer& viewer, const std::function<void()>& meanwhile) {
  if (fileRequests_.empty()) return false;
  const FileRequest request = std::move(fileRequests_.front());
  fileRequests_.pop_front();
  try {
    const std::optional<std::string> path = chooseFile(window, request.name, meanwhile);
    if (path && request.name) {
      writeFile(*path, request.bytes);
      viewer.notices.tell("Saved " + *path);
    } else if (path) {
      viewer.openFile(fromPath(toPath(*path).filename()), readFile(*path), false);
    }
  } catch (const std::runtime_error& error) {
    viewer.notices.tell(error.what(), true);
  }
  return true;
}

bool DesktopHost::store(const std::string& key, const std::string& text) {
  try {
    fs::create_directories(settingsFolder_);
    writeFile(fromPath(settingsFolder_ / key), text);
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

std::string DesktopHost::recall(const std::string& key) {
  try {
    return settingsFolder_.empty() ? "" : readFile(fromPath(settingsFolder_ / key));
  } catch (const std::system_error&) {
    return "";
  }
}

}  // namespace cfscope
