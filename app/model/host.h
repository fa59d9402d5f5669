// What the page and the desktop program each do in their own way.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace cfscope {

class Host {
 public:
  virtual ~Host() = default;

  virtual void copy(const std::string& text) = 0;
  /// Hands the user a new file. Returns what to tell them, which is nothing if the host has yet to ask where.
  virtual std::string save(const std::string& name, const std::string& bytes) = 0;
  virtual void setFullScreen(bool on) = 0;

  /// What is kept between visits. False if it could not be.
  virtual bool store(const std::string& key, const std::string& text) = 0;
  virtual std::string recall(const std::string& key) = 0;

  /// Asks the user for files, which arrive through Viewer::openFile.
  virtual void pickFile() = 0;
  /// The address of the page as the browser has it; nothing on the desktop.
  virtual std::optional<std::string> pageAddress() = 0;

  /// A fault of ours, of which the viewer tells the user and goes on. It must make a test fail.
  virtual void noteBroken(const std::logic_error& /*broken*/) {}
};

}  // namespace cfscope
