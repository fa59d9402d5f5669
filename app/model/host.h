// The services that the model needs from its platform, such as the clipboard, files and storage. The web page and the
// desktop program each implement them in their own way.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace cfscope {

class Host {
 public:
  virtual ~Host() = default;

  /// Puts the text on the clipboard.
  virtual void copy(const std::string& text) = 0;
  /// Saves the bytes as a new file for the user. Returns a message to show, or an empty string if the host has yet to
  /// ask the user where to save.
  virtual std::string save(const std::string& name, const std::string& bytes) = 0;
  virtual void setFullScreen(bool on) = 0;

  /// Stores the text under the key, so that it lasts between visits. Returns false if it could not be stored.
  virtual bool store(const std::string& key, const std::string& text) = 0;
  /// Returns the text stored under the key, or an empty string if there is none.
  virtual std::string recall(const std::string& key) = 0;

  /// Asks the user to choose files. The host later passes each one to Viewer::openFile.
  virtual void pickFile() = 0;
  /// Returns the page's address as the browser has it, or nullopt in the desktop program.
  virtual std::optional<std::string> pageAddress() = 0;
  /// Whether the manual lies beside the program, as it does on the site. If so, openManual shows it in a new tab.
  virtual bool hasManual() const { return false; }
  virtual void openManual() {}

  /// Called when the viewer catches a bug in cfscope. The viewer itself tells the user and carries on, so a host that
  /// is used in tests must make the test fail here.
  virtual void noteBroken(const std::logic_error& /*broken*/) {}
};

}  // namespace cfscope
